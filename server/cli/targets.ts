import { holdsFields } from '../workspace/fields/which-files';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { CONFIGURATION_NAME } from '../workspace/configuration/types';
import { toFileError } from '../workspace/file-error';
import { withPlainParentheses } from '../workspace/globs';
import {
  fileIdentity,
  ignoresCase,
  isSameFile,
  pathWithin,
  prefixOf,
  realPath,
  statOf,
} from '../workspace/paths';
import { isCandidate, isPolicyFile, walk } from '../workspace/walk';
import type { WalkOptions } from '../workspace/walk-files';
import type { Workspace } from '../workspace/workspace';
import { complain } from './terminal';

/** Plain data, so that it can go to a worker thread. */
export interface Target {
  readonly kind: 'html' | 'fields' | 'policy' | 'configuration' | 'unreadable';
  readonly file: string;
  /** The path as the user would write it. */
  readonly name: string;
  /** The user gave this very path; it was not found in a folder or by a pattern. */
  readonly named?: boolean;
  /** Why it is unreadable. */
  readonly reason?: string;
  /** The policy that includes this one. */
  readonly includedBy?: string;
  /** Standard input, which can be read only once. */
  readonly bytes?: Uint8Array;
}

export interface Targets {
  readonly targets: Target[];
  /** False if a path matched nothing, which has been reported. */
  readonly complete: boolean;
}

export const isContent = ({ kind }: Target): boolean => kind === 'html' || kind === 'fields';

function namedFile(workspace: Workspace, file: string, name: string): Target {
  const unreadable = (reason: string): Target => ({ kind: 'unreadable', file, name, reason });
  try {
    if (!statOf(file)?.isFile()) return unreadable('it is not an ordinary file');
    if (isSameFile(file, join(dirname(file), CONFIGURATION_NAME)))
      return { kind: 'configuration', file, name };
    if (isPolicyFile(file)) return { kind: 'policy', file, name };
    if (holdsFields(workspace, file, true)) return { kind: 'fields', file, name };
    if (/\.xml$/i.test(file))
      return unreadable('it is not a policy: its root element is not <anti-samy-rules>');
    return { kind: 'html', file, name };
  } catch (error) {
    return unreadable(toFileError(file, error).reason);
  }
}

function under(workspace: Workspace, folder: string, options?: Partial<WalkOptions>): Target[] {
  const root = resolve(folder);
  const [rootLength, prefix] = [prefixOf(root).length, prefixOf(folder)];
  return Array.from(walk(workspace, root, options), (found) => {
    const { kind, file } = found;
    const name = file === root ? join(folder) : prefix + file.slice(rootLength);
    return found.kind === 'unreadable'
      ? { kind, file, name, reason: found.error.reason }
      : { kind, file, name };
  });
}

/** A glob that ends in a wildcard picks what a folder would; one that names an ending picks any such file. */
function matching(workspace: Workspace, pattern: string, onLink: () => void): Target[] | undefined {
  const written = withPlainParentheses(pattern.replaceAll(sep, '/'));
  const { glob, isGlob, negated } = picomatch.scan(written);
  const { base } = picomatch.scan(written, { unescape: true });
  const root = resolve(base || '.');
  if (!isGlob || negated) return undefined;
  if (!statOf(root)?.isDirectory()) return [];
  const matches = picomatch(glob.normalize(), { dot: true, nocase: ignoresCase(root), posix: true });
  return under(workspace, base || '.', {
    select: (file) =>
      (!glob.endsWith('*') || isCandidate(workspace, file)) &&
      matches(pathWithin(root, file)?.normalize() ?? ''),
    depth: glob.includes('**') ? Infinity : glob.split('/').length - 1,
    onLink,
  });
}

function expand(workspace: Workspace, path: string, onLink: () => void): Target[] | { problem: string } {
  const stats = statOf(path);
  if (stats && !stats.isDirectory()) {
    const target = namedFile(workspace, resolve(path), path);
    const key = workspace.leftOutBy(target.file);
    if (!key || (key === 'include' && !isContent(target))) return [{ ...target, named: true }];
    const verb = key === 'exclude' ? 'names' : 'does not name';
    complain('note', `${path} is skipped: "${key}" in ${CONFIGURATION_NAME} ${verb} it.`);
    return [];
  }
  const found = stats
    ? under(workspace, path, { onLink })
    : path === ''
      ? undefined
      : matching(workspace, path, onLink);
  if (!found) return { problem: 'there is no such file or folder' };
  return found.length > 0
    ? found
    : {
        problem:
          'it matches no HTML file or policy, apart from any that .gitignore, "exclude" or "include" leaves out',
      };
}

function choicesFor(workspace: Workspace, { file }: Target): string {
  const { policyFile, mode, encoding, severities, configurationFile = '' } = workspace.selectionFor(file);
  return JSON.stringify([[policyFile, configurationFile].map(fileIdentity), mode, encoding, severities]);
}

/** What the user named comes first, then a file before a link to it. */
function isBetterName(target: Target, known: Target): boolean {
  return !known.named && (target.named === true || target.file === realPath(target.file));
}

/** A link can bring a file under other choices, and then it is checked under both. */
function withoutRepeats(workspace: Workspace, all: readonly Target[]): Target[] {
  const targets = new Map<string, Target>();
  for (const target of all) {
    const identity = fileIdentity(target.file);
    const first = targets.get(identity);
    const choices = first && choicesFor(workspace, target);
    const key = first && choices !== choicesFor(workspace, first) ? `${identity}\0${choices}` : identity;
    const known = targets.get(key);
    if (!known || isBetterName(target, known)) targets.set(key, target);
  }
  return [...targets.values()];
}

/** The files that the paths stand for, each once, in the order of the paths and then by name. */
export function findTargets(workspace: Workspace, paths: readonly string[]): Targets {
  const lists: Target[][] = [];
  let complete = true;
  // Telling files apart takes several looks at the disk for each, and one folder without links has no need of it.
  let mayRepeat = paths.length > 1;
  for (const path of paths) {
    const found = expand(workspace, path, () => (mayRepeat = true));
    if ('problem' in found) {
      complain('error', `${path}: ${found.problem}.`);
      complete = false;
    } else lists.push(found);
  }
  return { targets: mayRepeat ? withoutRepeats(workspace, lists.flat()) : lists.flat(), complete };
}

/** A path from the working directory, for a file inside it. */
export function nameOf(file: string): string {
  return (isAbsolute(file) && pathWithin(process.cwd(), file)?.replaceAll('/', sep)) || file;
}
