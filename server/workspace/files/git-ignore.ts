import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { previewOf } from './encoding/sniff';
import { ignoresCase, isSameFile, spelledWithin, statOf, upwardsFrom } from './paths';
import { readBytes } from './read-file';

interface IgnoreFile {
  readonly folder: string;
  /** The rules for a path with that many folders in it. */
  readonly rulesAt: (depth: number) => Ignore;
}

/**
 * A walk has judged a path's folders already, perhaps by an inner file that took one back. The library would
 * judge them again by this file alone, so rules are added that let them through.
 */
function rulesByDepth(text: string, ignorecase: boolean): IgnoreFile['rulesAt'] {
  const create = (): Ignore => ignore({ ignorecase, allowRelativePaths: true });
  const written = create().add(text);
  const byDepth: Ignore[] = [];
  const foldersTo = (length: number): string[] => Array.from({ length }, (_, n) => `!/${'*/'.repeat(n + 1)}`);
  return (depth) => (byDepth[depth] ??= create().add(written).add(foldersTo(depth)));
}

export const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

/** The `.gitignore` files in force in a folder, outermost first. */
export type GitIgnores = readonly IgnoreFile[];

/** A repository inside another starts afresh. Throws FileError. */
export function withGitIgnoreOf(folder: string, above: GitIgnores): GitIgnores {
  const outer = above.length > 0 && isRepository(folder) ? [] : above;
  const file = join(folder, '.gitignore');
  if (!statOf(file)?.isFile()) return outer;
  const text = previewOf(readBytes(file, 'json'));
  return [...outer, { folder, rulesAt: rulesByDepth(text, ignoresCase(file)) }];
}

/** By the path's own name, whatever holds for the folders above it. */
export function isGitIgnored(ignores: GitIgnores, path: string, isFolder: boolean): boolean {
  for (const { folder, rulesAt } of ignores.toReversed()) {
    const within = spelledWithin(folder, path);
    if (!within) continue;
    const { ignored, unignored } = rulesAt(within.split('/').length - 1).test(
      isFolder ? `${within}/` : within,
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

/**
 * Those above a folder, up to the root of its repository, or else up to the working directory. A folder
 * that they ignore was asked for by name, so they do not apply inside it.
 */
export function gitIgnoresAbove(folder: string): GitIgnores {
  const folders = [...upwardsFrom(folder)];
  const repository = folders.findIndex(isRepository);
  const top = repository < 0 ? folders.findIndex((each) => isSameFile(each, process.cwd())) : repository;
  const above = folders
    .slice(1, top + 1)
    .reduceRight<GitIgnores>((outer, each) => withGitIgnoreOf(each, outer), []);
  return folders.some((each) => isGitIgnored(above, each, true)) ? [] : above;
}
