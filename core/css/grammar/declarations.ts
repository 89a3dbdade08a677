import type { DeclarationBody } from '../syntax';
import type { Cursor } from './cursor';
import { Token } from './tokens';
import { parseValue } from './values';

/** Reads up to and including the colon. */
export function parseProperty(cursor: Cursor): string {
  let prefix = '';
  if (cursor.at(Token.Minus) && !cursor.variant.lacks.hyphenatedProperties) {
    prefix = '-';
    if (cursor.step() !== Token.Name) cursor.acceptMisreading();
  } else {
    cursor.expect(Token.Name);
  }
  const property = prefix + cursor.text();
  cursor.advance();
  cursor.expect(Token.Colon);
  cursor.advance();
  return property;
}

/** Reads the rest of the declaration, and stops on its semicolon. */
export function parseDeclarationBody(cursor: Cursor, property: string): DeclarationBody {
  const valueStart = cursor.start;
  const components = parseValue(cursor);
  const value = { start: valueStart, end: cursor.previousEnd };
  const important = cursor.at(Token.Important) ? cursor.span() : undefined;
  if (important) cursor.advance();
  const end = cursor.at(Token.Semicolon) ? cursor.end : cursor.previousEnd;
  return { css: cursor.css, end, property, value, components, important };
}
