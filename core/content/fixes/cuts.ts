// How much of the spacing and punctuation around a lost thing goes with it.
import type { Finding } from '../../judge/finding';
import type { Edit, Span } from '../../text/span';
import { lostTag } from '../kinds';

export interface Cut extends Span {
  readonly within: 'content' | 'tag' | 'css' | 'css-list' | 'whole-lines';
}

export const BLANK = ' \t';
const WHITESPACE = ' \t\n\r\f';

export function skipForward(text: string, offset: number, characters: string): number {
  while (offset < text.length && characters.includes(text.charAt(offset))) offset++;
  return offset;
}

export function skipBack(text: string, offset: number, characters: string): number {
  while (offset > 0 && characters.includes(text.charAt(offset - 1))) offset--;
  return offset;
}

/** The loss with the `;` or `,` that follows it. */
export function takeSeparator(html: string, loss: Finding): Cut {
  const { start, end, code, subject } = loss;
  const next = skipForward(html, end, WHITESPACE);
  if (lostTag(html, loss) !== undefined) return { start, end, within: 'content' };
  if (subject.kind === 'attribute') return { start, end, within: 'tag' };
  if (!code.startsWith('css-') && subject.kind !== 'css-declaration')
    return { start, end, within: 'content' };
  // The declaration stays, and needs its `;`.
  if (code === 'css-important-removed') return { start, end, within: 'css' };
  const inList = subject.kind === 'css-selector' || subject.kind === 'css-media';
  if (inList && !/[{}]/.test(html.charAt(end - 1))) {
    return { start, end: html[next] === ',' ? next + 1 : end, within: 'css-list' };
  }
  return { start, end: html[next] === ';' && code !== 'css-comment-removed' ? next + 1 : end, within: 'css' };
}

export function closeGap(html: string, cut: Cut): Edit {
  switch (cut.within) {
    case 'tag':
      return closeGapInTag(html, cut);
    case 'css':
      return closeGapInCss(html, cut);
    case 'css-list':
      return closeGapInList(html, cut);
    default:
      return { start: cut.start, end: cut.end, text: '' };
  }
}

function closeGapInTag(html: string, { start, end }: Span): Edit {
  const previousEnd = skipBack(html, start, WHITESPACE);
  const next = html.charAt(end);
  // After an unquoted value, "/" would become part of it.
  const mayTouch =
    WHITESPACE.includes(next) || next === '>' || (next === '/' && !endsUnquoted(html, previousEnd));
  return { start: mayTouch ? previousEnd : start, end, text: '' };
}

function endsUnquoted(html: string, end: number): boolean {
  return !/(?:["']|<[^\s<=]+)$/.test(html.slice(Math.max(0, end - 40), end));
}

function closeGapInCss(html: string, { start, end }: Span): Edit {
  const previousEnd = skipBack(html, start, BLANK);
  const nextStart = skipForward(html, end, BLANK);
  const isFirst = previousEnd === start || /["'\n\r]/.test(html.charAt(previousEnd - 1));
  // In `p {x: y }` the last declaration takes the space before it, and in `a: b;x: y; c: d` none.
  if (isFirst && html[start - 1] !== ';') return { start, end: nextStart, text: '' };
  return { start: previousEnd, end, text: '' };
}

function closeGapInList(html: string, { start, end }: Span): Edit {
  if (html[end - 1] === ',') return { start, end: skipForward(html, end, WHITESPACE), text: '' };
  const previousEnd = skipBack(html, start, WHITESPACE);
  return { start: html[previousEnd - 1] === ',' ? previousEnd - 1 : start, end, text: '' };
}
