// Reads text that is not well-formed, as a policy is while it is being typed.
import { GRAMMAR } from '../grammar';
import { childKind, kindOf, type Nested } from '../kinds';
import type { Outline } from './outline';
import type { XmlAttribute } from './tree';
import { decodeValue } from './values';

interface Open extends Nested {
  readonly name: string;
  readonly outline: Outline;
}

/** What holds no element (comments and the like), an end tag with its name, or the `<` of a start tag. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<![^<>]*|<\/([^\s<>]*)\s*>?|</g;

/** Far deeper than any policy, and small enough that looking for an end tag's partner stays cheap. */
const DEEPEST_GUESS = 50;

export function recoverOutline(text: string): Outline | undefined {
  const top: Outline[] = [];
  const open: Open[] = [];
  const abandon = (depth: number, end: number): void =>
    open.splice(depth).forEach(({ outline }) => (outline.end = end));

  const markup = new RegExp(MARKUP);
  for (let match; open.length <= DEEPEST_GUESS && (match = markup.exec(text));) {
    const { 0: piece, 1: closedName, index: start } = match;
    if (closedName !== undefined) {
      const depth = open.findLastIndex(({ name }) => name === closedName);
      if (depth === -1) continue;
      abandon(depth + 1, start);
      Object.assign(open.pop()?.outline ?? {}, { end: markup.lastIndex, hasEndTag: true });
    } else if (piece === '<') {
      const { outline, opens } = readStartTag(text, start);
      const { name, end } = outline;
      markup.lastIndex = end;
      if (isAnotherLike(open, name)) abandon(open.length - 1, start);
      const parent = open.at(-1);
      (parent?.outline.children ?? top).push(outline);
      const kind = kindOf(name, parent);
      const takesContent = kind === undefined || GRAMMAR[kind].content !== 'empty';
      if (opens && takesContent) open.push({ name, kind, parent, outline });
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

const NAME = /[^\s<>/="']*/y;
const ATTRIBUTE = /([\s/]*)([^\s<>/="']+)(\s*=(?:\s*(?=["']))?)?/y;
const ENDING = /\s*(\/?>)?/y;
const UNQUOTED = /[^\s<>/]*/y;
/** A value whose closing quote is missing stops before the tag's end, or with its line. */
const UNCLOSED = /(?:(?!\/?>[ \t]*(?:[<\r\n]|$))[^<\r\n])*/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

const endOf = (pattern: RegExp, text: string, offset: number): number =>
  offset + (matchAt(pattern, text, offset)?.[0].length ?? 0);

const CLOSED = { '"': /[^"<]*(?=")/y, "'": /[^'<]*(?=')/y };

function readAttribute(text: string, start: number, name: string, equals: string): XmlAttribute {
  const nameSpan = { start, end: start + name.length };
  const opening = nameSpan.end + equals.length;
  const next = text[opening];
  const quote = equals !== '' && (next === '"' || next === "'") ? next : '';
  const valueStart = opening + quote.length;
  const closed = quote === '' ? null : matchAt(CLOSED[quote], text, valueStart);
  let valueEnd = valueStart;
  if (closed) valueEnd += closed[0].length;
  else if (equals !== '') valueEnd = endOf(quote === '' ? UNQUOTED : UNCLOSED, text, valueStart);
  return {
    start,
    end: closed ? valueEnd + 1 : valueEnd,
    name,
    nameSpan,
    value: decodeValue(text.slice(valueStart, valueEnd)),
    valueSpan: { start: valueStart, end: valueEnd },
    quote,
  };
}

/** Reads the tag whose `<` is at `start`, however much of it is there. */
function readStartTag(text: string, start: number): { outline: Outline; opens: boolean } {
  let offset = endOf(NAME, text, start + 1);
  const name = text.slice(start + 1, offset);
  const attributes: XmlAttribute[] = [];
  for (let match; name !== '' && (match = matchAt(ATTRIBUTE, text, offset));) {
    const attribute = readAttribute(text, offset + (match[1]?.length ?? 0), match[2] ?? '', match[3] ?? '');
    attributes.push(attribute);
    offset = attribute.end;
  }
  const [rest = '', ending] = matchAt(ENDING, text, offset) ?? [];
  const end = offset + rest.length;
  const outline = { name, attributes, start, startTagEnd: end, end, hasEndTag: false, children: [] };
  return { outline, opens: ending === '>' };
}
