import type { Span } from '../../text/span';
import type { XmlElement } from './tree';
import { decodeValue } from './values';

export interface TextRun extends Span {
  readonly value: string;
}

const GAP_PIECE = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[([^]*?)\]\]>|[^<]+/g;
const VISIBLE = /[^ \t\r\n]/;

/** The stretches of an element's content before, between and after its child elements. */
function gapsOf({ startTag, endTag, children }: XmlElement): Span[] {
  if (!endTag) return [];
  const starts = [startTag.end, ...children.map(({ end }) => end)];
  return starts.map((start, index) => ({ start, end: (children[index] ?? endTag).start }));
}

/** The text and CDATA sections directly inside an element. Runs of only whitespace are left out unless asked for. */
export function textRunsOf(element: XmlElement, withWhitespace = false): TextRun[] {
  const runs: TextRun[] = [];
  for (const gap of gapsOf(element)) {
    const source = element.document.text.slice(gap.start, gap.end);
    if (!withWhitespace && !VISIBLE.test(source)) continue;
    for (const { 0: piece, 1: cdata, index } of source.matchAll(GAP_PIECE)) {
      const value = cdata ?? (piece.startsWith('<') ? '' : decodeValue(piece));
      if (withWhitespace ? value === '' : !VISIBLE.test(value)) continue;
      runs.push({ start: gap.start + index, end: gap.start + index + piece.length, value });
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
