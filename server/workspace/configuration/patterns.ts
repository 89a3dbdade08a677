import { dirname } from 'node:path';
import ignore from 'ignore';
import picomatch from 'picomatch';
import { hasChoices, withPlainParentheses } from '../globs';
import { ignoresCase, pathWithin, realPath } from '../paths';
import type { Configuration } from './types';

type Matcher = (path: string) => boolean;

interface Pattern {
  readonly negated: boolean;
  readonly readings: readonly Matcher[];
}

function asGitReads(glob: string, ignorecase: boolean): Matcher {
  const line = glob.replace(/^[#!]/, '\\$&');
  const rules = ignore({ ignorecase, allowRelativePaths: true }).add([line]);
  return (path) => rules.ignores(path);
}

/** With a shell's syntax, but still anchored as in git, and a folder still stands for all that is in it. */
function asShellReads(glob: string, nocase: boolean): Matcher {
  const name = withPlainParentheses(glob.replace(/\/$/, ''));
  const anchored = name.includes('/') ? name.replace(/^\//, '') : `**/${name}`;
  const globs = [`${anchored}/**/*`, ...(glob.endsWith('/') ? [] : [anchored])];
  const matches = picomatch(globs, { dot: true, nocase, posix: true, nonegate: true });
  return (path) => matches(path);
}

function readingsOf(written: string, caseBlind: boolean): Matcher[] {
  if (/^\.?\/*$/.test(written)) return [() => true];
  const glob = written.replace(/^\.\//, '/').replace(/\/+/g, '/');
  const git = asGitReads(glob, caseBlind);
  if (!hasChoices(glob) && !glob.includes('[')) return [git];
  const shell = asShellReads(glob, caseBlind);
  // The shell's reading also takes `[id]` for a folder of that very name.
  return [git, (path) => (hasChoices(glob) || path.includes('[')) && shell(path)];
}

/** A backslash is git's escape to some and Windows' separator to others, so both readings count. */
function compile(written: string, caseBlind: boolean): Pattern {
  const negated = written.startsWith('!');
  const glob = written.slice(negated ? 1 : 0).normalize();
  const spellings = new Set([glob, glob.replaceAll('\\', '/')]);
  return { negated, readings: [...spellings].flatMap((each) => readingsOf(each, caseBlind)) };
}

const compiled = new WeakMap<readonly string[], Pattern[]>();

/** Whether one of the configuration's lists of patterns covers the file. The last one that matches decides. */
export function covers(configuration: Configuration, list: readonly string[], file: string): boolean {
  if (list.length === 0) return false;
  const hasShortName = process.platform === 'win32' && /~\w/.test(file);
  // macOS stores an accent apart from its letter.
  const path = pathWithin(dirname(configuration.file), hasShortName ? realPath(file) : file)?.normalize();
  if (!path) return false;
  const patterns = compiled.get(list) ?? list.map((each) => compile(each, ignoresCase(configuration.file)));
  compiled.set(list, patterns);
  return patterns.findLast(({ readings }) => readings.some((matches) => matches(path)))?.negated === false;
}

/** A pattern for one file or folder, from its path with forward slashes. */
export function patternFor(path: string): string {
  // A backslash would also be read as a separator, so a special character is put in brackets, or left open.
  const plain = path.replace(/[*?{}]/g, '[$&]').replace(/[\\|]|\[(?![*?{}]\])|(?<=[@+!])\(/g, '?');
  return /^[!#]|^[^/]*\/?$/.test(plain) ? `/${plain}` : plain;
}
