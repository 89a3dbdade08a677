import { firstIndex } from '../../text/lists';
import type { Edit, Place, Span } from '../../text/span';
import type { ElementKind } from '../grammar';
import type { LoadingTraits } from '../loading-traits';

/** How a policy's file is saved. Text that came from no file has none. */
export interface Storage {
  /** Lower case, such as `utf-8` or `utf-16le`. */
  readonly name: string;
  readonly byteOrderMark: boolean;
  /** Set when UTF-8's mark stands before a declaration of something else: reads a piece of the text as that. */
  readonly asDeclared?: (source: string) => string;
}

export interface PolicyDocument {
  readonly file: string;
  readonly text: string;
  readonly storage: Storage | undefined;
  /** With a `fault`, the tree is a best effort. */
  readonly root: XmlElement | undefined;
  /** Every element, in source order. */
  readonly elements: readonly XmlElement[];
  /** Without those that are passed over. */
  readonly byKind: ReadonlyMap<ElementKind | undefined, readonly XmlElement[]>;
  /** Elements that have a kind, but stand in or are a section or list that the engine does not read. */
  readonly passedOver: ReadonlySet<XmlElement>;
  /** Absent for a document that is read for its text alone. */
  readonly traits: LoadingTraits | undefined;
  readonly declaration: Span | undefined;
  /** The first reason why the text cannot be read as XML. */
  readonly fault: XmlFault | undefined;
}

export interface XmlFault extends Span {
  readonly kind: 'malformed' | 'doctype' | 'limit';
  readonly message: string;
  readonly fix?: Edit & { readonly title: string };
}

/** Spans the start tag, the content and the end tag. */
export interface XmlElement extends Span {
  readonly document: PolicyDocument;
  readonly name: string;
  /** Its role in the grammar; absent where it has none. */
  readonly kind: ElementKind | undefined;
  readonly nameSpan: Span;
  readonly startTag: Span;
  /** Absent when the element closes itself, or was never closed. */
  readonly endTag: Span | undefined;
  readonly attributes: readonly XmlAttribute[];
  readonly parent: XmlElement | undefined;
  readonly children: readonly XmlElement[];
}

/** Spans `name="value"`. */
export interface XmlAttribute extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  /** With references decoded and whitespace normalised. */
  readonly value: string;
  /** Inside the quotes. In half-typed text it may be empty and stand at the attribute's end. */
  readonly valueSpan: Span;
  /** Empty while the quotes have not been typed. */
  readonly quote: '"' | "'" | '';
}

export function ofKind({ byKind }: PolicyDocument, kind: ElementKind): readonly XmlElement[] {
  return byKind.get(kind) ?? [];
}

export function attributeOf(element: XmlElement, name: string): XmlAttribute | undefined {
  return element.attributes.find((attribute) => attribute.name === name);
}

/** AntiSamy makes no difference between an absent attribute and an empty one. */
export function valueOf(element: XmlElement, name: string): string {
  return attributeOf(element, name)?.value ?? '';
}

/** By default, the start tag. */
export function placeOf(element: XmlElement, { start, end }: Span = element.startTag): Place {
  return { file: element.document.file, start, end };
}

/** An attribute's value; the whole attribute when it is empty; the element's name when it is absent. */
export function placeOfValue(element: XmlElement, name: string): Place {
  const attribute = attributeOf(element, name);
  return placeOf(element, attribute?.value ? attribute.valueSpan : (attribute ?? element.nameSpan));
}

/** The elements of one kind that are read, anywhere below `element`, in source order. */
export function descendantsOf(
  element: XmlElement,
  kind: ElementKind,
  found: XmlElement[] = [],
): XmlElement[] {
  for (const child of element.children) {
    if (element.document.passedOver.has(child)) continue;
    if (child.kind === kind) found.push(child);
    descendantsOf(child, kind, found);
  }
  return found;
}

/** The innermost element around a cursor. */
export function elementAt(document: PolicyDocument, offset: number): XmlElement | undefined {
  const { elements, text } = document;
  const after = firstIndex(elements, ({ start }) => start >= offset);
  const reaches = ({ end }: XmlElement): boolean => offset < end || (offset === end && text[end - 1] !== '>');
  let element = elements[after - 1];
  while (element && !reaches(element)) element = element.parent;
  return element;
}

/** Whether the encoding makes a difference to anything but comments. */
export function hasTextBeyondAscii(xml: string): boolean {
  return /[^\0-\x7f]/.test(xml.replace(/<!--[^]*?(?:-->|$)/g, ''));
}
