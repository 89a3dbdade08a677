// Edits that rearrange a well-formed policy. Comments travel with the element that they describe.
import type { Span } from '../text/span';
import { afterRemark, insertMarkup, removeElement, replaceIn, type FileEdit } from './edits';
import { rankIn } from './kinds';
import { deeper, indentAt, indentOf, lineBreak, styleOf, withOwnLines } from './layout';
import type { XmlElement } from './xml';

/** The source of a span, with its later lines shifted for a first line that stands at `indent`. */
function reindent(text: string, { start, end }: Span, indent: string | undefined): string {
  const [source, old] = [text.slice(start, end), indentAt(text, start)];
  if (old === undefined || indent === undefined) return source;
  // Quoted values are passed over, because the whitespace in them has meaning.
  return source.replace(
    /=\s*(?:"[^"<]*"|'[^'<]*')|(\r\n?|\n)([ \t]+|(?=<))/g,
    (piece, lineEnd?: string, blanks?: string) =>
      lineEnd !== undefined && blanks?.startsWith(old) ? lineEnd + indent + blanks.slice(old.length) : piece,
  );
}

function trimmed(text: string, { start, end }: Span): Span {
  const source = text.slice(start, end);
  return { start: end - source.trimStart().length, end: start + source.trimEnd().length };
}

/** An element with the comments above it and the one that ends its line. */
function blockOf(element: XmlElement, index = element.parent?.children.indexOf(element) ?? 0): Span {
  const {
    document: { text },
    parent,
  } = element;
  const before = parent?.children[index - 1]?.end ?? parent?.startTag.end ?? element.start;
  return trimmed(text, { start: afterRemark(text, before), end: afterRemark(text, element.end) });
}

function cut(element: XmlElement, block: Span): FileEdit {
  return replaceIn(element, withOwnLines(element.document.text, block), '');
}

function wrap({ document }: XmlElement, block: Span, container: string, indent: string | undefined): string {
  const style = styleOf(document);
  const inner = deeper(style, indent);
  return `<${container}>${lineBreak(style, inner)}${reindent(document.text, block, inner)}${lineBreak(style, indent)}</${container}>`;
}

function copyTo(element: XmlElement, parent: XmlElement, block: Span): FileEdit {
  return insertMarkup(parent, element.name, (indent) => reindent(element.document.text, block, indent));
}

export function moveElement(element: XmlElement, parent: XmlElement): FileEdit[] {
  const block = blockOf(element);
  return [cut(element, block), copyTo(element, parent, block)];
}

/** Copies an element into the section or list called `container` under `owner`, which is made if it is not there. */
export function copyInto(
  element: XmlElement,
  owner: XmlElement,
  container: string,
  block: Span = element,
): FileEdit {
  const existing = owner.children.findLast(({ name }) => name === container);
  return existing
    ? copyTo(element, existing, block)
    : insertMarkup(owner, container, (indent) => wrap(element, block, container, indent));
}

export function moveInto(element: XmlElement, owner: XmlElement, container: string): FileEdit[] {
  const block = blockOf(element);
  const wrapsInPlace = element.parent === owner && !owner.children.some(({ name }) => name === container);
  return wrapsInPlace
    ? [replaceIn(element, block, wrap(element, block, container, indentOf(element)))]
    : [cut(element, block), copyInto(element, owner, container, block)];
}

/** Moves the content of `element` to the end of its earlier twin, and removes it. */
export function mergeInto(element: XmlElement, twin: XmlElement): FileEdit[] {
  const {
    document: { text },
    startTag,
    endTag,
    children,
  } = element;
  const content = trimmed(text, { start: startTag.end, end: endTag?.start ?? startTag.end });
  if (content.start >= content.end) return [removeElement(element)];
  const name = (twin.children.at(-1) ?? children[0] ?? element).name;
  return [insertMarkup(twin, name, (indent) => reindent(text, content, indent)), removeElement(element)];
}

/** Puts the children in the grammar's order. Those that have no place in it stay where they are. */
export function sortChildren(parent: XmlElement): FileEdit[] {
  const slots = parent.children
    .map((child, index) => ({
      block: blockOf(child, index),
      rank: parent.kind ? rankIn(parent.kind, child.kind) : -1,
    }))
    .filter(({ rank }) => rank !== -1);
  return slots
    .toSorted((a, b) => a.rank - b.rank)
    .flatMap(({ block }, index) => {
      const slot = slots[index]?.block;
      return slot && slot !== block
        ? replaceIn(parent, slot, parent.document.text.slice(block.start, block.end))
        : [];
    });
}
