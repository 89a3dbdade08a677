import type { Span } from '../text/span';
import { encodeValue, type PolicyDocument, type XmlElement } from './xml';

export interface NewElement {
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string>>;
  readonly children?: readonly NewElement[];
}

/** How a file is written, so that what we add looks like the rest. */
export interface Style {
  readonly lineEnd: string;
  readonly indentUnit: string;
  readonly quote: string;
  readonly selfClose: string;
}

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';
const isBreak = (character: string | undefined): boolean => character === '\n' || character === '\r';

export function startOfBlanks(text: string, offset: number): number {
  for (let code; (code = text.charCodeAt(offset - 1)) === 0x20 || code === 0x09;) offset--;
  return offset;
}

/** The whitespace before `offset`, if nothing else precedes it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  const start = startOfBlanks(text, offset);
  return start === 0 || isBreak(text[start - 1]) ? text.slice(start, offset) : undefined;
}

export const indentOf = ({ document, start }: XmlElement): string | undefined =>
  indentAt(document.text, start);

/** Widens a span to its whole lines when it has them to itself. */
export function withOwnLines(text: string, { start, end }: Span): Span {
  let after = end;
  while (isBlank(text[after])) after++;
  if (indentAt(text, start) === undefined || !isBreak(text[after])) return { start, end };
  return { start: startOfBlanks(text, start), end: after + (text.startsWith('\r\n', after) ? 2 : 1) };
}

const styles = new WeakMap<PolicyDocument, Style>();

export function styleOf(document: PolicyDocument): Style {
  const style = styles.get(document) ?? detectStyle(document);
  styles.set(document, style);
  return style;
}

function detectStyle({ text, elements }: PolicyDocument): Style {
  const [steps, quotes, endings] = [new Votes(), new Votes(), new Votes()];
  let parent: XmlElement | undefined;
  let outer: string | undefined;
  for (const element of elements) {
    const inner = indentOf(element);
    if (element.parent !== parent) outer = (parent = element.parent) && indentOf(parent);
    if (inner && outer !== undefined && inner.length > outer.length) steps.add(inner.slice(outer.length));
    const first = element.attributes[0];
    if (first?.quote) quotes.add(first.quote);
    if (first && !element.endTag) endings.add(text.endsWith(' />', element.end) ? ' />' : '/>');
  }
  return {
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
    indentUnit: steps.winner ?? '  ',
    quote: quotes.winner ?? '"',
    selfClose: endings.winner ?? '/>',
  };
}

class Votes {
  private readonly counts = new Map<string, { item: string; count: number }>();
  /** Nearly every vote is the same as the last. */
  private last: { item: string; count: number } | undefined;

  add(item: string): void {
    if (this.last?.item !== item)
      this.counts.set(item, (this.last = this.counts.get(item) ?? { item, count: 0 }));
    this.last.count++;
  }

  get winner(): string | undefined {
    return [...this.counts.values()].sort((a, b) => b.count - a.count)[0]?.item;
  }
}

export function writeAttribute(name: string, value: string, { quote }: Style): string {
  return `${name}=${quote}${encodeValue(value, quote)}${quote}`;
}

/** What goes before something that stands at `indent`; nothing where the file has it all on one line. */
export function lineBreak(style: Style, indent: string | undefined): string {
  return indent === undefined ? '' : style.lineEnd + indent;
}

export function deeper(style: Style, indent: string | undefined): string | undefined {
  return indent === undefined ? undefined : indent + style.indentUnit;
}

/** The first line is not indented. */
export function writeElement(
  { name, attributes = {}, children = [] }: NewElement,
  style: Style,
  indent: string | undefined,
): string {
  const start = [
    `<${name}`,
    ...Object.entries(attributes).map(([key, value]) => writeAttribute(key, value, style)),
  ].join(' ');
  if (children.length === 0) return start + style.selfClose;
  const inner = deeper(style, indent);
  const content = children.map((child) => lineBreak(style, inner) + writeElement(child, style, inner));
  return `${start}>${content.join('')}${lineBreak(style, indent)}</${name}>`;
}
