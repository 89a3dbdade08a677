import type { Preferences } from '../../workspace/selection';
import type { Workspace } from '../../workspace/workspace';
import type { Target } from '../targets';
import { createFormat } from './formats';
import type { FormatOptions } from './formats/format';
import type { Notice } from './report';
import { reportTarget } from './report-target';
import { countReport, emptyTally, type Tally } from './tally';

/** All that a thread needs to check files. */
export interface Job extends Preferences, FormatOptions {
  readonly fix?: boolean | undefined;
}

/** Rendered where it was checked, so that only text and counts cross between threads. */
export interface BatchResult {
  readonly files: number;
  readonly output: string;
  readonly notices: readonly Notice[];
  readonly tally: Tally;
}

export type BatchRunner = (targets: readonly Target[]) => BatchResult;

export function createBatchRunner(workspace: Workspace, job: Job): BatchRunner {
  const format = createFormat(job);
  return (targets) => {
    const tally = emptyTally();
    const notices: Notice[] = [];
    const parts: string[] = [];
    for (const target of targets) {
      const report = reportTarget(workspace, target, job.fix === true);
      countReport(tally, report);
      notices.push(...report.notices);
      parts.push(format.render(report));
    }
    return { files: targets.length, output: parts.filter(Boolean).join(format.separator), notices, tally };
  };
}
