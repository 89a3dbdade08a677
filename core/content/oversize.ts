// Input past `maxInputSize` is scanned all the same, since its losses are the way to shrink it.
import { isLoss, makeFinding, type Finding } from '../judge/finding';
import { offsetOfLimit } from '../judge/input-size';
import type { ScanResult } from '../judge/result';
import type { Policy } from '../policy/model';
import { decodingsIn, describeExcess, measuredSize, scanAnySize, type ScanOptions } from '../scan';
import { applyEdits, bySpan, type Span } from '../text/span';
import { smallestEdits } from './fixes/smallest-edits';

export const isOversize = ({ code }: Finding): boolean => code === 'input-too-large';

/** Why there is no output, if the input was too large. */
export const oversizeIn = ({ findings }: ScanResult): string | undefined =>
  findings.find(isOversize)?.message;

/** Like `scan`, but too large is one more finding. The server would never give the clean output of such a result. */
export function scanAndMarkSize(html: string, policy: Policy, options?: ScanOptions): ScanResult {
  const result = scanAnySize(html, policy, options);
  const excess = describeExcess(html, policy);
  if (!excess) return result;
  const message = `${excess} ${outlook(html, policy, result.findings.filter(isLoss))}`;
  const subject = { kind: 'other', name: 'input' } as const;
  const mark = makeFinding('input-too-large', 'none', placeOfLimit(html, policy), message, subject);
  const findings = [...result.findings, mark].sort(bySpan);
  return { ...result, findings, hasErrors: true };
}

function outlook(html: string, policy: Policy, losses: readonly Finding[]): string {
  const size = measuredSize(applyEdits(html, smallestEdits(html, losses, policy.traits)), policy);
  const over = size - policy.directives.maxInputSize;
  if (losses.length === 0) return `The policy strips nothing, so it has to be shortened by ${over}.`;
  return over > 0
    ? `Removing what the policy strips would not make it fit: it would still be ${over} over.`
    : `Removing what the policy strips would make it fit, at ${size}.`;
}

/** From the first character that has no room to the end of its word, so that the mark can be seen. */
function placeOfLimit(html: string, policy: Policy): Span {
  const decodings = decodingsIn(html, policy);
  let start = offsetOfLimit(applyEdits(html, decodings), policy);
  for (const decoding of decodings) {
    if (decoding.start + decoding.text.length > start) {
      start = Math.min(start, decoding.start);
      break;
    }
    start += decoding.end - decoding.start - decoding.text.length;
  }
  const word = /^\s*[^][^\s<]{0,20}/u.exec(html.slice(start, start + 100));
  return { start, end: start + (word?.[0].length ?? 0) };
}
