import { FATAL_ERROR, SYNTAX_ERROR } from '../../../css/grammar/cursor';
import { parseDeclarationBody, parseProperty } from '../../../css/grammar/declarations';
import { Token } from '../../../css/grammar/tokens';
import type { DeclarationCache } from '../../../css/declaration-cache';
import type { Declaration, Dropped } from '../../../css/syntax';
import { RecoveringCursor } from './recovering-cursor';

/**
 * Adds declarations up to a `}` or the end. Java survives a bad value, but gives up the whole list at a
 * bad property: the result is then where that declaration starts.
 */
export function readDeclarations(
  cursor: RecoveringCursor,
  cache: DeclarationCache,
  declarations: Declaration[],
): number | undefined {
  while (!cursor.at(Token.End) && !cursor.at(Token.CloseBrace)) {
    if (cursor.at(Token.Semicolon)) {
      cursor.advance();
      continue;
    }
    const { start } = cursor;
    const end = strayNear(cursor, start)
      ? start
      : cache.readRun(cursor.css, start, cursor.limit, declarations);
    if (end > start) {
      cursor.jumpTo(end);
      continue;
    }
    let property: string | undefined;
    try {
      property = parseProperty(cursor);
      const body = parseDeclarationBody(cursor, property);
      declarations.push({ start, end: body.end, origin: 0, body, stray: strayNear(cursor, start) });
    } catch (error) {
      if (error === FATAL_ERROR) cursor.recover(start, 'fatal');
      else if (error !== SYNTAX_ERROR) throw error;
      else if (property === undefined) return start;
      else cursor.recover(start);
    }
  }
  return undefined;
}

function strayNear({ dropped }: RecoveringCursor, start: number): Dropped | undefined {
  const last = dropped.at(-1);
  return last?.cause === 'stray' && last.end >= start ? last : undefined;
}
