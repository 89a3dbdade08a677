import { GRAMMAR } from '../grammar';
import { childKind, kindOf, type Nested } from '../kinds';
import type { Outline } from './outline';
import { readStartTag } from './start-tag';

interface Open extends Nested {
  readonly name: string;
  readonly outline: Outline;
}

/** What holds no element (comments and the like), an end tag with its name, or the `<` of a start tag. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<![^<>]*|<\/([^\s<>]*)\s*>?|</g;

/** Far deeper than any policy, and small enough that looking for an end tag's partner stays cheap. */
const DEEPEST_GUESS = 50;

/** The outline of any text, even half-typed. */
export function recoverOutline(text: string, wellFormed: boolean): Outline | undefined {
  const top: Outline[] = [];
  const open: Open[] = [];
  const abandon = (depth: number, end: number): void =>
    open.splice(depth).forEach(({ outline }) => (outline.end = end));

  const markup = new RegExp(MARKUP);
  for (let match; (wellFormed || open.length <= DEEPEST_GUESS) && (match = markup.exec(text));) {
    const { 0: piece, 1: closedName, index: start } = match;
    if (closedName !== undefined) {
      const depth = open.findLastIndex(({ name }) => name === closedName);
      if (depth === -1) continue;
      abandon(depth + 1, start);
      Object.assign(open.pop()?.outline ?? {}, { end: markup.lastIndex, closed: true });
    } else if (piece === '<') {
      const tag = readStartTag(text, start);
      const { name, end, ending } = tag;
      markup.lastIndex = end;
      if (!wellFormed && isAnotherLike(open, name)) abandon(open.length - 1, start);
      const parent = open.at(-1);
      const outline: Outline = { start, end, tag, closed: false, children: [] };
      (parent?.outline.children ?? top).push(outline);
      const kind = kindOf(name, parent);
      const takesContent = wellFormed || kind === undefined || GRAMMAR[kind].content !== 'empty';
      if (ending === '>' && takesContent) open.push({ name, kind, parent, outline });
    }
  }
  abandon(0, text.length);
  return top.find(({ children }) => children.length > 0) ?? top[0];
}

/** Whether the element belongs beside the open one rather than in it, as a `<tag>` after an unclosed `<tag>` does. */
function isAnotherLike(open: readonly Open[], name: string): boolean {
  const [outer, inner] = [open.at(-2)?.kind, open.at(-1)?.kind];
  if (outer === undefined || childKind(outer, name) === undefined) return false;
  return inner === undefined || childKind(inner, name) === undefined;
}
