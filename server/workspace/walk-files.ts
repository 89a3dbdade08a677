import { readdirSync, type Dirent } from 'node:fs';
import { toFileError, type FileError } from './files/file-error';
import { gitIgnoresAbove, isGitIgnored, withGitIgnoreOf, type GitIgnores } from './files/git-ignore';
import { prefixOf, statOf } from './files/paths';
import type { Workspace } from './workspace';

export interface WalkOptions {
  /** Picks files by their path. */
  readonly select: (file: string) => boolean;
  /** How many levels of folders to enter. */
  readonly depth?: number | undefined;
  /** Called at a link, by which a walk may come to one file twice. */
  readonly onLink?: (() => void) | undefined;
}

export const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules']);

/**
 * The files under a folder, in a fixed order, less what `.gitignore` and `exclude` name. Links to folders
 * are not followed, since they can form a cycle. A folder that cannot be read is yielded as an error.
 */
export function walkFiles(
  workspace: Workspace,
  root: string,
  { select, depth = Infinity, onLink }: WalkOptions,
): Generator<string | FileError> {
  function isFile(entry: Dirent, path: string): boolean {
    if (!entry.isSymbolicLink()) return entry.isFile();
    onLink?.();
    return statOf(path)?.isFile() === true && workspace.files.permits(path);
  }

  function* visit(
    folder: string,
    outer: GitIgnores | undefined,
    levelsLeft: number,
  ): Generator<string | FileError> {
    let entries: Dirent[];
    let ignores: GitIgnores;
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      ignores = withGitIgnoreOf(folder, outer ?? gitIgnoresAbove(folder));
    } catch (error) {
      if (!workspace.isExcluded(folder)) yield toFileError(folder, error);
      return;
    }
    const prefix = prefixOf(folder);
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) {
        const enters = levelsLeft > 0 && !NEVER_ENTERED.has(entry.name) && !isGitIgnored(ignores, path, true);
        if (enters) yield* visit(path, ignores, levelsLeft - 1);
      } else if (select(path) && isFile(entry, path) && !isGitIgnored(ignores, path, false)) {
        if (!workspace.isExcluded(path)) yield path;
      }
    }
  }

  return visit(root, undefined, depth);
}
