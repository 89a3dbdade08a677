import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { escapeNames, globMatcher } from '../workspace/configuration/patterns';
import { CONFIGURATION_NAME } from '../workspace/configuration/types';
import type { FileKind } from '../workspace/file-kind';
import { toFileError } from '../workspace/files/file-error';
import {
  fileIdentity,
  ignoresCase,
  isSameFile,
  pathWithin,
  prefixOf,
  realPath,
  statOf,
} from '../workspace/files/paths';
import { isCandidate, kindOnDisk, walk, type ContentWalkOptions } from '../workspace/walk';
import type { Workspace } from '../workspace/workspace';
import { kindOfStream, refuseIdleOptions, standardInputPath, whyNotRead, whyNotRewritten } from './input';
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

export interface Purpose {
  /** Documents will be rewritten. */
  readonly fix?: boolean | undefined;
  /** All of standard input, which comes before the paths. */
  readonly input?: Buffer | undefined;
}

/** What the paths of one run are expanded with. */
interface Search extends Purpose {
  readonly workspace: Workspace;
  readonly onLink: () => void;
}

function targetOf(
  { workspace, fix }: Search,
  place: Pick<Target, 'file' | 'name' | 'bytes'>,
  kind: FileKind,
): Target {
  if (kind === 'fields' || kind === 'policy' || kind === 'configuration') return { kind, ...place };
  const reason =
    whyNotRead(workspace, place, kind) ?? (fix ? whyNotRewritten(workspace, place.file, kind) : undefined);
  return reason === undefined ? { kind: 'html', ...place } : { kind: 'unreadable', ...place, reason };
}

/** Nothing for a file that the configuration leaves out, which has been reported. */
function namedFile(search: Search, name: string): Target | undefined {
  const { workspace } = search;
  const file = resolve(name);
  const unreadable = (reason: string): Target => ({ kind: 'unreadable', file, name, reason });
  const key = workspace.leftOutBy(file);
  if (key !== 'exclude') {
    try {
      if (!statOf(file)?.isFile()) return unreadable('it is not an ordinary file');
      const isConfiguration = isSameFile(file, join(dirname(file), CONFIGURATION_NAME));
      const kind = isConfiguration ? 'configuration' : kindOnDisk(workspace, file, 'named');
      if (!key || kind === 'policy' || kind === 'configuration' || kind === 'other')
        return targetOf(search, { file, name }, kind);
    } catch (error) {
      return unreadable(toFileError(file, error).reason);
    }
  }
  const verb = key === 'exclude' ? 'names' : 'does not name';
  complain('note', `${name} is skipped: "${key}" in ${CONFIGURATION_NAME} ${verb} it.`);
  return undefined;
}

function under(search: Search, folder: string, options?: ContentWalkOptions): Target[] {
  const root = resolve(folder);
  const [rootLength, prefix] = [prefixOf(root).length, prefixOf(folder)];
  return Array.from(walk(search.workspace, root, { onLink: search.onLink, ...options }), (found) => {
    const { file } = found;
    const name = file === root ? join(folder) : prefix + file.slice(rootLength);
    return found.kind === 'unreadable'
      ? { kind: found.kind, file, name, reason: found.error.reason }
      : targetOf(search, { file, name }, found.kind);
  });
}

/** A glob that ends in a wildcard picks what a folder would; one that names an ending picks any such file. */
function matching(search: Search, pattern: string): Target[] | undefined {
  const written = escapeNames(pattern.replaceAll(sep, '/'));
  const { glob, isGlob, negated } = picomatch.scan(written);
  const { base } = picomatch.scan(written, { unescape: true });
  const root = resolve(base || '.');
  if (!isGlob || negated) return undefined;
  if (!statOf(root)?.isDirectory()) return [];
  const matches = globMatcher(glob, ignoresCase(root));
  const namesEnding = !glob.endsWith('*');
  return under(search, base || '.', {
    select: (file) =>
      (namesEnding || isCandidate(search.workspace, file)) && matches(pathWithin(root, file) ?? ''),
    depth: glob.includes('**') ? Infinity : glob.split('/').length - 1,
    reach: namesEnding ? 'matched' : 'found',
  });
}

function expand(search: Search, path: string): Target[] | { problem: string } {
  const stats = statOf(path);
  if (stats && !stats.isDirectory()) {
    const target = namedFile(search, path);
    return target ? [{ ...target, named: true }] : [];
  }
  const found = stats ? under(search, path) : path === '' ? undefined : matching(search, path);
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

/** A name by which it can be read comes first, then what the user named, then a file before a link to it. */
function isBetterName(target: Target, known: Target): boolean {
  if ((target.kind === 'unreadable') !== (known.kind === 'unreadable')) return known.kind === 'unreadable';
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

/**
 * The files that the paths stand for, each once, in the order of the paths and then by name. Throws if a flag
 * applies to none of them.
 */
export function findTargets(workspace: Workspace, paths: readonly string[], purpose: Purpose = {}): Targets {
  const { input: bytes } = purpose;
  if (
    workspace.flags.asHtml &&
    !bytes &&
    paths.every((path) => path.endsWith('*') || statOf(path)?.isDirectory())
  )
    throw new Error(
      '--as-html is for files that you name, by their path or their ending, and not for folders.',
    );
  const lists: Target[][] = [];
  let complete = true;
  // Telling files apart takes several looks at the disk for each, and one folder without links has no need of it.
  let mayRepeat = paths.length > 1;
  const search: Search = { ...purpose, workspace, onLink: () => (mayRepeat = true) };
  for (const path of paths) {
    const found = expand(search, path);
    if ('problem' in found) {
      complain('error', `${path}: ${found.problem}.`);
      complete = false;
    } else lists.push(found);
  }
  const targets = mayRepeat ? withoutRepeats(workspace, lists.flat()) : lists.flat();
  if (bytes) {
    const place = { file: standardInputPath(), name: '<stdin>', bytes };
    targets.unshift(targetOf(search, place, kindOfStream(workspace, bytes)));
  }
  // A file that is missing, skipped or unreadable may be the one that a flag was meant for.
  const isAllRead =
    complete && lists.every(({ length }) => length > 0) && !targets.some(({ reason }) => reason);
  const withFields = targets.flatMap(({ kind, file }) => (kind === 'fields' ? file : []));
  if (isAllRead) refuseIdleOptions(workspace.flags, withFields);
  return { targets, complete };
}

/** A path from the working directory, for a file inside it. */
export function nameOf(file: string): string {
  return (isAbsolute(file) && pathWithin(process.cwd(), file)?.replaceAll('/', sep)) || file;
}
