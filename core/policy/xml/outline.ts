// fast-xml-parser reads every well-formed text. It tells where elements stand; their attributes are looked up.
import { XMLParser } from 'fast-xml-parser';
import { LIMITS } from '../../limits';
import type { XmlAttribute } from './tree';
import { decodeValue } from './values';

/** An element as it is written, before the grammar gives it a role. */
export interface Outline {
  readonly name: string;
  readonly attributes: readonly XmlAttribute[];
  readonly start: number;
  readonly startTagEnd: number;
  end: number;
  hasEndTag: boolean;
  readonly children: Outline[];
}

/** The parser makes a property of each name, and refuses such names as "constructor", so each gets a mark. */
const MARK = '@';
const OFFSETS = XMLParser.getMetaDataSymbol() as symbol;

interface Parsed {
  readonly ':@'?: Readonly<Record<string, string>>;
  readonly [name: `${typeof MARK}${string}`]: readonly Parsed[];
  readonly [offsets: symbol]: { readonly startIndex: number; readonly endIndex: number } | undefined;
}

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: MARK,
  transformTagName: (name) => (name.startsWith(MARK) ? name : MARK + name),
  // Text has no offsets in the parse, so it is left for `textRunsOf`.
  tagValueProcessor: () => '',
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
  jPath: false,
  maxNestedTags: LIMITS.nestingDepth.most,
});

/** A processing instruction or a DOCTYPE, behind the two things that can hold what only looks like one. */
const INSTRUCTION =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|(<\?[^]*?\?>|<!DOCTYPE[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>)/g;

/** The root of a text in which `findFault` finds none. */
export function parseOutline(text: string): Outline | undefined {
  // The parser would go wrong at a lone quote in an instruction.
  const blanked = text.replace(INSTRUCTION, (piece, instruction?: string) =>
    instruction ? ' '.repeat(piece.length) : piece,
  );
  return outlinesOf(parser.parse(blanked) as Parsed[], text)[0];
}

function outlinesOf(nodes: readonly Parsed[], text: string): Outline[] {
  const outlines: Outline[] = [];
  for (const node of nodes) {
    const offsets = node[OFFSETS];
    if (!offsets) continue;
    const { startIndex: start, endIndex: end } = offsets;
    const key = Object.keys(node)[0] as `${typeof MARK}${string}`;
    const name = key.slice(MARK.length);
    let offset = start + 1 + name.length;
    const attributes = Object.entries(node[':@'] ?? {}).map(([marked, source]) => {
      const attribute = locateAttribute(text, offset, marked.slice(MARK.length), source);
      offset = attribute.end;
      return attribute;
    });
    const startTagEnd = text.indexOf('>', offset) + 1;
    const children = outlinesOf(node[key] ?? [], text);
    outlines.push({ name, attributes, start, startTagEnd, end, hasEndTag: end > startTagEnd, children });
  }
  return outlines;
}

const QUOTE = /["']/g;

function locateAttribute(text: string, from: number, name: string, source: string): XmlAttribute {
  const start = (QUOTE.lastIndex = text.indexOf(name, from));
  QUOTE.test(text);
  const valueStart = QUOTE.lastIndex;
  const quote = text[valueStart - 1] === '"' ? '"' : "'";
  const valueEnd = text.indexOf(quote, valueStart);
  return {
    start,
    end: valueEnd + 1,
    name,
    nameSpan: { start, end: start + name.length },
    value: decodeValue(source),
    valueSpan: { start: valueStart, end: valueEnd },
    quote,
  };
}
