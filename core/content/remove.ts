import { isLoss, type Finding } from '../judge/finding';
import type { ScanResult } from '../judge/result';
import type { Policy } from '../policy/model';
import { scan } from '../scan';
import { applyEdits } from '../text/span';
import { refuseIfScanFails, type Fix } from './fix';
import { sameContent } from './same-content';
import { isThrow } from './server-refusal';
import { smallestEdits } from './smallest-edits';

const SMALL_EDITS_FAIL =
  'Small edits would change how the rest of the document is read, so nothing was changed. Use Sanitize Document.';

/** Takes the losses among `findings` out of the source, and leaves all else as the author wrote it. */
export function removalEdits(html: string, policy: Policy, findings: readonly Finding[]): Fix {
  return refuseIfScanFails(() => removeFromScanned(html, policy, scan(html, policy), findings));
}

export function removeAllLosses(html: string, policy: Policy): Fix {
  return refuseIfScanFails(() => {
    const before = scan(html, policy);
    return removeFromScanned(html, policy, before, before.findings);
  });
}

/** Edits are given only when a second scan shows that they lose what was chosen and nothing else. */
export function removeFromScanned(
  html: string,
  policy: Policy,
  before: ScanResult,
  chosen: readonly Finding[],
): Fix {
  const starts = new Set(chosen.filter(isLoss).map(pairStart));
  const losses = before.findings.filter(isLoss);
  const going = losses.filter((loss) => starts.has(pairStart(loss)));
  if (going.length === 0) return { edits: [] };
  const edits = smallestEdits(html, going, policy.traits);
  const after = scan(applyEdits(html, edits), policy);
  const achieved =
    after.findings.filter(isThrow).length <= before.findings.filter(isThrow).length &&
    after.findings.filter(isLoss).length <= losses.length - going.length &&
    sameContent(before.cleanHtml, after.cleanHtml);
  return achieved ? { edits } : { refusal: SMALL_EDITS_FAIL };
}

/** The same for a start tag and its end tag, which only go together. */
export function pairStart({ start, closes }: Finding): number {
  return closes ?? start;
}
