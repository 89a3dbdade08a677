import { GRAMMAR, type ElementKind } from '../grammar';
import { ownerOf } from '../kinds';
import type { LoadingTraits } from '../loading-traits';
import type { XmlElement } from './tree';

/** Each element that the grammar allows only once in its owner, with all its rivals there, in source order. */
export function findRepeats(elements: readonly XmlElement[]): XmlElement[][] {
  const byOwner = new Map<XmlElement, Map<ElementKind, XmlElement[]>>();
  for (const element of elements) {
    const { kind } = element;
    if (!kind || !SINGLE_KINDS.has(kind)) continue;
    const owner = ownerOf(element);
    if (!owner) continue;
    const byKind = byOwner.get(owner) ?? new Map<ElementKind, XmlElement[]>();
    const rivals = byKind.get(kind) ?? [];
    rivals.push(element);
    byOwner.set(owner, byKind.set(kind, rivals));
  }
  return [...byOwner.values()].flatMap((byKind) => [...byKind.values()].filter(({ length }) => length > 1));
}

const SINGLE_KINDS = new Set(
  Object.values(GRAMMAR).flatMap(({ children }) =>
    children.flatMap(({ kind, occurs }) => (occurs === 'many' ? [] : kind)),
  ),
);

/** Finds the sections and lists that the engine does not read, with all that belongs to them. */
export function markPassedOver(
  elements: readonly XmlElement[],
  { policyReader, skippedSections }: LoadingTraits,
  passedOver: Set<XmlElement>,
): void {
  if (policyReader === 'schema' && skippedSections.length === 0) return;
  for (const rivals of policyReader === 'schema' ? [] : findRepeats(elements)) {
    for (const loser of policyReader === 'search' ? rivals.slice(1) : rivals.slice(0, -1))
      passedOver.add(loser);
  }
  for (const element of elements) {
    const owner = ownerOf(element);
    if (owner && element.kind && (passedOver.has(owner) || skippedSections.includes(element.kind)))
      passedOver.add(element);
  }
}
