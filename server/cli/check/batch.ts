import type { Preferences } from '../../workspace/selection';
import type { Workspace } from '../../workspace/workspace';
import type { Target } from '../targets';
import { createFormat } from './formats';
import type { FormatOptions } from './formats/format';
import { emptyOverview, noteReport, type Overview } from './overview';
import type { Notice } from './report';
import { reportTarget } from './report-target';
import { countReport, emptyTally, failsTheRun, type Tally } from './tally';

/** All that a thread needs to check files. */
export interface Job extends Preferences, FormatOptions {
  readonly fix?: boolean | undefined;
  readonly quiet?: boolean | undefined;
  /** An overview may be printed in place of the report. */
  readonly mayCondense?: boolean | undefined;
}

/** Rendered where it was checked, so that only text and counts cross between threads. */
export interface BatchResult {
  readonly files: number;
  readonly output: string;
  /** The output goes on with the file of the last result, so no separator comes before it. */
  readonly continues?: boolean;
  readonly notices: readonly Notice[];
  readonly tally: Tally;
  readonly overview: Overview;
}

export type BatchRunner = (targets: readonly Target[]) => BatchResult;

export function createBatchRunner(workspace: Workspace, job: Job): BatchRunner {
  const format = createFormat(job);
  return (targets) => {
    const tally = emptyTally();
    const overview = emptyOverview();
    const notices: Notice[] = [];
    const parts: string[] = [];
    for (const target of targets) {
      const report = reportTarget(workspace, target, job.fix === true);
      countReport(tally, report);
      notices.push(...report.notices);
      const shown = job.quiet ? { ...report, items: report.items.filter(failsTheRun) } : report;
      if (job.mayCondense) noteReport(overview, shown);
      parts.push(format.render(shown));
    }
    return {
      files: targets.length,
      output: parts.filter(Boolean).join(format.separator),
      notices,
      tally,
      overview,
    };
  };
}
