import { derived } from '../text/derived';
import { SequenceMemo, type Known } from '../text/sequence-memo';
import { codeAt, endOfRun, sliceOf } from '../text/strings';
import { isSpace } from './grammar/characters';
import { parseDeclarationBody, parseProperty } from './grammar/declarations';
import { Token } from './grammar/tokens';
import type { CssVariant } from './grammar/variant';
import { readAlone } from './read-alone';
import type { Declaration, DeclarationBody } from './syntax';

/** Null for text that cannot be read apart from what is around it. */
export type DeclarationMemo = SequenceMemo<DeclarationBody | null>;

/** A scan that lists details needs more of a body than others keep, and so has a memo of its own. */
export function declarationsPerPolicy(): (policy: object, wantsDetails: boolean) => DeclarationMemo {
  const memosOf = derived((): readonly [DeclarationMemo, DeclarationMemo] => [
    new SequenceMemo(),
    new SequenceMemo(),
  ]);
  return (policy, wantsDetails) => memosOf(policy)[wantsDetails ? 1 : 0];
}

const LONGEST = 300;
const UP_TO_END = new RegExp(`[^;}]{0,${LONGEST}}`, 'y');

/** Documents repeat a few declarations many times, so each is parsed once and its body shared. */
export class KnownDeclarations {
  constructor(
    private readonly memo: DeclarationMemo,
    private readonly css: string,
    private readonly variant: CssVariant,
  ) {}

  /** Gives nothing unless what starts at `start` is one sound declaration without comments, and the memo takes it. */
  recall(start: number, limit: number): Declaration | undefined {
    if (start >= limit || codeAt(this.css, start) === 0x7d) return undefined;
    const known = this.memo.foresee(this.css, start, limit);
    const body = (known ?? this.lookUp(start, limit))?.value;
    return body ? { start, end: start + body.end, origin: start, body } : undefined;
  }

  private lookUp(start: number, limit: number): Known<DeclarationBody | null> | undefined {
    const ending = endOfRun(UP_TO_END, this.css, start);
    const end = Math.min(ending + 1, limit);
    if (end - start > LONGEST) return undefined;
    return this.memo.recall(sliceOf(this.css, start, end), this, end > ending);
  }

  learn(text: string): DeclarationBody | null {
    return parseAlone(text, this.variant);
  }

  /** Adds declarations for as long as each can be recalled and is wanted. Gives where the last one ends, or `from`. */
  recallRun(
    from: number,
    limit: number,
    into: Declaration[],
    isWanted?: (body: DeclarationBody) => boolean,
  ): number {
    for (let end = from; ;) {
      const declaration = this.recall(this.skipSpaces(end, limit), limit);
      if (!declaration || isWanted?.(declaration.body) === false) return end;
      into.push(declaration);
      end = declaration.end;
    }
  }

  skipSpaces(from: number, limit: number): number {
    let offset = from;
    while (offset < limit && isSpace(codeAt(this.css, offset))) offset++;
    return offset;
  }
}

function parseAlone(text: string, variant: CssVariant): DeclarationBody | null {
  const ending = text.endsWith(';') ? Token.Semicolon : text.endsWith('}') ? Token.CloseBrace : Token.End;
  const parsed = readAlone(text, variant, (cursor) => {
    const body = parseDeclarationBody(cursor, parseProperty(cursor));
    return cursor.at(ending) && cursor.comments.length === 0 ? body : undefined;
  });
  return parsed ?? null;
}
