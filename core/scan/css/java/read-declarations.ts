import { recallDeclaration, type KnownDeclarations } from '../known-declarations';
import type { Declaration, Dropped, Reading } from '../syntax';
import { JAVA_THROWS, SYNTAX_ERROR } from './cursor';
import { parseDeclarationBody, parseProperty } from './declarations';
import { RecoveringCursor } from './recovering-cursor';
import { Token } from './tokens';

/** A `style` attribute as Java reads it. */
export function readDeclarationsAsJava(css: string, known: KnownDeclarations): Reading<Declaration> {
  const cursor = new RecoveringCursor(css, { start: 0, end: css.length });
  const items: Declaration[] = [];
  cursor.advance();
  const failedAt = cursor.isStray && cursor.start === 0 ? 0 : readDeclarations(cursor, known, items);
  if (failedAt !== undefined || !cursor.at(Token.End)) {
    cursor.dropRest(failedAt ?? cursor.start, 'skipped', cursor.span());
  }
  return { items, dropped: cursor.dropped, comments: cursor.comments };
}

/**
 * Adds declarations up to a `}` or the end. Java survives a bad value, but gives up the whole list at a
 * bad property: the result is then where that declaration starts.
 */
export function readDeclarations(
  cursor: RecoveringCursor,
  known: KnownDeclarations,
  declarations: Declaration[],
): number | undefined {
  while (!cursor.at(Token.End) && !cursor.at(Token.CloseBrace)) {
    if (cursor.at(Token.Semicolon)) {
      cursor.advance();
      continue;
    }
    const { start } = cursor;
    const recalled = strayNear(cursor, start)
      ? undefined
      : recallDeclaration(known, cursor.css, start, cursor.limit);
    if (recalled) {
      declarations.push(recalled);
      cursor.jumpTo(recalled.end);
      continue;
    }
    let property: string | undefined;
    try {
      property = parseProperty(cursor);
      const body = parseDeclarationBody(cursor, property);
      declarations.push({ start, end: body.end, origin: 0, body, stray: strayNear(cursor, start) });
    } catch (error) {
      if (error === JAVA_THROWS) cursor.recover(start, 'java-throws');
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
