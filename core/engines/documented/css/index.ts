import { WHOLE_GRAMMAR } from '../../../css/grammar/variant';
import { KnownDeclarations, type DeclarationMemo } from '../../../css/known-declarations';
import type { StylesheetMemo } from '../../../css/stylesheet-memo';
import type { Declaration, Leftovers, Reading, Rule } from '../../../css/syntax';
import type { Span } from '../../../text/span';
import { ModernReader, needsNoSecondReading } from './modern-reader';
import { endsPlainly, Reader } from './reader';

const NOTHING: readonly never[] = [];

/** Splits CSS where a browser does and parses each piece alone, so that an error costs only that piece. */
export function readDeclarations(
  css: string,
  memo: DeclarationMemo,
  modernCss = false,
): Reading<Declaration> {
  const known = new KnownDeclarations(memo, css, WHOLE_GRAMMAR);
  const items: Declaration[] = [];
  const end = css.length;
  // Most `style` values are a few sound declarations, and need no outline.
  let start = known.recallRun(0, end, items, modernCss ? needsNoSecondReading : endsPlainly);
  const next = known.skipSpaces(start, end);
  if (next === end) return { items, dropped: NOTHING, comments: NOTHING };
  // Only in a block does a brace end a declaration.
  if (css.charAt(next) === '}') start = items.pop()?.start ?? 0;
  const reader = new (modernCss ? ModernReader : Reader)(css, { start, end }, known);
  return reader.finish(items.concat(reader.readDeclarations(undefined)));
}

export function readStylesheet(
  css: string,
  span: Span,
  { declarations, heads }: StylesheetMemo,
  take: (rule: Rule) => void,
  modernCss = false,
): Leftovers {
  const known = new KnownDeclarations(declarations, css, WHOLE_GRAMMAR);
  const reader = new (modernCss ? ModernReader : Reader)(css, span, known, heads);
  reader.readRules(take);
  return reader.finish([]);
}
