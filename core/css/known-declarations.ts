import { parseDeclarationBody, parseProperty } from './grammar/declarations';
import { Token } from './grammar/tokens';
import { WHOLE_GRAMMAR, type CssVariant } from './grammar/variant';
import { detach, type Memo } from './memo';
import { readAlone } from './read-alone';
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
  variant: CssVariant = WHOLE_GRAMMAR,
): Declaration | undefined {
  CANDIDATE.lastIndex = start;
  if (!CANDIDATE.test(css)) return undefined;
  const text = css.slice(start, Math.min(CANDIDATE.lastIndex, limit));
  let body = known.get(text);
  if (body === undefined) {
    const copy = detach(text);
    body = parseAlone(copy, variant);
    if (known.wantsMore()) known.set(copy, body);
  }
  return body ? { start, end: start + body.end, origin: start, body } : undefined;
}

function parseAlone(text: string, variant: CssVariant): DeclarationBody | null {
  const ending = text.endsWith(';') ? Token.Semicolon : text.endsWith('}') ? Token.CloseBrace : Token.End;
  const parsed = readAlone(text, variant, (cursor) => {
    const body = parseDeclarationBody(cursor, parseProperty(cursor));
    return cursor.at(ending) && cursor.comments.length === 0 ? body : undefined;
  });
  return parsed ?? null;
}
