import type { Preferences } from '../../workspace/selection';
import type { Workspace } from '../../workspace/workspace';
import type { Target } from '../targets';
import { createFormat } from './formats';
import type { FormatOptions } from './formats/format';
import { emptyOverview, noteReport, type Overview } from './overview';
import type { Notice } from './report';
import { reportTarget } from './report-target';
import { countReport, emptyTally, failsTheRun, type Tally } from './tally';

const FIRST_SIZE = 65_536;
/** A larger one has served a rare report, and is not worth keeping. */
const LARGEST_KEPT = 4_000_000;

/**
 * A batch's report as UTF-8, in memory that goes from batch to batch and from thread to thread. Strings of this
 * size would each be mapped afresh, and pile up until a full collection.
 */
class OutputBuffer {
  private bytes: Buffer<ArrayBuffer>;
  private length = 0;

  /** `spare` is the memory of an earlier report, which nothing reads any more. */
  constructor(spare?: ArrayBuffer) {
    this.bytes = Buffer.from(spare && spare.byteLength <= LARGEST_KEPT ? spare : new ArrayBuffer(FIRST_SIZE));
  }

  get isEmpty(): boolean {
    return this.length === 0;
  }

  get contents(): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(0, this.length);
  }

  add(text: string): void {
    // No UTF-16 unit takes more than three bytes.
    const most = this.length + text.length * 3;
    if (most > this.bytes.length) {
      const larger = Buffer.from(new ArrayBuffer(Math.max(most, this.bytes.length * 2)));
      larger.set(this.contents);
      this.bytes = larger;
    }
    this.length += this.bytes.write(text, this.length);
  }
}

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
