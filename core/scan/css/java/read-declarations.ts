import type { Declaration, Reading } from '../syntax';
import { JAVA_THROWS, SYNTAX_ERROR } from './cursor';
import { parseDeclarationValue, parseProperty } from './declarations';
import { RecoveringCursor } from './recovering-cursor';
import { Token } from './tokens';

/** A `style` attribute as Java reads it. */
export function readDeclarationsAsJava(css: string): Reading<Declaration> {
  const cursor = new RecoveringCursor(css, { start: 0, end: css.length });
  const items: Declaration[] = [];
  cursor.advance();
  const failedAt = cursor.isStray && cursor.start === 0 ? 0 : readDeclarations(cursor, items);
  if (failedAt !== undefined || !cursor.at(Token.End)) {
    cursor.dropRest(failedAt ?? cursor.start, 'skipped', cursor.span());
  }
  return { items, dropped: cursor.dropped, comments: cursor.comments };
}

/**
 * Adds declarations up to a `}` or the end. Java survives a bad value, but gives up the whole list at a
 * bad property: the result is then where that declaration starts.
 */
export function readDeclarations(cursor: RecoveringCursor, declarations: Declaration[]): number | undefined {
  while (!cursor.at(Token.End) && !cursor.at(Token.CloseBrace)) {
    if (cursor.at(Token.Semicolon)) {
      cursor.advance();
      continue;
    }
    const { start } = cursor;
    let property: string | undefined;
    try {
      property = parseProperty(cursor);
      const declaration = parseDeclarationValue(cursor, start, property);
      const last = cursor.dropped.at(-1);
      const hasStray = last?.cause === 'stray' && last.end >= start && last.start < declaration.end;
      declarations.push(hasStray ? { ...declaration, stray: last } : declaration);
    } catch (error) {
      if (error === JAVA_THROWS) cursor.recover(start, 'java-throws');
      else if (error !== SYNTAX_ERROR) throw error;
      else if (property === undefined) return start;
      else cursor.recover(start);
    }
  }
  return undefined;
}
