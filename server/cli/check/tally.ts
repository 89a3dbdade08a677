import { outcomeOf } from '../../../core/content/verdict/count-scan';
import { addOutcomes, noOutcomes, type Outcomes } from '../../../core/content/verdict';
import { isLoss, type Finding } from '../../../core/judge/finding';
import { weightOf } from '../../../core/judge/overflow';
import { countChecked } from '../../workspace/outcomes';
import { EXIT } from '../terminal';
import { counted, NOT_CHECKED, REJECTED, type FileReport, type Item } from './report';

/** Plain counts, so that a worker thread can send them. */
export interface Tally {
  readonly outcomes: Outcomes;
  readonly counts: Record<CountName, number>;
  readonly byCode: Map<string, number>;
  readonly approximations: Set<string>;
}

const COUNT_NAMES = [
  'policies',
  'configurations',
  'notChecked',
  'badRows',
  'failed',
  /** Findings that fail the run. */
  'failing',
  /** These two are the findings that the verdict does not count. */
  'errors',
  'others',
  'warnings',
  'fixed',
  'fixedFiles',
  'spared',
] as const;
type CountName = (typeof COUNT_NAMES)[number];

export function emptyTally(): Tally {
  return {
    outcomes: noOutcomes(),
    counts: Object.fromEntries(COUNT_NAMES.map((name) => [name, 0])) as Tally['counts'],
    byCode: new Map(),
    approximations: new Set(),
  };
}

export function failsTheRun({ severity, effect }: Item): boolean {
  return severity === 'error' || isLoss({ effect } as Finding);
}

export function countReport({ outcomes, counts, byCode, approximations }: Tally, report: FileReport): void {
  if (report.items[0]?.code === NOT_CHECKED) {
    counts.notChecked++;
    return;
  }
  if (report.scan) countChecked(outcomes, report.scan.checked, report.scan.unit);
  if (report.kind === 'policy') counts.policies++;
  if (report.kind === 'configuration') counts.configurations++;
  if (report.failed) counts.failed++;
  if (report.fixed) counts.fixedFiles++;
  if (report.spared) counts.spared++;
  if (report.approximation) approximations.add(report.approximation);
  counts.fixed += report.fixed ?? 0;
  for (const item of counted(report)) {
    const { code, severity } = item;
    const weight = weightOf(item);
    if (failsTheRun(item)) counts.failing++;
    else if (severity === 'warning') counts.warnings += weight;
    if (code === REJECTED) continue;
    byCode.set(code, (byCode.get(code) ?? 0) + weight);
    if (!outcomeOf(item as Finding)) counts[severity === 'error' ? 'errors' : 'others'] += weight;
  }
}

export function addTally(total: Tally, part: Tally): void {
  addOutcomes(total.outcomes, part.outcomes);
  for (const name of COUNT_NAMES) total.counts[name] += part.counts[name];
  for (const sentence of part.approximations) total.approximations.add(sentence);
  for (const [code, count] of part.byCode) total.byCode.set(code, (total.byCode.get(code) ?? 0) + count);
}

export function exitCodeOf({ counts }: Tally): number {
  if (counts.notChecked + counts.badRows + counts.failed > 0) return EXIT.failed;
  return counts.failing > 0 ? EXIT.found : EXIT.done;
}
