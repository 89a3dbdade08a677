import { isLoss, type Finding } from '../judge/finding';
import type { Policy } from '../policy/model';
import { scan } from '../scan';

export interface ContentComparison {
  /** Findings of the new policy, on content that the old one kept. */
  readonly newlyLost: Finding[];
  /** Findings of the old policy, on content that the new one keeps, in whole or in part. */
  readonly newlyKept: Finding[];
}

/** The losses with some text that none of `others` takes. Both lists are in the order of the source. */
function notCovered(losses: readonly Finding[], others: readonly Finding[]): Finding[] {
  let next = 0;
  let coveredUntil = 0;
  return losses.filter(({ start, end }) => {
    for (let other; (other = others[next]) && other.start <= Math.max(start, coveredUntil); next++) {
      coveredUntil = Math.max(coveredUntil, other.end);
    }
    return end > coveredUntil;
  });
}

/** For the findings of two scans of one document. */
export function compareFindings(before: readonly Finding[], after: readonly Finding[]): ContentComparison {
  const [lostBefore, lostAfter] = [before.filter(isLoss), after.filter(isLoss)];
  return { newlyLost: notCovered(lostAfter, lostBefore), newlyKept: notCovered(lostBefore, lostAfter) };
}

/** What fares differently in one document. Throws `ScanError` when either policy cannot scan it. */
export function compareContent(html: string, before: Policy, after: Policy): ContentComparison {
  return compareFindings(scan(html, before).findings, scan(html, after).findings);
}
