// Sorts a scan's findings into the counts of a verdict.
import type { ContentCode } from '../../judge/codes';
import { isLetThrough, isLoss, type Finding } from '../../judge/finding';
import { weightOf } from '../../judge/overflow';
import type { ServerRefusal } from '../server-refusal';
import type { Outcomes } from '.';
import { isInvisible, type JudgedFinding } from '../visibility';

const DAMAGE: ReadonlySet<string> = new Set<ContentCode>([
  'css-damaged',
  'css-for-xhtml',
  'java-garbles-text',
  'java-self-closes',
  'sling-breaks-value',
  'space-added',
  'words-joined',
]);

/** Which count of a verdict a finding goes to. An element counts once, by its start tag. */
export function outcomeOf(finding: Finding): 'letThrough' | 'losses' | 'damaged' | undefined {
  if (finding.closes !== undefined) return undefined;
  if (isLetThrough(finding)) return 'letThrough';
  if (isLoss(finding)) return 'losses';
  return DAMAGE.has(finding.code) ? 'damaged' : undefined;
}

interface Scan {
  readonly result: { readonly findings: readonly Finding[] };
  /** Those of the result that the user has not switched off. */
  readonly findings: readonly JudgedFinding[];
  readonly refusal: ServerRefusal | undefined;
}

export function countScan({ counts }: Outcomes, { result, findings, refusal }: Scan): void {
  let shown = 0;
  for (const finding of findings) {
    const outcome = outcomeOf(finding);
    if (!outcome) continue;
    shown++;
    counts[outcome] += weightOf(finding);
    if (outcome === 'losses' && isInvisible(finding)) counts.invisible++;
  }
  counts.silenced += Math.max(0, result.findings.filter(outcomeOf).length - shown);
  if (refusal) counts[refusal.kind]++;
}
