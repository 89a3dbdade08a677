import type { Span } from '../../text/span';
import { ROOT } from '../grammar';

const BEFORE_DECLARATION = /\s+|<!--[^]*?-->/y;
/** An unfinished declaration ends at the next `<`. A DOCTYPE is passed over piece by piece. */
const BEFORE_ROOT = /[^<]+|<!--[^]*?(?:-->|$)|<[?!][^<]*/y;
const DECLARATION = /<\?xml\s[^<>]*\?>/y;
const ROOT_START = /<([^\s<>/]+)/y;

function skip(piece: RegExp, text: string): number {
  let offset = 0;
  for (piece.lastIndex = 0; piece.test(text);) offset = piece.lastIndex;
  return offset;
}

/** Finds the XML declaration even behind blank lines or a comment, where XML does not allow it. */
export function findDeclaration(text: string): Span | undefined {
  const start = (DECLARATION.lastIndex = skip(BEFORE_DECLARATION, text));
  return DECLARATION.test(text) ? { start, end: DECLARATION.lastIndex } : undefined;
}

/** The rest may be half-typed or cut off. */
export function rootNameOf(text: string): string | undefined {
  ROOT_START.lastIndex = skip(BEFORE_ROOT, text);
  return ROOT_START.exec(text)?.[1];
}

export function isPolicyText(text: string): boolean {
  return rootNameOf(text) === ROOT;
}
