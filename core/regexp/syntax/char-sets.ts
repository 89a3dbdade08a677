import type { Flags } from './reader';
import type { CharSet } from './tree';

export const ANYTHING: CharSet = () => true;
export const NOTHING: CharSet = () => false;

export function not(set: CharSet): CharSet {
  return (codePoint) => !set(codePoint);
}

export function anyOf(sets: readonly CharSet[]): CharSet {
  return (codePoint) => sets.some((set) => set(codePoint));
}

export function oneOf(characters: string): CharSet {
  return (codePoint) => codePoint >= 0 && characters.includes(String.fromCodePoint(codePoint));
}

/** The characters that a JavaScript pattern matches. It is compiled on first use: Unicode tables are slow to load. */
export function matching(source: string): CharSet {
  let pattern: RegExp | undefined;
  return (codePoint) => (pattern ??= new RegExp(source, 'u')).test(String.fromCodePoint(codePoint));
}

export function lineEnds(flags: Flags): CharSet {
  return flags.includes('d') ? LINE_FEED : LINE_ENDS;
}

export const LINE_FEED = oneOf('\n');
const LINE_ENDS = oneOf('\n\r\u0085\u2028\u2029');

/** Java maps case one character to one, so "ß" has no upper case, and "İ" has a plain "i" for its lower. */
function toUpper(codePoint: number): number {
  const [first, second] = String.fromCodePoint(codePoint).toUpperCase();
  return second === undefined ? (first?.codePointAt(0) ?? codePoint) : codePoint;
}

function toLower(codePoint: number): number {
  return String.fromCodePoint(codePoint).toLowerCase().codePointAt(0) ?? codePoint;
}

const keepCase = (codePoint: number): number => codePoint;
const foldAscii = (codePoint: number): number => (codePoint < 0x80 ? toLower(codePoint) : codePoint);
const foldUnicode = (codePoint: number): number => toLower(toUpper(codePoint));

/** Maps characters that count as equal under these flags to the same one. */
export function caseFolding(flags: Flags): (codePoint: number) => number {
  if (!flags.includes('i')) return keepCase;
  return flags.includes('u') ? foldUnicode : foldAscii;
}

/** Equal ASCII literals share one set, so that a pattern's alphabet has no repeats to test. */
const asciiLiterals = new Map([keepCase, foldAscii, foldUnicode].map((fold) => [fold, [] as CharSet[]]));

export function literalSet(literal: number, flags: Flags): CharSet {
  const fold = caseFolding(flags);
  const folded = fold(literal);
  const shared = (folded < 0x80 && asciiLiterals.get(fold)) || [];
  return (shared[folded & 0x7f] ??= (codePoint) => fold(codePoint) === folded);
}

export function rangeSet(from: number, to: number, flags: Flags): CharSet {
  const inside: CharSet = (codePoint) => from <= codePoint && codePoint <= to;
  if (!flags.includes('i')) return inside;
  const lastCased = flags.includes('u') ? Infinity : 0x7f;
  return (codePoint) =>
    inside(codePoint) ||
    (codePoint <= lastCased && (inside(toUpper(codePoint)) || inside(foldUnicode(codePoint))));
}
