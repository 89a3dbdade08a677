import { isSpace } from '../../../css/grammar/characters';
import { recallDeclaration, type KnownDeclarations } from '../../../css/known-declarations';
import { hasNoFunction } from '../../../css/modern/values';
import type { Declaration, Leftovers, Reading, Rule } from '../../../css/syntax';
import type { Span } from '../../../text/span';
import { codeAt, lengthOf } from '../../../text/strings';
import { ModernReader } from './modern-reader';
import { Reader } from './reader';

const SEMICOLON = 0x3b;

/** Anything that a browser and the grammar could pair up differently. */
const MAY_HIDE_AN_END = /[\\{}[\]@\n\f\r]|\/\*|url\(/i;

/** Splits CSS where a browser does and parses each piece alone, so that an error costs only that piece. */
export function readDeclarations(
  css: string,
  known: KnownDeclarations,
  modernCss = false,
): Reading<Declaration> {
  const items = recallAll(css, known);
  if (items && (!modernCss || items.every(({ body }) => hasNoFunction(body.components))))
    return { items, dropped: [], comments: [] };
  const reader = new (modernCss ? ModernReader : Reader)(css, { start: 0, end: css.length }, known);
  return reader.finish(reader.readDeclarations(undefined));
}

/** Most `style` values are a few sound declarations that end at their semicolons, and need no outline. */
function recallAll(css: string, known: KnownDeclarations): Declaration[] | undefined {
  if (MAY_HIDE_AN_END.test(css)) return undefined;
  const items: Declaration[] = [];
  const length = lengthOf(css);
  for (let start = 0; start < length;) {
    const code = codeAt(css, start);
    if (isSpace(code) || code === SEMICOLON) start++;
    else {
      const declaration = recallDeclaration(known, css, start, length);
      if (!declaration || (codeAt(css, declaration.end - 1) !== SEMICOLON && declaration.end < length))
        return undefined;
      items.push(declaration);
      start = declaration.end;
    }
  }
  return items;
}

export function readStylesheet(
  css: string,
  span: Span,
  known: KnownDeclarations,
  take: (rule: Rule) => void,
  modernCss = false,
): Leftovers {
  const reader = new (modernCss ? ModernReader : Reader)(css, span, known);
  reader.readRules(take);
  return reader.finish([]);
}
