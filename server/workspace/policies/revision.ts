// Reads a policy as it was at a git revision. Git runs without a shell, and only its object store is asked.
import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { LIMITS } from '../../../core/limits';
import type { Mode } from '../../../core/mode';
import { PolicyError } from '../../../core/policy/policy-error';
import { quote } from '../../../core/text/quote';
import { decodeText } from '../files/encoding/decode';
import { FileError } from '../files/file-error';
import { FileSource, type SourceText } from '../files/file-source';
import { pathWithin, statOf, upwardsFrom } from '../files/paths';
import { PolicyFile } from './policy-file';

const PATIENCE_MS = 20_000;
/** A policy at the limit in its widest encoding, and git's line before it. */
const MOST_BYTES = LIMITS.policyLength.most * 4 + 1024;
const RUN_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'git is not on the PATH',
  ENOBUFS: 'it is too large for a policy',
  ETIMEDOUT: `git gave no answer in ${PATIENCE_MS / 1000} seconds`,
};

/** Git's output, or else a FileError about `file`. */
function git(file: string, folder: string, words: readonly string[], input?: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', folder, ...words], {
    // Windows looks for a program in the working directory first, so that must not be the project.
    cwd: dirname(process.execPath),
    // A hook sets the first two for its own directory. A partial clone would fetch what it lacks.
    env: {
      ...process.env,
      GIT_DIR: undefined,
      GIT_WORK_TREE: undefined,
      GIT_NO_LAZY_FETCH: '1',
      GIT_ALLOW_PROTOCOL: '',
    },
    input,
    maxBuffer: MOST_BYTES,
    timeout: PATIENCE_MS,
    windowsHide: true,
  });
  if (error)
    throw new FileError(file, RUN_FAILURES[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message);
  if (status === 0) return stdout;
  throw new FileError(
    file,
    `git says ${quote(
      String(stderr)
        .trim()
        .split('\n')[0]
        ?.replace(/^fatal: /, '') ?? '',
      200,
    )}`,
  );
}

class RevisionSource extends FileSource {
  private readonly root: string;
  private readonly tree: string;

  constructor(
    private readonly revision: string,
    policy: string,
  ) {
    super();
    const folder = [...upwardsFrom(dirname(policy))].find((each) => statOf(each)?.isDirectory()) ?? '.';
    this.root = String(git(policy, folder, ['rev-parse', '--show-toplevel'])).replace(/\r?\n$/, '');
    const tree = /^([\da-f]+) tree /.exec(
      String(this.ask(policy, '--batch-check', `${revision}^{tree}`)),
    )?.[1];
    if (!tree) throw new FileError(policy, `git knows no revision ${quote(revision)}`);
    this.tree = tree;
  }

  /** Names go in on standard input, where none can be taken for an option. */
  private ask(file: string, how: '--batch' | '--batch-check', name: string): Buffer {
    if (/[\0\r\n]/.test(name)) throw new FileError(file, 'git cannot be asked for a name with a line break');
    return git(file, this.root, ['cat-file', how, '--follow-symlinks'], `${name}\n`);
  }

  override readPolicy(file: string): SourceText {
    const path = pathWithin(this.root, file);
    if (path === undefined) throw new FileError(file, 'it is outside the git repository');
    const answer = this.ask(file, '--batch', `${this.tree}:${path}`);
    const start = answer.indexOf('\n') + 1;
    if (!/^[\da-f]+ blob \d+\n$/.test(answer.toString('latin1', 0, start)))
      throw new FileError(file, `there is no such file at ${this.revision}`);
    return decodeText(answer.subarray(start, -1), { file, kind: 'xml' });
  }
}

/** With its includes from the same revision. It loads, or this throws FileError or PolicyError. */
export function openPolicyAt(revision: string, file: string, mode: Mode): PolicyFile {
  const files = new RevisionSource(revision, file);
  const policyFile = new PolicyFile(file, mode, files.readPolicy(file), files);
  try {
    policyFile.compile();
    return policyFile;
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    throw new PolicyError(`At ${revision}, the policy does not load.\n${error.message}`, error.diagnostics);
  }
}
