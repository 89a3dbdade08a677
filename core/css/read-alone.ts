import { ScanError } from '../scan-error';
import { Cursor, SYNTAX_ERROR } from './grammar/cursor';
import { parseDeclarationBody } from './grammar/declarations';
import { Token } from './grammar/tokens';
import type { CssVariant } from './grammar/variant';
import type { Component } from './syntax';

/** What `parse` makes of a text that stands alone, from its first token on. Nothing if that fails. */
export function readAlone<T>(text: string, variant: CssVariant, parse: (cursor: Cursor) => T): T | undefined {
  const cursor = new Cursor(text, { start: 0, end: text.length }, variant);
  try {
    cursor.advance();
    return parse(cursor);
  } catch (error) {
    if (error === SYNTAX_ERROR || error instanceof ScanError) return undefined;
    throw error;
  }
}

/** The components of a value, with or without its `!important` and semicolon. None if it cannot be parsed. */
export function readValue(value: string, variant: CssVariant): readonly Component[] {
  const components = readAlone(value, variant, (cursor) => {
    const body = parseDeclarationBody(cursor, '');
    if (cursor.at(Token.Semicolon)) cursor.advance();
    return cursor.at(Token.End) ? body.components : undefined;
  });
  return components ?? [];
}
