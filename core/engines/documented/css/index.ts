import { skipSpaces, type DeclarationCache } from '../../../css/declaration-cache';
import { hasNoFunction } from '../../../css/modern/values';
import type { Declaration, Leftovers, Reading, Rule } from '../../../css/syntax';
import type { Span } from '../../../text/span';
import { ModernReader } from './modern-reader';
import { Reader } from './reader';

/** Splits CSS where a browser does and parses each piece alone, so that an error costs only that piece. */
export function readDeclarations(
  css: string,
  cache: DeclarationCache,
  modernCss = false,
): Reading<Declaration> {
  // Most `style` values are a few sound declarations, and need no outline.
  const items: Declaration[] = [];
  const isSound = skipSpaces(css, cache.readRun(css, 0, css.length, items)) === css.length;
  if (isSound && (!modernCss || items.every(({ body }) => hasNoFunction(body.components))))
    return { items, dropped: [], comments: [] };
  const reader = new (modernCss ? ModernReader : Reader)(css, { start: 0, end: css.length }, cache);
  return reader.finish(reader.readDeclarations(undefined));
}

export function readStylesheet(
  css: string,
  span: Span,
  cache: DeclarationCache,
  take: (rule: Rule) => void,
  modernCss = false,
): Leftovers {
  const reader = new (modernCss ? ModernReader : Reader)(css, span, cache);
  reader.readRules(take);
  return reader.finish([]);
}
