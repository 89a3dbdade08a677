import { kindOf } from '../kinds';
import type { LoadingTraits } from '../loading-traits';
import { findExcess, findFault } from './fault';
import { parseOutline, type Outline } from './outline';
import { markPassedOver } from './passed-over';
import { findDeclaration } from './prolog';
import { recoverOutline } from './recover';
import type { PolicyDocument, Storage, XmlAttribute, XmlElement } from './tree';
import { decodeValue } from './values';

interface Growing extends PolicyDocument {
  root: PolicyDocument['root'];
  declaration: PolicyDocument['declaration'];
  fault: PolicyDocument['fault'];
  readonly elements: XmlElement[];
  readonly passedOver: Set<XmlElement>;
  readonly byKind: Map<XmlElement['kind'], XmlElement[]>;
}

interface Reading {
  readonly storage?: Storage | undefined;
  /** Values are read as the declaration says, against a byte-order mark. Offsets stay those of the text. */
  readonly believesDeclaration?: boolean;
  readonly traits?: LoadingTraits;
}

/** Never throws. Half-typed text gives its first fault and as much of the tree as can be told. */
export function readPolicyDocument(
  text: string,
  file: string,
  { storage, believesDeclaration, traits }: Reading = {},
): PolicyDocument {
  const document: Growing = {
    file,
    text,
    storage,
    root: undefined,
    elements: [],
    byKind: new Map(),
    passedOver: new Set(),
    traits,
    declaration: undefined,
    fault: undefined,
  };
  document.fault = findExcess(text);
  if (document.fault) return document;
  document.declaration = findDeclaration(text);
  document.fault = findFault(text, document.declaration, traits);
  const outline = document.fault ? recoverOutline(text) : parseOutline(text);
  document.root =
    outline && locate(outline, undefined, document, believesDeclaration ? storage?.asDeclared : undefined);
  const { root, fault } = document;
  // Binding stops reading at the root's end tag.
  if (
    traits?.policyReader === 'binding' &&
    fault?.kind === 'malformed' &&
    root?.endTag &&
    fault.end > root.end
  )
    document.fault = undefined;
  if (traits) markPassedOver(document.elements, traits, document.passedOver);
  for (const element of document.elements) {
    if (document.passedOver.has(element)) continue;
    const alike = document.byKind.get(element.kind);
    if (alike) alike.push(element);
    else document.byKind.set(element.kind, [element]);
  }
  return document;
}

const NO_CHILDREN: readonly XmlElement[] = [];

function reread(attribute: XmlAttribute, text: string, read: (source: string) => string): XmlAttribute {
  const { start, end } = attribute.valueSpan;
  return { ...attribute, value: decodeValue(read(text.slice(start, end))) };
}

function locate(
  outline: Outline,
  parent: XmlElement | undefined,
  document: Growing,
  asDeclared: Storage['asDeclared'],
): XmlElement {
  const { name, attributes, start, startTagEnd, end } = outline;
  const element: XmlElement & { children: readonly XmlElement[] } = {
    document,
    start,
    end,
    name,
    kind: kindOf(name, parent, document.traits?.policyReader, outline.children.length > 0),
    nameSpan: { start: start + 1, end: start + 1 + name.length },
    startTag: { start, end: startTagEnd },
    endTag: outline.hasEndTag ? { start: document.text.lastIndexOf('<', end - 1), end } : undefined,
    attributes: asDeclared ? attributes.map((each) => reread(each, document.text, asDeclared)) : attributes,
    parent,
    children: NO_CHILDREN,
  };
  document.elements.push(element);
  if (outline.children.length > 0)
    element.children = outline.children.map((child) => locate(child, element, document, asDeclared));
  return element;
}
