import { inOnePiece, lengthOf } from '../text/strings';
import type { Text } from './tree';

const LINE_STARTS: string[] = [];
const DEEPEST = 200;

/** Most text nodes are a line break and spaces before a tag. They share their text, and need no decoding. */
export function readIndentation(html: string, start: number): Text | undefined {
  if (html.charCodeAt(start) !== 0x0a) return undefined;
  const last = html.length - 1;
  let end = start + 1;
  while (end < last && html.charCodeAt(end) === 0x20) end++;
  const depth = end - start - 1;
  if (end >= last || html.charCodeAt(end) !== 0x3c || depth > DEEPEST) return undefined;
  while (LINE_STARTS.length <= depth) LINE_STARTS.push(inOnePiece('\n'.padEnd(LINE_STARTS.length + 1)));
  return { kind: 'text', start, end, data: LINE_STARTS[depth] ?? '', form: 'decoded', isBlank: true };
}

/** Quick, and true of all that `readIndentation` gives. */
export function isIndentation(text: string): boolean {
  const depth = lengthOf(text) - 1;
  return depth >= 0 && depth < LINE_STARTS.length && LINE_STARTS[depth] === text;
}
