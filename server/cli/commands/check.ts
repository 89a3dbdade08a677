import { createInterface } from 'node:readline';
import { plural } from '../../../core/text/quote';
import type { Preferences } from '../../workspace/selection';
import type { Workspace } from '../../workspace/workspace';
import { createBatchRunner, type BatchResult, type Job } from '../check/batch';
import { createFormat } from '../check/formats';
import type { FormatName } from '../check/formats/format';
import { summaryLine } from '../check/formats/summary';
import { addOverview, emptyOverview, renderOverview } from '../check/overview';
import { addTally, emptyTally, exitCodeOf } from '../check/tally';
import { runInOrder, threadsFor } from '../check/threads';
import { withIncludes } from '../check/with-includes';
import { colors, complain, complainOnce, EXIT, print, wantsColor } from '../terminal';
import { defaultPolicyNote, readStream, STANDARD_INPUT, standardInputPath, workspaceFor } from '../input';
import { Progress } from '../progress';
import { findTargets, isContent, type Target } from '../targets';

/** About four screens. */
const MOST_LINES = 200;

/** Keeps a report back until it is known to be short, and drops one that is not. */
class HeldOutput {
  text = '';
  private lines = 0;

  get isTooLong(): boolean {
    return this.lines > MOST_LINES;
  }

  add(part: string): void {
    if (this.isTooLong) return;
    this.lines += part.split('\n').length - 1;
    this.text += part;
  }
}

export interface CheckOptions extends Preferences {
  readonly format: FormatName;
  readonly maxRepeats: number;
  readonly fix?: boolean;
  readonly jobs?: number;
  readonly quiet?: boolean;
  readonly maxWarnings?: number;
  /** The user has said how the report should look. */
  readonly shaped: boolean;
}

export async function check(named: readonly string[], options: CheckOptions): Promise<void> {
  const paths = named.length > 0 ? named : ['.'];
  const readsInput = paths.includes(STANDARD_INPUT);
  if (readsInput && options.fix) throw new Error('--fix needs files to write to, not standard input.');
  const workspace = workspaceFor(options);
  const found = findTargets(
    workspace,
    paths.filter((path) => path !== STANDARD_INPUT),
    { fix: options.fix, input: readsInput ? await readStream(standardInputPath()) : undefined },
  );
  const targets = withIncludes(workspace, found.targets);

  await warnOfDrift(workspace, targets);
  if (options.fix && !(await confirmFix(workspace, targets))) {
    complain('note', 'Nothing was changed.');
    process.exitCode = EXIT.failed;
    return;
  }

  // Of one file, the user wants every line.
  const mayCondense = process.stdout.isTTY && !options.shaped && found.targets.length > 1;
  const job: Job = { ...options, mayCondense, color: wantsColor(process.stdout) };
  const format = createFormat(job);
  const progress = new Progress(targets.length);
  const total = emptyTally();
  const overview = emptyOverview();
  const held = new HeldOutput();
  let separator = '';
  process.exitCode = found.complete ? EXIT.done : EXIT.failed;
  await print(format.opening);
  const threads = options.jobs ?? threadsFor(targets.length);
  async function* results(): AsyncGenerator<BatchResult> {
    const whole = targets.filter(({ kind }) => kind !== 'fields');
    yield* runInOrder(whole, job, createBatchRunner(workspace, job), threads);
    const withFields = targets.filter(({ kind }) => kind === 'fields');
    if (withFields.length > 0)
      yield* (await import('../fields/check')).checkFields(workspace, withFields, job, progress);
  }
  for await (const { files, output, continues, notices, tally, overview: part } of results()) {
    addTally(total, tally);
    addOverview(overview, part);
    if (found.complete) process.exitCode = exitCodeOf(total);
    progress.clear();
    for (const { level, message } of notices) complainOnce(level, message);
    if (mayCondense) held.add(Buffer.from(output).toString());
    else if (format.hold) format.hold(Buffer.from(output).toString());
    else if (output.length > 0) {
      if (!continues) await print(separator);
      await print(output);
      separator = format.separator;
    }
    progress.advance(files);
  }
  progress.clear();
  const complete = process.exitCode !== EXIT.failed;
  if (!complete) total.outcomes.counts.unchecked++;
  const { warnings } = total.counts;
  const hasTooManyWarnings = warnings > (options.maxWarnings ?? Infinity);
  if (complete && hasTooManyWarnings) process.exitCode = EXIT.found;

  if (held.isTooLong) {
    await print(`${renderOverview(overview, colors(job.color))}${summaryLine(total)}\n`);
  } else {
    const closes = !options.quiet || options.format !== 'text';
    await print(held.text + (closes ? format.closing(total, complete) : ''));
  }
  if (hasTooManyWarnings)
    complain(
      'error',
      `Found ${plural(warnings, 'warning')}, and --max-warnings allows ${options.maxWarnings}.`,
    );
}

/** Warns where the build names another version than the configuration by which these files are checked. */
async function warnOfDrift(workspace: Workspace, targets: readonly Target[]): Promise<void> {
  for (const configuration of new Set(targets.map(({ file }) => workspace.configurationFor(file)))) {
    if (!configuration || workspace.selectionFor(configuration.file).modeFrom === 'flag') continue;
    if (![configuration, ...configuration.overrides].some(({ mode }) => mode?.includes('@'))) continue;
    const { findDrift } = await import('../../workspace/detect/drift');
    for (const { message, built } of findDrift(configuration))
      complainOnce('warning', `${message} Set "mode" to ${built} once your server runs that.`);
  }
}

/** Only a clear yes counts: Enter, Ctrl+C and the end of input are all no. */
function askYesOrNo(question: string, output: NodeJS.WriteStream): Promise<boolean> {
  const lines = createInterface({ input: process.stdin, output });
  return new Promise((resolve) => {
    let answer: string | undefined;
    lines.once('close', () => {
      if (answer === undefined) output.write('\n');
      resolve(/^y(?:es)?$/i.test(answer?.trim() ?? ''));
    });
    lines.question(`${question} [y/N] `, (line) => {
      answer = line;
      lines.close();
    });
  });
}

/** Whether `--fix` may go on. At a terminal, a policy that nobody chose rewrites files only with consent. */
async function confirmFix(workspace: Workspace, targets: readonly Target[]): Promise<boolean> {
  const output = [process.stderr, process.stdout].find((stream) => stream.isTTY);
  if (!process.stdin.isTTY || !output) return true;
  const notes = targets.flatMap((target) => {
    const setup = isContent(target) ? workspace.setupFor(target.file) : undefined;
    return (setup?.status === 'ready' && defaultPolicyNote(setup)) || [];
  });
  if (notes[0] === undefined) return true;
  complainOnce('note', notes[0]);
  return askYesOrNo(`Take what the starter strips out of up to ${plural(notes.length, 'file')}?`, output);
}
