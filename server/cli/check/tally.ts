import { isLoss, type Finding } from '../../../core/judge/finding';
import { EXIT } from '../exit';
import { counted, NOT_CHECKED, REJECTED, type FileReport, type Item } from './report';

/** Plain counts, so that a worker thread can send them. */
export interface Tally {
  readonly counts: Record<CountName, number>;
  readonly byCode: Map<string, number>;
  readonly approximations: Set<string>;
}

const COUNT_NAMES = [
  'documents',
  'policies',
  'notChecked',
  'badRows',
  'failed',
  'losses',
  'invisible',
  'silenced',
  'errors',
  'others',
  'warnings',
  'fixed',
  'fixedFiles',
  'spared',
  'throws',
  'rejects',
] as const;
type CountName = (typeof COUNT_NAMES)[number];

export function emptyTally(): Tally {
  return {
    counts: Object.fromEntries(COUNT_NAMES.map((name) => [name, 0])) as Tally['counts'],
    byCode: new Map(),
    approximations: new Set(),
  };
}

export function failsTheRun({ severity, effect }: Item): boolean {
  return severity === 'error' || isLoss({ effect } as Finding);
}

export function countReport({ counts, byCode, approximations }: Tally, report: FileReport): void {
  if (report.items[0]?.code === NOT_CHECKED) {
    counts.notChecked++;
    return;
  }
  if (report.kind === 'document') counts.documents++;
  if (report.kind === 'policy') counts.policies++;
  if (report.failed) counts.failed++;
  if (report.fixed) counts.fixedFiles++;
  if (report.spared) counts.spared++;
  if (report.refusal) counts[report.refusal]++;
  if (report.approximation) approximations.add(report.approximation);
  counts.silenced += report.silenced ?? 0;
  counts.fixed += report.fixed ?? 0;
  for (const item of counted(report)) {
    const { code, severity, effect } = item;
    if (code === REJECTED) continue;
    byCode.set(code, (byCode.get(code) ?? 0) + 1);
    counts[isLoss({ effect } as Finding) ? 'losses' : severity === 'error' ? 'errors' : 'others']++;
    if (item.visible === false) counts.invisible++;
    if (severity === 'warning' && !failsTheRun(item)) counts.warnings++;
  }
}

export function addTally(total: Tally, part: Tally): void {
  for (const name of COUNT_NAMES) total.counts[name] += part.counts[name];
  for (const sentence of part.approximations) total.approximations.add(sentence);
  for (const [code, count] of part.byCode) total.byCode.set(code, (total.byCode.get(code) ?? 0) + count);
}

export function exitCodeOf({ counts }: Tally): number {
  if (counts.notChecked + counts.badRows + counts.failed > 0) return EXIT.failed;
  return counts.losses + counts.errors + counts.rejects > 0 ? EXIT.found : EXIT.done;
}
