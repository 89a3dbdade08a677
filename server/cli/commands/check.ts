import type { Preferences } from '../../workspace/selection';
import { createBatchRunner, type Job } from '../check/batch';
import { createFormat } from '../check/formats';
import type { FormatName } from '../check/formats/format';
import { addTally, emptyTally, exitCodeOf } from '../check/tally';
import { runInOrder, threadsFor } from '../check/threads';
import { withIncludes } from '../check/with-includes';
import { confirmFix } from '../confirm-fix';
import { EXIT } from '../exit';
import { readStream, STANDARD_INPUT, standardInputPath, workspaceFor } from '../input';
import { Progress } from '../progress';
import { findTargets } from '../targets';
import { complain, complainOnce, print, wantsColor } from '../terminal';

export interface CheckOptions extends Preferences {
  readonly format: FormatName;
  readonly maxRepeats: number;
  readonly fix?: boolean;
  readonly jobs?: number;
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const readsInput = paths.includes(STANDARD_INPUT);
  if (readsInput && options.fix) throw new Error('--fix needs files to write to, not standard input.');
  const workspace = workspaceFor(options);
  const found = findTargets(
    workspace,
    paths.filter((path) => path !== STANDARD_INPUT),
  );
  const targets = withIncludes(workspace, found.targets);
  if (readsInput) {
    const file = standardInputPath();
    targets.unshift({ kind: 'html', file, name: '<stdin>', bytes: await readStream(file) });
  }

  if (options.fix && !(await confirmFix(workspace, targets))) {
    complain('note', 'Nothing was changed.');
    process.exitCode = EXIT.failed;
    return;
  }

  const job: Job = { ...options, color: wantsColor(process.stdout) };
  const format = createFormat(job);
  const progress = new Progress(targets.length);
  const total = emptyTally();
  let separator = '';
  process.exitCode = found.complete ? EXIT.done : EXIT.failed;
  await print(format.opening);
  const threads = options.jobs ?? threadsFor(targets.length);
  for await (const { files, output, notices, tally } of runInOrder(
    targets,
    job,
    createBatchRunner(workspace, job),
    threads,
  )) {
    addTally(total, tally);
    if (found.complete) process.exitCode = exitCodeOf(total);
    progress.clear();
    for (const { level, message } of notices) complainOnce(level, message);
    if (output !== '') {
      await print(separator + output);
      separator = format.separator;
    }
    progress.advance(files);
  }
  progress.clear();
  await print(format.closing(total, process.exitCode !== EXIT.failed));
}
