// The names that one part of a policy defines and another refers to.
import type { ElementKind } from '../policy/grammar';
import { keyOf, refersToCommonAttribute, resolveReferences } from '../policy/references';
import type { PolicySources } from '../policy/sources';
import {
  attributeOf,
  placeOf,
  valueOf,
  type PolicyDocument,
  type XmlAttribute,
  type XmlElement,
} from '../policy/xml';
import { touches, type Place } from '../text/span';
import { cursorAt } from './cursor';

export type SymbolKind = 'common-regexp' | 'common-attribute' | 'property';

export const SYMBOL_NOUNS: Readonly<Record<SymbolKind, string>> = {
  'common-regexp': 'common regexp',
  'common-attribute': 'common attribute',
  property: 'CSS property',
};

export interface Occurrence {
  readonly kind: SymbolKind;
  /** The name as it is compared: only regexps mind letter case. */
  readonly key: string;
  readonly defines: boolean;
  readonly element: XmlElement;
  readonly attribute: XmlAttribute;
  /** The name, inside its quotes. */
  readonly place: Place;
}

function symbolKindOf(element: XmlElement): SymbolKind | undefined {
  const { kind } = element;
  if (kind === 'common-regexp' || kind === 'regexp') return 'common-regexp';
  if (kind === 'property' || kind === 'shorthand') return 'property';
  return kind === 'common-attribute' || refersToCommonAttribute(element) ? 'common-attribute' : undefined;
}

export function symbolKey(kind: SymbolKind, name: string): string {
  return kind === 'common-regexp' ? name : name.toLowerCase();
}

export function occurrenceIn(element: XmlElement): Occurrence | undefined {
  const kind = symbolKindOf(element);
  const attribute = attributeOf(element, 'name');
  if (!kind || !attribute?.value) return undefined;
  const place = placeOf(element, attribute.valueSpan);
  return {
    kind,
    key: symbolKey(kind, attribute.value),
    defines: element.kind === kind,
    element,
    attribute,
    place,
  };
}

export function occurrenceAt(sources: PolicySources, file: string, offset: number): Occurrence | undefined {
  const cursor = cursorAt(sources, file, offset);
  const occurrence = cursor && occurrenceIn(cursor.element);
  return occurrence && touches(occurrence.place, offset) ? occurrence : undefined;
}

/** By name and in every file, so a definition that replaces another is among them. */
export function occurrencesOf(
  { documents }: PolicySources,
  { kind, key }: Pick<Occurrence, 'kind' | 'key'>,
): Occurrence[] {
  const isNamed = (element: XmlElement): boolean =>
    symbolKey(kind, valueOf(element, 'name')) === key && symbolKindOf(element) === kind;
  return documents.flatMap(({ elements }) =>
    elements.filter(isNamed).flatMap((element) => occurrenceIn(element) ?? []),
  );
}

export function elementsOfKind(documents: readonly PolicyDocument[], kind: ElementKind): XmlElement[] {
  return documents.flatMap(({ elements }) => elements.filter((element) => element.kind === kind));
}

/** A file can refer to its own definitions and to those of the files that are read before it. */
export function layersSeenFrom(
  { layers }: PolicySources,
  document: PolicyDocument,
): readonly PolicyDocument[] {
  return layers.slice(0, layers.indexOf(document) + 1);
}

/** The definition that a reference really gets. */
export function definitionOf(
  sources: PolicySources,
  { kind, key, defines, element }: Occurrence,
): XmlElement | undefined {
  if (defines) return element;
  // Shorthands are looked up while scanning, so they see every file.
  if (kind === 'property')
    return elementsOfKind(sources.layers, kind).findLast((each) => keyOf(each) === key);
  return resolveReferences(sources).get(element);
}
