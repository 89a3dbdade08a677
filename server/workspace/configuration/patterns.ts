// File patterns, in the configuration and on the command line. picomatch reads them all.
import { dirname } from 'node:path';
import picomatch from 'picomatch';
import { ignoresCase, pathWithin, realPath } from '../files/paths';
import type { Configuration } from './types';

const CLASS = /\[[!^]?\]?(?:\[:\w+:\]|[^\]/])*\]/;
/** `@(a)`, `+(a)`, `?(a)`, `!(a)` and `(a|b)`. A plain `*(copy)` is far more often part of a name. */
const CHOICE = /(?:[@+?!]\(|\((?=[^()]*\|))(?:[^()]|\([^()]*\))*\)/;
const TOKEN = new RegExp(String.raw`\\.|${CLASS.source}|${CHOICE.source}|[()|"+]`, 'g');

/** picomatch would take `(public)`, `c++` or `\d` for part of a regexp, and quotes for a shell's. */
export function escapeNames(glob: string): string {
  return glob.replace(TOKEN, (token) => {
    // A range that runs backwards, as in `[_-.]`, would void the whole pattern.
    if (token.startsWith('['))
      return token.replace(/([^\\])(?<!^\[[!^]?)-([^\]])/g, (range, from: string, to: string) =>
        from > to ? from : range,
      );
    return token.length > 2 ? token : token.slice(-1).replace(/[!-/:-@[-^`{-~]/, '\\$&');
  });
}

/** For a path with forward slashes. The glob has been through `escapeNames`. */
export function globMatcher(glob: string, nocase: boolean): (path: string) => boolean {
  const matches = picomatch(glob.normalize(), {
    dot: true,
    nocase,
    posix: true,
    nonegate: true,
    fastpaths: false,
  });
  // macOS stores an accent apart from its letter.
  return (path) => matches(path.normalize());
}

/** As in `.gitignore`, a name with no slash counts at any depth, and a folder stands for all that is in it. */
function globsOf(pattern: string): string[] {
  if (/^\.?\/*$/.test(pattern)) return ['**'];
  const path = escapeNames(pattern.replace(/(?<!\\) +$/, '').replace(/^\.\/|\/+/g, '/'));
  const name = path
    .replace(/\/$/, '')
    .replace(/(?<=^|\/)\*{3,}(?=\/|$)/g, '**')
    .replace(/(?<=^|\/)\*\*$/, '**/*');
  const glob = name.includes('/') ? name.replace(/^\//, '') : `**/${name}`;
  return path.endsWith('/') ? [`${glob}/**/*`] : [glob, `${glob}/**/*`];
}

function compile(pattern: string, nocase: boolean): (path: string) => boolean {
  // A backslash may be Windows' separator, and `{a,b}` a file's own name.
  const spellings = [pattern, pattern.replaceAll('\\', '/')].flatMap((each) => [
    each,
    each.replace(/(?<!\\)[{}()]/g, '\\$&'),
  ]);
  const matchers = [...new Set(spellings)].flatMap(globsOf).map((glob) => globMatcher(glob, nocase));
  return (path) => matchers.some((matches) => matches(path));
}

const compiled = new WeakMap<readonly string[], ((path: string) => boolean)[]>();

/** Whether one of the configuration's lists of patterns covers the file. The last one that matches decides. */
export function covers(configuration: Configuration, list: readonly string[], file: string): boolean {
  if (list.length === 0) return false;
  const hasShortName = process.platform === 'win32' && /~\w/.test(file);
  const path = pathWithin(dirname(configuration.file), hasShortName ? realPath(file) : file);
  if (!path) return false;
  const matchers =
    compiled.get(list) ??
    list.map((each) => compile(each.replace(/^!/, ''), ignoresCase(configuration.file)));
  compiled.set(list, matchers);
  return list.findLast((_, index) => matchers[index]?.(path))?.startsWith('!') === false;
}

/** A pattern for one file or folder, from its path with forward slashes. */
export function patternFor(path: string): string {
  // A backslash would also be read as a separator, so a special character is put in brackets, or left open.
  const plain = path.replace(/[*?{}]/g, '[$&]').replace(/[\\|]|\[(?![*?{}]\])|(?<=[@+!])\(/g, '?');
  return /^[!#]|^[^/]*\/?$/.test(plain) ? `/${plain}` : plain;
}
