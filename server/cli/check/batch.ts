import type { Preferences } from '../../workspace/selection';
import type { Workspace } from '../../workspace/workspace';
import type { Target } from '../targets';
import { createFormat } from './formats';
import type { FormatOptions } from './formats/format';
import { OutputBuffer } from './output-buffer';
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
export interface BatchResult<Output = string | Uint8Array> {
  readonly files: number;
  readonly output: Output;
  /** The output goes on with the file of the last result, so no separator comes before it. */
  readonly continues?: boolean;
  readonly notices: readonly Notice[];
  readonly tally: Tally;
  readonly overview: Overview;
}

export interface Batch {
  readonly targets: readonly Target[];
  /** The memory of an output that has been printed. */
  readonly spare: ArrayBuffer | undefined;
}

export type BatchRunner = (batch: Batch) => BatchResult<Uint8Array<ArrayBuffer>>;

export function createBatchRunner(workspace: Workspace, job: Job): BatchRunner {
  const format = createFormat(job);
  return ({ targets, spare }) => {
    const tally = emptyTally();
    const overview = emptyOverview();
    const notices: Notice[] = [];
    const output = new OutputBuffer(spare);
    for (const target of targets) {
      const report = reportTarget(workspace, target, job.fix === true);
      countReport(tally, report);
      notices.push(...report.notices);
      const shown = job.quiet ? { ...report, items: report.items.filter(failsTheRun) } : report;
      if (job.mayCondense) noteReport(overview, shown);
      const part = format.render(shown);
      if (part !== '' && !output.isEmpty) output.add(format.separator);
      output.add(part);
    }
    return {
      files: targets.length,
      output: output.contents,
      notices,
      tally,
      overview,
    };
  };
}
