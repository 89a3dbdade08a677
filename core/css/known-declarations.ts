import { ScanError } from '../scan-error';
import { Cursor, SYNTAX_ERROR } from './grammar/cursor';
import { parseDeclarationBody, parseProperty } from './grammar/declarations';
import { Token } from './grammar/tokens';
import { detach, type Memo } from './memo';
import type { Declaration, DeclarationBody } from './syntax';

/** Null for text that cannot be read apart from what is around it. */
export type KnownDeclarations = Memo<DeclarationBody | null>;

const CANDIDATE = /[^;}]{1,300}(?:[;}]|$)/y;

/**
 * Documents repeat a few declarations many times, so each is parsed once and its body shared.
 * Gives nothing unless what starts at `start` is one sound declaration without comments.
 */
export function recallDeclaration(
  known: KnownDeclarations,
  css: string,
  start: number,
  limit: number,
): Declaration | undefined {
  CANDIDATE.lastIndex = start;
  if (!CANDIDATE.test(css)) return undefined;
  const text = css.slice(start, Math.min(CANDIDATE.lastIndex, limit));
  let body = known.get(text);
  if (body === undefined) {
    const copy = detach(text);
    known.set(copy, (body = parseAlone(copy)));
  }
  return body ? { start, end: start + body.end, origin: start, body } : undefined;
}

function parseAlone(text: string): DeclarationBody | null {
  const cursor = new Cursor(text, { start: 0, end: text.length });
  try {
    cursor.advance();
    const body = parseDeclarationBody(cursor, parseProperty(cursor));
    const ending = text.endsWith(';') ? Token.Semicolon : text.endsWith('}') ? Token.CloseBrace : Token.End;
    return cursor.at(ending) && cursor.comments.length === 0 ? body : null;
  } catch (error) {
    if (error === SYNTAX_ERROR || error instanceof ScanError) return null;
    throw error;
  }
}
