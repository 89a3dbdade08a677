import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { isPolicyText } from '../../core/policy/xml/prolog';
import { decodeLoosely } from './encoding/codecs';
import { evidentEncoding } from './encoding/detect';
import { toFileError, type FileError } from './file-error';
import { gitIgnoresAbove, isGitIgnored, withGitIgnoreOf, type GitIgnores } from './git-ignore';
import { statOf } from './paths';
import { readHead } from './read-file';
import type { Workspace } from './workspace';

export type Found =
  | { readonly kind: 'html' | 'policy'; readonly file: string }
  | { readonly kind: 'unreadable'; readonly file: string; readonly error: FileError };

export interface WalkOptions {
  /** Picks the files to yield. Without it, they are the HTML files and the policies. */
  readonly select?: (file: string) => boolean;
  /** How many levels of folders to enter. */
  readonly depth?: number;
}

export const HTML_NAME = /\.(x?html|htm)$/i;
const XML_NAME = /\.xml$/i;
const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** Whether the name alone makes a file worth a look. */
export function isCandidate(file: string): boolean {
  return HTML_NAME.test(file) || XML_NAME.test(file);
}

/** A policy is known by its root element, whatever its name. Throws FileError. */
export function isPolicyFile(file: string): boolean {
  if (HTML_NAME.test(file)) return false;
  const head = readHead(file);
  const text = decodeLoosely(head, evidentEncoding(head)?.name ?? 'utf-8');
  return isPolicyText(text.replace(/^\ufeff/, ''));
}

function* classify(file: string): Generator<Found> {
  try {
    if (isPolicyFile(file)) yield { kind: 'policy', file };
    else if (!XML_NAME.test(file)) yield { kind: 'html', file };
  } catch (error) {
    yield { kind: 'unreadable', file, error: toFileError(file, error) };
  }
}

/**
 * The files under a folder, in a fixed order, less what `.gitignore` and `exclude` name. Links to folders
 * are not followed, since they can form a cycle.
 */
export function walk(workspace: Workspace, root: string, options: WalkOptions = {}): Generator<Found> {
  const { select = isCandidate, depth = Infinity } = options;

  function isFile(entry: Dirent, path: string): boolean {
    return entry.isSymbolicLink()
      ? statOf(path)?.isFile() === true && workspace.files.permits(path)
      : entry.isFile();
  }

  function* visit(folder: string, outer: GitIgnores | undefined, levelsLeft: number): Generator<Found> {
    let entries: Dirent[];
    let ignores: GitIgnores;
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      ignores = withGitIgnoreOf(folder, outer ?? gitIgnoresAbove(folder));
    } catch (error) {
      if (!workspace.isExcluded(folder))
        yield { kind: 'unreadable', file: folder, error: toFileError(folder, error) };
      return;
    }
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        const enters = levelsLeft > 0 && !NEVER_ENTERED.has(entry.name) && !isGitIgnored(ignores, path, true);
        if (enters) yield* visit(path, ignores, levelsLeft - 1);
      } else if (select(path) && isFile(entry, path) && !isGitIgnored(ignores, path, false)) {
        if (!workspace.isExcluded(path)) yield* classify(path);
      }
    }
  }

  return visit(root, undefined, depth);
}
