import type { Span } from '../../text/span';
import type { XmlElement } from './tree';
import { decodeValue } from './values';

export interface TextRun extends Span {
  readonly value: string;
}

const GAP_PIECE = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[([^]*?)\]\]>|[^<]+/g;
const VISIBLE = /[^ \t\r\n]/;

/** The text and CDATA sections directly inside an element. Runs of only whitespace are left out unless asked for. */
export function textRunsOf(element: XmlElement, withWhitespace = false): TextRun[] {
  const { document, startTag, endTag, children } = element;
  const runs: TextRun[] = [];
  for (let next = 0; endTag && next <= children.length; next++) {
    const start = (children[next - 1] ?? startTag).end;
    const source = document.text.slice(start, (children[next] ?? endTag).start);
    if (!withWhitespace && !VISIBLE.test(source)) continue;
    for (const { 0: piece, 1: cdata, index } of source.matchAll(GAP_PIECE)) {
      const value = cdata ?? (piece.startsWith('<') ? '' : decodeValue(piece));
      if (withWhitespace ? value === '' : !VISIBLE.test(value)) continue;
      runs.push({ start: start + index, end: start + index + piece.length, value });
    }
  }
  return runs;
}

export function textOf(element: XmlElement): string {
  return textRunsOf(element)
    .map(({ value }) => value)
    .join('')
    .trim();
}

/** Whitespace and comments count, as they do in Java's DOM. */
export function hasChildNodes({ document, startTag, endTag, children }: XmlElement): boolean {
  if (children.length > 0) return true;
  if (!endTag) return false;
  return document.text.slice(startTag.end, endTag.start).replaceAll('<![CDATA[]]>', '') !== '';
}
