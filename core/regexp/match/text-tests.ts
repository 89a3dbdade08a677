// Steps through UTF-16 text by code point, as Java does.
import { matching } from '../syntax/char-sets';
import type { CharSet } from '../syntax/tree';

const isMark = matching('\\p{Mn}');
const isBase = matching('[\\p{L}\\p{Nd}]');

export function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** The offset of the character before `index`. */
export function stepBack(value: string, index: number): number {
  return index - widthOf(value.codePointAt(index - 2) ?? 0);
}

/** An accent belongs to a word when it sits on a letter or digit. */
function isInWord(value: string, index: number, unitIndex: number, isWord: CharSet): boolean {
  const codePoint = value.codePointAt(index);
  if (codePoint === undefined) return false;
  if (isWord(codePoint)) return true;
  if (!isMark(codePoint)) return false;
  let base = unitIndex;
  while (base > 0 && isMark(value.codePointAt(base) ?? 0)) base--;
  return isBase(value.codePointAt(base) ?? 0);
}

export function isBoundary(value: string, index: number, isWord: CharSet): boolean {
  return isInWord(value, stepBack(value, index), index - 1, isWord) !== isInWord(value, index, index, isWord);
}

/** Where a repeat of `value.slice(start, end)` that begins at `index` ends, or -1 if there is none. */
export function matchCopy(
  value: string,
  index: number,
  start: number,
  end: number,
  fold: (codePoint: number) => number,
): number {
  if (start < 0 || index + end - start > value.length) return -1;
  for (let offset = 0; offset < end - start;) {
    const original = value.codePointAt(start + offset) ?? 0;
    if (fold(original) !== fold(value.codePointAt(index + offset) ?? 0)) return -1;
    offset += widthOf(original);
  }
  return index + end - start;
}
