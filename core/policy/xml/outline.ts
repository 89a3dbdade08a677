import { XMLParser } from 'fast-xml-parser';
import { LIMITS } from '../../limits';

/** The shape of the tree: where each element starts and ends. */
export interface Outline {
  readonly start: number;
  end: number;
  /** False for an element whose end tag was never written. */
  closed: boolean;
  readonly children: Outline[];
}

const ELEMENT = 'element';
const OFFSETS = XMLParser.getMetaDataSymbol() as symbol;

interface ParsedNode {
  readonly [ELEMENT]?: ParsedNode[];
  readonly [offsets: symbol]: { startIndex: number; endIndex: number } | undefined;
}

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  processEntities: false,
  parseTagValue: false,
  ignorePiTags: true,
  jPath: false,
  maxNestedTags: LIMITS.nestingDepth.most,
  // The parser makes a property of each name, and refuses such names as "constructor".
  transformTagName: (name) => (name.endsWith('/') ? `${ELEMENT}/` : ELEMENT),
});

function toOutlines(nodes: readonly ParsedNode[]): Outline[] {
  const outlines: Outline[] = [];
  for (const { [ELEMENT]: children, [OFFSETS]: offsets } of nodes) {
    if (!children || !offsets) continue;
    outlines.push({
      start: offsets.startIndex,
      end: offsets.endIndex,
      closed: true,
      children: toOutlines(children),
    });
  }
  return outlines;
}

/** Only for well-formed text. Gives nothing where the parser would go wrong: at a quote in a processing instruction. */
export function parseOutline(text: string): Outline | undefined {
  if (/<\?(?!xml\s)/.test(text)) return undefined;
  return toOutlines(parser.parse(text) as ParsedNode[])[0];
}
