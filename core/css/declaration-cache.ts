// Documents repeat a few declarations many times, so each is parsed once and its body shared.
import { derived, detach, Memo } from '../text/memo';
import { codeAt, endOfRun, sliceOf } from '../text/strings';
import { isSpace } from './grammar/characters';
import { parseDeclarationBody, parseProperty } from './grammar/declarations';
import { Token } from './grammar/tokens';
import type { CssVariant } from './grammar/variant';
import { readAlone } from './read-alone';
import type { Declaration, DeclarationBody } from './syntax';

const LONGEST = 300;
const UP_TO_END = new RegExp(`[^;}]{0,${LONGEST}}`, 'y');

/** Anything that a browser and the grammar could pair up differently, or that counts towards the limit on nesting. */
const MAY_HIDE_AN_END = /[\\{}[\]@\n\f\r]|\/\*|url\(|\([^()]*\(/i;

/** A judge keeps its outcome for each body, so it has a cache for each policy, and for either attributes or stylesheets. */
export function declarationsPerPolicy(): (policy: {
  traits: { cssVariant: CssVariant };
}) => DeclarationCache {
  return derived(({ traits }) => new DeclarationCache(traits.cssVariant));
}

export class DeclarationCache {
  /** Null for text that cannot be read apart from what is around it. */
  private readonly bodies = new Memo<DeclarationBody | null>();

  constructor(private readonly variant: CssVariant) {}

  /** Gives nothing unless what starts at `start` is one sound declaration without comments, whose end is beyond doubt. */
  read(css: string, start: number, limit: number): Declaration | undefined {
    const end = Math.min(endOfRun(UP_TO_END, css, start) + 1, limit);
    if (end - start > LONGEST) return undefined;
    const text = sliceOf(css, start, end);
    let body = this.bodies.get(text);
    if (body === undefined) {
      const copy = detach(text);
      this.bodies.set(copy, (body = parseAlone(copy, this.variant) ?? null));
    }
    return body ? { start, end: start + body.end, origin: start, body } : undefined;
  }

  /** Adds declarations for as long as `read` gives them. Gives where the last one ends, or `from`. */
  readRun(css: string, from: number, limit: number, into: Declaration[]): number {
    for (let end = from; ;) {
      const start = skipSpaces(css, end, limit);
      const declaration = start < limit ? this.read(css, start, limit) : undefined;
      if (!declaration) return end;
      into.push(declaration);
      end = declaration.end;
    }
  }
}

export function skipSpaces(css: string, from: number, limit = css.length): number {
  let offset = from;
  while (offset < limit && isSpace(codeAt(css, offset))) offset++;
  return offset;
}

function parseAlone(text: string, variant: CssVariant): DeclarationBody | undefined {
  const ending = text.endsWith(';') ? Token.Semicolon : text.endsWith('}') ? Token.CloseBrace : Token.End;
  return readAlone(text, variant, (cursor) => {
    const body = parseDeclarationBody(cursor, parseProperty(cursor));
    const isSound = cursor.at(ending) && cursor.comments.length === 0;
    return isSound && !MAY_HIDE_AN_END.test(text.slice(0, body.end)) ? body : undefined;
  });
}
