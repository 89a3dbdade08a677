import { dirname } from 'node:path';
import { isRepository } from '../../../workspace/files/git-ignore';
import { pathWithin, realPath, upwardsFrom } from '../../../workspace/files/paths';

/** `.git` is a file in a worktree and in a submodule. */
const repositoryAround = (folder: string): string | undefined => [...upwardsFrom(folder)].find(isRepository);

/** The path from `root` with forward slashes, though a link lead to either. Undefined for a file outside it. */
export function pathFromRoot(root: string, file: string): string | undefined {
  return pathWithin(root, file) ?? pathWithin(realPath(root), realPath(file));
}

/**
 * Gives the folder from which GitHub reads a file's path: the root of the workflow's repository, else of the
 * working directory's, else of the file's own. With no repository, it is the workflow's folder or the working one.
 */
export function createRootFinder(): (file: string) => string {
  const workflow = process.env.GITHUB_WORKSPACE || undefined;
  const repositories = [
    workflow && isRepository(workflow) ? workflow : undefined,
    repositoryAround(process.cwd()),
  ];
  return (file) => {
    const holdsFile = (root: string | undefined): boolean =>
      root !== undefined && pathFromRoot(root, file) !== undefined;
    return (
      repositories.find(holdsFile) ??
      repositoryAround(dirname(file)) ??
      [workflow].find(holdsFile) ??
      process.cwd()
    );
  };
}
