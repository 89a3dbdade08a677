import { lstatSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Undefined for a path that is missing or out of reach. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** What `join` puts before a name in the folder. Paths made with it share it, where `join` builds each from pieces. */
export const prefixOf = (folder: string): string => join(folder, 'x').slice(0, -1);

/** The folder itself, then each one above it. */
export function* upwardsFrom(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* upwardsFrom(dirname(folder));
}

/** Resolves symbolic links as far as the path exists. */
export function realPath(path: string): string {
  // Only the system's own call knows short names and substituted drives, but some drives refuse it.
  for (const follow of statOf(path) ? [realpathSync.native, realpathSync] : []) {
    try {
      return follow(path);
    } catch {
      continue;
    }
  }
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function entryAt(path: string): string | undefined {
  try {
    const stats = lstatSync(path, { bigint: true, throwIfNoEntry: false });
    return stats && `${stats.dev} ${stats.ino}`;
  } catch {
    return undefined;
  }
}

/** Whether names at this path ignore letter case. The disk is asked, since every system has both kinds. */
export function ignoresCase(path: string): boolean {
  for (const each of upwardsFrom(path)) {
    const name = basename(each);
    const other = name.replace(/[a-z]/i, (letter) =>
      letter < 'a' ? letter.toLowerCase() : letter.toUpperCase(),
    );
    const entry = other === name ? undefined : entryAt(each);
    if (entry !== undefined) return entry === entryAt(join(dirname(each), other));
  }
  return process.platform === 'win32' || process.platform === 'darwin';
}

/**
 * One key for all the paths that lead to a file, whether or not it exists: for maps and comparisons, never
 * to show or to open. A name that is no absolute path, such as an `untitled:` URI, is its own key.
 */
export function fileIdentity(file: string): string {
  if (!isAbsolute(file)) return file;
  const real = realPath(resolve(file));
  // macOS finds a name whether its accents are stored with their letters or apart.
  const composed = process.platform === 'darwin' ? real.normalize() : real;
  return ignoresCase(real) ? composed.toLowerCase() : composed;
}

export function isSameFile(a: string, b: string): boolean {
  return a === b || fileIdentity(a) === fileIdentity(b);
}

/** The one of `paths` that leads to the file: the same spelling if it is there, or else the first. */
export function spellingAmong(paths: Iterable<string>, file: string): string | undefined {
  const all = [...paths];
  if (all.includes(file)) return file;
  const identity = all.length > 0 && fileIdentity(file);
  return all.find((each) => fileIdentity(each) === identity);
}

/** As `pathWithin`, but by the two paths' text alone. */
export function spelledWithin(folder: string, file: string): string | undefined {
  const path = relative(folder, file);
  if (path === '..' || path.startsWith(`..${sep}`) || isAbsolute(path)) return undefined;
  return path.replaceAll(sep, '/');
}

/** The path from `folder` to `file` with forward slashes, or undefined if the file is not inside it. */
export function pathWithin(folder: string, file: string): string | undefined {
  const spelled = spelledWithin(folder, file);
  if (spelled !== undefined || !isAbsolute(file)) return spelled;
  const identity = fileIdentity(resolve(folder));
  const real = realPath(file);
  const same = [...upwardsFrom(real)].find((each) => fileIdentity(each) === identity);
  return same === undefined ? undefined : spelledWithin(same, real);
}
