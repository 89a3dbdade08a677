import { escapeText } from '../../html/escape';
import { findSubstitutions } from '../../html/references';
import type { Text } from '../../html/tree';
import type { ScanState } from './state';

/** Notes the character references that the output spells another way, such as `&nbsp;` as the character itself. */
export function noteRewrittenText(
  { html, context: { dialect }, policy, details }: ScanState,
  text: Text,
): void {
  if (text.form !== 'decoded') return;
  const source = html.slice(text.start, text.end);
  if (!source.includes('&')) return;
  const decode = (piece: string): string => dialect.decodeReferences(piece, false);
  for (const { start, end, decoded } of findSubstitutions(source, decode)) {
    const written = escapeText(decoded, dialect.escapingOf(policy));
    if (source[start] === '&' && written !== source.slice(start, end)) {
      details?.rewrites.push({ start: text.start + start, end: text.start + end, text: written });
    }
  }
}
