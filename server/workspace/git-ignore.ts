import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { decodeLoosely } from './encoding/codecs';
import { evidentEncoding } from './encoding/detect';
import { isSameFile, pathWithin, statOf, upwardsFrom } from './paths';
import { readBytes } from './read-file';

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** The `.gitignore` files in force in a folder, outermost first. */
export type GitIgnores = readonly IgnoreFile[];

/** Throws FileError. */
export function withGitIgnoreOf(folder: string, outer: GitIgnores): GitIgnores {
  const file = join(folder, '.gitignore');
  if (!statOf(file)?.isFile()) return outer;
  const bytes = readBytes(file, 'json');
  const text = decodeLoosely(bytes, evidentEncoding(bytes)?.name ?? 'utf-8').replace(/^\ufeff/, '');
  return [...outer, { folder, patterns: ignore({ ignorecase: false }).add(text) }];
}

export function isGitIgnored(ignores: GitIgnores, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of ignores.toReversed()) {
    const within = pathWithin(folder, path);
    if (!within || !ignore.isPathValid(within)) continue;
    const { ignored, unignored } = patterns.test(isFolder ? `${within}/` : within);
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
  const repository = folders.findIndex((each) => existsSync(join(each, '.git')));
  const top = repository < 0 ? folders.findIndex((each) => isSameFile(each, process.cwd())) : repository;
  const above = folders
    .slice(1, top + 1)
    .reduceRight<GitIgnores>((outer, each) => withGitIgnoreOf(each, outer), []);
  return isGitIgnored(above, folder, true) ? [] : above;
}
