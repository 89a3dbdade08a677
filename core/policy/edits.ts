// Edits to a well-formed policy, in the file's own indentation, quotes and line ends.
import type { Edit, Span } from '../text/span';
import type { SectionKind } from './grammar';
import { childKind, rankIn } from './kinds';
import {
  deeper,
  indentOf,
  lineBreak,
  startOfBlanks,
  styleOf,
  withOwnLines,
  writeAttribute,
  writeElement,
  type NewElement,
} from './layout';
import { attributeOf, encodeValue, type XmlAttribute, type XmlElement } from './xml';

export type { NewElement };

export interface FileEdit extends Edit {
  readonly file: string;
}

/** Writes markup whose first line will stand at `indent`. */
type Writer = (indent: string | undefined) => string;

export function replaceIn({ document }: XmlElement, { start, end }: Span, text: string): FileEdit {
  return { file: document.file, start, end, text };
}

const insertAt = (near: XmlElement, offset: number, text: string): FileEdit =>
  replaceIn(near, { start: offset, end: offset }, text);

/** Adds children that belong side by side: after their like, and where the grammar wants them. */
export function insertChildren(parent: XmlElement, first: NewElement, ...more: NewElement[]): FileEdit {
  const style = styleOf(parent.document);
  return insertMarkup(parent, first.name, (indent) =>
    [first, ...more].map((child) => writeElement(child, style, indent)).join(lineBreak(style, indent)),
  );
}

/** Adds a child to a section or list of `parent`, which is made if it is not there. */
export function insertInto(
  parent: XmlElement,
  container: SectionKind | `${string}-list`,
  child: NewElement,
): FileEdit {
  const existing = parent.children.findLast(({ name }) => name === container);
  return existing
    ? insertChildren(existing, child)
    : insertChildren(parent, { name: container, children: [child] });
}

/** Puts markup where a child called `name` belongs. */
export function insertMarkup(parent: XmlElement, name: string, write: Writer): FileEdit {
  const { kind, children, document } = parent;
  const style = styleOf(document);
  const rank = (child: XmlElement): number => (kind ? rankIn(kind, child.kind) : 0);
  const wanted = kind ? rankIn(kind, childKind(kind, name)) : 0;
  const next = children.findIndex((child) => rank(child) > wanted);
  const previous = next === -1 ? children.at(-1) : children[next - 1];
  const sibling = previous ?? children[0];
  if (sibling) {
    const indent = indentOf(sibling);
    const offset = afterRemark(document.text, previous?.end ?? parent.startTag.end);
    return insertAt(parent, offset, lineBreak(style, indent) + write(indent));
  }
  const outer = indentOf(parent);
  const inner = deeper(style, outer);
  const content = lineBreak(style, inner) + write(inner) + lineBreak(style, outer);
  const { endTag, end } = parent;
  if (!endTag)
    return replaceIn(
      parent,
      { start: startOfBlanks(document.text, end - 2), end },
      `>${content}</${parent.name}>`,
    );
  const start = parent.start + document.text.slice(parent.start, endTag.start).trimEnd().length;
  return replaceIn(parent, { start, end: endTag.start }, content);
}

const REMARK = /[ \t]*<!--(?:(?!-->).)*-->(?=[ \t]*[\r\n])/y;

/** A comment at the end of a line stays with what it follows. */
export function afterRemark(text: string, offset: number): number {
  REMARK.lastIndex = offset;
  return REMARK.test(text) ? REMARK.lastIndex : offset;
}

export function removeElement(element: XmlElement): FileEdit {
  return replaceIn(element, withOwnLines(element.document.text, element), '');
}

export function renameElement(element: XmlElement, name: string): FileEdit[] {
  const inEndTag = element.endTag && {
    start: element.endTag.start + 2,
    end: element.endTag.start + 2 + element.name.length,
  };
  return [element.nameSpan, inEndTag].flatMap((span) => (span ? replaceIn(element, span, name) : []));
}

/** Turns `<a> </a>` into `<a/>`. */
export function emptyElement(element: XmlElement): FileEdit {
  const start = element.attributes.at(-1)?.end ?? element.nameSpan.end;
  return replaceIn(element, { start, end: element.end }, styleOf(element.document).selfClose);
}

/** Changes the attribute's value, or adds the attribute. */
export function setAttribute(element: XmlElement, name: string, value: string): FileEdit {
  const attribute = attributeOf(element, name);
  if (attribute) return replaceIn(element, attribute.valueSpan, encodeValue(value, attribute.quote));
  const offset = element.attributes.at(-1)?.end ?? element.nameSpan.end;
  return insertAt(element, offset, ` ${writeAttribute(name, value, styleOf(element.document))}`);
}

export function removeAttribute(element: XmlElement, attribute: XmlAttribute): FileEdit {
  const start = element.attributes[element.attributes.indexOf(attribute) - 1]?.end ?? element.nameSpan.end;
  return replaceIn(element, { start, end: attribute.end }, '');
}
