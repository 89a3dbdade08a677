import { dirname } from 'node:path';
import picomatch from 'picomatch';
import { pathWithin } from '../paths';
import type { Configuration } from './types';

interface Pattern {
  readonly negated: boolean;
  readonly matches: (path: string) => boolean;
}

/** As in .gitignore: a folder stands for all that is in it, and a name with no slash counts at any depth. */
function compile(written: string): Pattern {
  const negated = written.startsWith('!');
  const glob = written
    .slice(negated ? 1 : 0)
    .replaceAll('\\', '/')
    .replace(/\/+$/, '');
  const anchored = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
  const globs = glob === '.' || glob === '' ? ['**'] : [anchored, `${anchored}/**`];
  return {
    negated,
    matches: picomatch(
      globs.map((each) => each.normalize()),
      { dot: true },
    ),
  };
}

const compiled = new WeakMap<readonly string[], Pattern[]>();

/** Whether one of the configuration's lists of patterns covers the file. The last one that matches decides. */
export function covers(configuration: Configuration, list: readonly string[], file: string): boolean {
  if (list.length === 0) return false;
  // macOS stores an accent apart from its letter.
  const path = pathWithin(dirname(configuration.file), file)?.normalize();
  if (!path) return false;
  const patterns = compiled.get(list) ?? list.map(compile);
  compiled.set(list, patterns);
  return patterns.findLast(({ matches }) => matches(path))?.negated === false;
}
