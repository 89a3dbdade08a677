// `check` for files with fields. Each value counts as a document, and results leave as they come.
import { describeLeftovers } from '../../../core/content/fixes/fix';
import { oversizeIn } from '../../../core/content/oversize';
import { scanUnder } from '../../workspace/check-document';
import { describeFault, partsOf, type Part } from '../../workspace/fields/read-content';
import {
  faultOf,
  findingInFile,
  isFault,
  spanInFile,
  type Fault,
  type HtmlValue,
} from '../../workspace/fields/value';
import { FileError } from '../../workspace/files/file-error';
import type { Ready } from '../../workspace/setup';
import type { Workspace } from '../../workspace/workspace';
import type { BatchResult, Job } from '../check/batch';
import { emptyOverview, noteReport } from '../check/overview';
import { NOT_CHECKED, notChecked, type FileReport, type Notice } from '../check/report';
import { noticesOf, rejectionOf } from '../check/report-document';
import { reasonOf } from '../check/report-target';
import { countReport, emptyTally, failsTheRun } from '../check/tally';
import type { Progress } from '../progress';
import { ruleLocator } from '../rule-locator';
import type { Target } from '../targets';
import { createFileWriter, type FileWriter } from './file-writer';
import { fixFields } from './fix';

/** Standard error tells of this many bad rows in a file. Reports other than text list them all. */
const MOST_TOLD = 100;

/** What has come up since the last result left. */
type Pending = Omit<BatchResult, 'output' | 'notices'> & { output: string; notices: Notice[] };

const nothingYet = (): Pending => ({
  files: 0,
  output: '',
  notices: [],
  tally: emptyTally(),
  overview: emptyOverview(),
});

class FileCheck {
  private readonly writer: FileWriter;
  private pending = nothingYet();
  private hasOutput = false;
  private badRows = 0;

  constructor(
    private readonly target: Target,
    private readonly job: Job,
    private readonly progress: Progress,
  ) {
    this.writer = createFileWriter(target.name, job);
    this.pending.output = this.writer.opening;
  }

  /** Never throws, so that one file cannot stop the rest. */
  async *run(workspace: Workspace): AsyncGenerator<BatchResult> {
    try {
      const setup = workspace.setupFor(this.target.file);
      if (setup.status === 'ready') yield* this.checkParts(setup);
      else this.add(notChecked(this.target, setup.reason, { shared: true }));
    } catch (error) {
      this.add(notChecked(this.target, reasonOf(error)));
    }
    this.pending.output += this.writer.close();
    yield { ...this.take(), files: 1 };
  }

  private async *checkParts(setup: Ready): AsyncGenerator<BatchResult> {
    const { file, name } = this.target;
    const unfixed = this.job.fix ? await this.fix(setup) : undefined;
    this.pending.notices.push(...noticesOf(setup));
    const { approximation } = setup.policy.traits;
    const common = {
      kind: 'document',
      file,
      name,
      approximation,
      notices: [],
      locateRule: ruleLocator(setup.policyFile),
    } as const;
    for (const part of partsOf(this.target, setup.selection)) {
      const base = { ...common, lines: part.lines, items: [] };
      for (const entry of part.entries) {
        if (isFault(entry)) this.addFault(entry, part, base);
        else this.checkValue(entry, setup, part, base);
      }
      yield this.take();
      this.progress.reach(name, part.entries.at(-1)?.row);
    }
    if (unfixed) this.pending.notices.push(unfixed);
  }

  /** What it leaves is reported by the check that follows. */
  private async fix(setup: Ready): Promise<Notice | undefined> {
    const { name } = this.target;
    const { counts } = this.pending.tally;
    try {
      const { fixed, left, examples } = await fixFields(this.target, setup, this.progress);
      counts.fixed += fixed;
      if (fixed > 0) counts.fixedFiles++;
      const message = `${name} is ${fixed > 0 ? 'fixed in part' : 'not fixed'}: ${describeLeftovers(examples, left)} Use "antisamy sanitize --write".`;
      return left > 0 ? { level: 'warning', message } : undefined;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      counts.failed++;
      return { level: 'error', message: `${name} is not fixed: ${error.reason}.` };
    }
  }

  private checkValue(value: HtmlValue, setup: Ready, part: Part, base: FileReport): void {
    const checked = scanUnder(setup, base.file, value.html.text, { marksSize: true, wantsOutput: false });
    if (checked.status !== 'ready') return this.addFault(faultOf(value, checked.reason), part, base);
    const { row, field } = value;
    const items = [
      ...rejectionOf(checked).map((item) => ({ ...item, ...spanInFile(value, item), row, field })),
      ...checked.findings.map((finding) => findingInFile(value, finding)),
    ];
    this.add({
      ...base,
      items,
      refusal: checked.refusal?.kind,
      scan: { checked, unit: 'values' },
      failed: oversizeIn(checked.result) !== undefined,
    });
  }

  private addFault(fault: Fault, { lines }: Part, base: FileReport): void {
    const { reason, ...place } = fault;
    const { name } = this.target;
    this.pending.tally.counts.badRows++;
    if (++this.badRows <= MOST_TOLD)
      this.pending.notices.push({
        level: 'error',
        message: describeFault(name, fault, lines, 'is not checked'),
      });
    const item = {
      ...place,
      code: NOT_CHECKED,
      severity: 'error',
      message: `Not checked. ${reason}`,
    } as const;
    if (this.job.format !== 'text') this.pending.output += this.writer.add({ ...base, items: [item] });
  }

  private add(report: FileReport): void {
    const { pending, job } = this;
    countReport(pending.tally, report);
    pending.notices.push(...report.notices);
    const shown = job.quiet ? { ...report, items: report.items.filter(failsTheRun) } : report;
    if (job.mayCondense) noteReport(pending.overview, shown);
    pending.output += this.writer.add(shown);
  }

  private take(): BatchResult {
    const result = { ...this.pending, continues: this.hasOutput };
    this.hasOutput ||= result.output !== '';
    this.pending = nothingYet();
    return result;
  }
}

export async function* checkFields(
  workspace: Workspace,
  targets: readonly Target[],
  job: Job,
  progress: Progress,
): AsyncGenerator<BatchResult> {
  for (const target of targets) yield* new FileCheck(target, job, progress).run(workspace);
}
