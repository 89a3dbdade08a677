import { XMLParser } from 'fast-xml-parser';
import { LIMITS } from '../../../../core/limits';
import { findExcess, findFault } from '../../../../core/policy/xml/fault';
import { findDeclaration } from '../../../../core/policy/xml/prolog';
import { decodeValue } from '../../../../core/policy/xml/values';
import { blank } from '../comments';
import type { Project, ProjectText } from '../project';

/** An element of a build file. */
export interface XmlNode {
  readonly name: string;
  readonly start: number;
  readonly attributes: Readonly<Record<string, string>>;
  /** Its own text and CDATA sections, trimmed. */
  readonly text: string;
  readonly children: readonly XmlNode[];
}

/** Build tools know HTML's entities and pass over a bare DOCTYPE. One that declares entities is refused. */
const TOLERATED = /&[a-z]\w{1,30};|<!DOCTYPE[^<>[]*>/gi;
/** The first two can hold what only looks like a processing instruction. */
const INSTRUCTION = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|(<\?[^]*?\?>)/g;

/** The parser makes a property of each name, and refuses such names as "constructor", so each gets a mark. */
const MARK = '@';
const OFFSETS = XMLParser.getMetaDataSymbol() as symbol;

interface Parsed {
  readonly '#text'?: string;
  readonly '#cdata'?: readonly Parsed[];
  readonly ':@'?: Record<string, string>;
  readonly [name: `${typeof MARK}${string}`]: readonly Parsed[];
  readonly [offsets: symbol]: { readonly startIndex: number } | undefined;
}

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: MARK,
  cdataPropName: '#cdata',
  ignorePiTags: true,
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
  jPath: false,
  maxNestedTags: LIMITS.nestingDepth.most,
  transformTagName: (name) => (name.startsWith(MARK) ? name : MARK + name),
});

const textIn = (part: Parsed): string => part['#cdata']?.[0]?.['#text'] ?? decodeValue(part['#text'] ?? '');

function nodesOf(parts: readonly Parsed[]): XmlNode[] {
  return parts.flatMap((part) => {
    const key = Object.keys(part).find((each): each is `@${string}` => each.startsWith(MARK));
    const content = key && part[key];
    if (!content) return [];
    return {
      name: key.slice(MARK.length),
      start: part[OFFSETS]?.startIndex ?? 0,
      attributes: part[':@'] ?? {},
      text: content.map(textIn).join('').trim(),
      children: nodesOf(content),
    };
  });
}

/** The root element. A file that is not well-formed becomes one of the project's problems. */
export function readXml(project: Project, source: ProjectText): XmlNode | undefined {
  const text = source.text.replace(TOLERATED, blank);
  const fault = findExcess(text) ?? findFault(text, findDeclaration(text));
  if (fault) {
    const cause =
      fault.kind === 'doctype' ? 'Its DOCTYPE declares entities, which are never read.' : fault.message;
    return project.complain(source.cite(fault.start), `It cannot be read as XML. ${cause}`);
  }
  // The parser would go wrong at a quote in an instruction.
  const plain = text.replace(INSTRUCTION, (piece, instruction?: string) =>
    instruction ? piece.replace(/["']/g, ' ') : piece,
  );
  return nodesOf(parser.parse(plain) as Parsed[])[0];
}

export const valueOf = ({ attributes }: XmlNode, name: string): string =>
  decodeValue(attributes[MARK + name] ?? '');

/** The elements at a path of names below `element`. */
export function elementsAt(element: XmlNode | undefined, ...path: string[]): XmlNode[] {
  return path.reduce(
    (parents, name) => parents.flatMap(({ children }) => children.filter((child) => child.name === name)),
    element ? [element] : [],
  );
}
