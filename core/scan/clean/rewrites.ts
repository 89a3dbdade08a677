import { escapeText, escapingOf } from '../../output/escape';
import { decodeReferences, findSubstitutions } from '../parse/references';
import type { Text } from '../parse/tree';
import type { ScanState } from './state';

/** Notes the character references that the output spells another way, such as `&nbsp;` as the character itself. */
export function noteRewrittenText({ html, mode, policy, details }: ScanState, text: Text): void {
  if (text.form !== 'decoded') return;
  const source = html.slice(text.start, text.end);
  if (!source.includes('&')) return;
  const decode = (piece: string): string => decodeReferences(piece, mode.treeBuilder, false);
  for (const { start, end, decoded } of findSubstitutions(source, decode)) {
    const written = escapeText(decoded, escapingOf(policy));
    if (source[start] === '&' && written !== source.slice(start, end)) {
      details?.rewrites.push({ start: text.start + start, end: text.start + end, text: written });
    }
  }
}
