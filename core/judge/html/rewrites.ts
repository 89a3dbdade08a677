import { escapeText } from '../../html/escape';
import { findSubstitutions } from '../../html/references';
import type { Attribute, Text } from '../../html/tree';
import type { Span } from '../../text/span';
import type { ScanState } from './state';

const BEYOND_ASCII = /[^\0-\x7f]{1,8}/gu;

export function noteRewrittenText(state: ScanState, text: Text): void {
  if (text.form === 'decoded') noteRewrites(state, text, false);
}

/** A style has rewrites of its own, and some servers write an address unescaped. */
export function noteRewrittenValue(state: ScanState, { name, valueStart, valueEnd }: Attribute): void {
  if (name !== 'style' && name !== 'href' && name !== 'src')
    noteRewrites(state, { start: valueStart, end: valueEnd }, true);
}

/** Notes the characters that the output spells another way, such as `&nbsp;` as itself, or `ü` as `&uuml;`. */
function noteRewrites(
  { html, context: { dialect }, policy, details }: ScanState,
  span: Span,
  inAttribute: boolean,
): void {
  const source = html.slice(span.start, span.end);
  const note = (start: number, end: number, meant: string): void => {
    const text = escapeText(meant, dialect.escapingOf(policy));
    if (text !== source.slice(start, end))
      details?.rewrites.push({ start: span.start + start, end: span.start + end, text });
  };
  for (const { 0: run, index } of source.matchAll(BEYOND_ASCII)) note(index, index + run.length, run);
  if (!source.includes('&')) return;
  const decode = (piece: string): string => dialect.decodeReferences(piece, inAttribute);
  for (const { start, end, decoded } of findSubstitutions(source, decode))
    if (source[start] === '&') note(start, end, decoded);
}
