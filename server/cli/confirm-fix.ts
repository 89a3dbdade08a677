import { createInterface } from 'node:readline';
import type { Workspace } from '../workspace/workspace';
import { defaultPolicyNote } from './input';
import { isContent, type Target } from './targets';
import { complainOnce, plural } from './terminal';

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
export async function confirmFix(workspace: Workspace, targets: readonly Target[]): Promise<boolean> {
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
