// Nearly every policy is plain XML: ASCII names, quoted values, comments, and the five entities. That is
// read and found well-formed in one pass. Anything else, right or wrong, is left for saxes to judge.
import { LIMITS } from '../../limits';
import { GRAMMAR } from '../grammar';
import type { Outline } from './outline';
import type { StartTag } from './start-tag';
import type { XmlAttribute } from './tree';
import { decodeValue } from './values';

/** Few enough to compare each with each. */
const MOST_ATTRIBUTES = 20;

const SPACE = '[ \\t\\r\\n]';
const NAME = '[A-Za-z_][\\w.:-]*';
const pseudoAttribute = (name: string, value: string): string => `${SPACE}+${name}=(?:"${value}"|'${value}')`;

const UNUSUAL_CHARACTER = /[^\t\n\r -\ud7ff\ue000-\ufffd]/;
const DECLARATION = new RegExp(
  `^<\\?xml${pseudoAttribute('version', '1\\.0')}(?:${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?(?:${pseudoAttribute('standalone', '(?:yes|no)')})?${SPACE}*\\?>`,
);
const SPACES = new RegExp(`${SPACE}*`, 'y');
const TAG_NAME = new RegExp(NAME, 'y');
const ATTRIBUTE = new RegExp(`(${SPACE}+)(${NAME})${SPACE}*=${SPACE}*(?:"([^"<]*)"|'([^'<]*)')`, 'y');
const ENDING = new RegExp(`${SPACE}*/?>`, 'y');
const REFERENCE = /&(?:amp;|lt;|gt;|quot;|apos;|#(\d+|x[\da-fA-F]+);)?/g;

const KNOWN_NAMES = new Map(
  Object.values(GRAMMAR).flatMap((element) =>
    [element, ...element.attributes].map(({ name }) => [name, name]),
  ),
);

/** The grammar's own string, which compares by identity. */
const unique = (name: string): string => KNOWN_NAMES.get(name) ?? name;

/** Where a sticky pattern's match ends, or -1. */
function past(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function hasPlainReferences(source: string): boolean {
  if (!source.includes('&')) return true;
  for (const [reference, digits] of source.matchAll(REFERENCE)) {
    const code = digits === undefined ? 0x20 : Number(`0${digits}`);
    if (reference === '&' || code > 0xffff || UNUSUAL_CHARACTER.test(String.fromCharCode(code))) return false;
  }
  return true;
}

function readPlainTag(text: string, start: number): StartTag | undefined {
  let offset = past(TAG_NAME, text, start + 1);
  if (offset < 0) return undefined;
  const tagName = unique(text.slice(start + 1, offset));
  const attributes: XmlAttribute[] = [];
  for (;;) {
    const end = past(ENDING, text, offset);
    // The tree lasts, so it gets a copy of the exact size, where an array that has grown reserves 17 places.
    if (end >= 0)
      return {
        name: tagName,
        attributes: attributes.slice(),
        end,
        ending: text[end - 2] === '/' ? '/>' : '>',
      };
    ATTRIBUTE.lastIndex = offset;
    const match = ATTRIBUTE.exec(text);
    if (!match || attributes.length === MOST_ATTRIBUTES) return undefined;
    const name = unique(match[2] ?? '');
    const source = match[3] ?? match[4] ?? '';
    if (!hasPlainReferences(source) || attributes.some((other) => other.name === name)) return undefined;
    const nameStart = offset + (match[1]?.length ?? 0);
    offset = ATTRIBUTE.lastIndex;
    attributes.push({
      start: nameStart,
      end: offset,
      name,
      nameSpan: { start: nameStart, end: nameStart + name.length },
      value: decodeValue(source),
      valueSpan: { start: offset - 1 - source.length, end: offset - 1 },
      quote: match[3] === undefined ? "'" : '"',
    });
  }
}

/** These two return the offset at which reading goes on, or -1. */
function pastText(text: string, start: number): number {
  const end = text.indexOf('<', start);
  const source = text.slice(start, end);
  return hasPlainReferences(source) && !source.includes(']]>') ? end : -1;
}

function pastEndTag(text: string, start: number, { tag: { name } }: Outline): number {
  if (!text.startsWith(name, start + 2)) return -1;
  const end = past(SPACES, text, start + 2 + name.length);
  return text[end] === '>' ? end + 1 : -1;
}

/** The root, if the text is plain and well-formed. Nothing says only that it is not both. */
export function readPlainOutline(text: string): Outline | undefined {
  if (UNUSUAL_CHARACTER.test(text)) return undefined;
  const open: Outline[] = [];
  let root: Outline | undefined;
  for (let offset = DECLARATION.exec(text)?.[0].length ?? 0; offset >= 0;) {
    const parent = open.at(-1);
    const start = past(SPACES, text, offset);
    if (start === text.length) return parent ? undefined : root;
    if (text[start] !== '<') {
      offset = parent ? pastText(text, start) : -1;
    } else if (text.startsWith('<!--', start)) {
      const dashes = text.indexOf('--', start + 4);
      offset = dashes >= 0 && text[dashes + 2] === '>' ? dashes + 3 : -1;
    } else if (parent && text[start + 1] === '/') {
      parent.end = offset = pastEndTag(text, start, parent);
      parent.closed = true;
      open.pop();
    } else {
      const tag = readPlainTag(text, start);
      if (!tag || (root && !parent) || open.length === LIMITS.nestingDepth.most) return undefined;
      const outline: Outline = { start, end: (offset = tag.end), tag, closed: false, children: [] };
      if (parent) parent.children.push(outline);
      else root = outline;
      if (tag.ending === '>') open.push(outline);
    }
  }
  return undefined;
}
