import type { Attribute, Element } from '../../html/tree';
import { plainRefusal, reportAttribute, type AttributeRefusal } from './judge-attribute';
import type { ScanState } from './state';

/** Below this many attributes, comparing each pair is quicker than a set. */
const FEW = 16;

export function hasRepeat(attributes: readonly Attribute[]): boolean {
  if (attributes.length > FEW) return new Set(attributes.map(({ name }) => name)).size < attributes.length;
  for (let later = 1; later < attributes.length; later++) {
    const name = attributes[later]?.name;
    for (let earlier = 0; earlier < later; earlier++) if (attributes[earlier]?.name === name) return true;
  }
  return false;
}

/** One copy of each attribute. The others are reported. */
export function withoutRepeats(
  state: ScanState,
  { name, attributes }: Element,
  counts: 'first' | 'last',
): readonly Attribute[] {
  if (attributes.length < 2 || !hasRepeat(attributes)) return attributes;
  const inRisingRank = counts === 'first' ? attributes.toReversed() : attributes;
  const winners = new Map(inRisingRank.map((attribute) => [attribute.name, attribute]));
  const refusal = repeatRefusal(counts);
  return attributes.filter((attribute) => {
    const wins = winners.get(attribute.name) === attribute;
    if (!wins) reportAttribute(state, name, attribute, refusal);
    return wins;
  });
}

export function repeatRefusal(counts: 'first' | 'last'): AttributeRefusal {
  return plainRefusal('attribute-repeated', `the tag repeats it, and only the ${counts} one counts`);
}
