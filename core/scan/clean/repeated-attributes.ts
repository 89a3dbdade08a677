import { excerpt } from '../../text/quote';
import { makeFinding } from '../make-finding';
import type { Attribute, Element } from '../parse/tree';
import { attributeSubject, plainRefusal, reportAttribute } from './judge-attribute';
import type { ScanState } from './state';

/** Below this many attributes, comparing each pair is quicker than a set. */
const FEW = 16;

function hasRepeat(attributes: readonly Attribute[]): boolean {
  if (attributes.length > FEW) return new Set(attributes.map(({ name }) => name)).size < attributes.length;
  for (let later = 1; later < attributes.length; later++) {
    const name = attributes[later]?.name;
    for (let earlier = 0; earlier < later; earlier++) if (attributes[earlier]?.name === name) return true;
  }
  return false;
}

/** The attributes that the mode judges, in its order. The copies that it passes over are reported. */
export function attributesToJudge(state: ScanState, element: Element): readonly Attribute[] {
  const { repeatedAttribute, sortsAttributes } = state.mode;
  let { attributes } = element;
  if (attributes.length < 2) return attributes;
  if (repeatedAttribute !== 'all' && hasRepeat(attributes)) {
    const inRisingRank = repeatedAttribute === 'first' ? attributes.toReversed() : attributes;
    const winners = new Map(inRisingRank.map((attribute) => [attribute.name, attribute]));
    const refusal = plainRefusal(
      'attribute-repeated',
      `the tag repeats it, and only the ${repeatedAttribute} one counts`,
    );
    attributes = attributes.filter((attribute) => {
      const wins = winners.get(attribute.name) === attribute;
      if (!wins) reportAttribute(state, element.name, attribute, refusal);
      return wins;
    });
  }
  return sortsAttributes ? sortByName(attributes) : attributes;
}

/** An insertion sort, because the built-in one spends longer setting up than a tag's few attributes take. */
export function sortByName(attributes: readonly Attribute[]): Attribute[] {
  if (attributes.length > FEW) return attributes.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const sorted: Attribute[] = [];
  for (const attribute of attributes) {
    let index = sorted.length;
    for (let before; index > 0 && (before = sorted[index - 1]) && before.name > attribute.name; index--) {
      sorted[index] = before;
    }
    sorted[index] = attribute;
  }
  return sorted;
}

/**
 * Where every copy is judged, a valid one replaces the copy before it. Java overlooks the tag's very
 * first attribute, and `style`, so those are written again and again.
 */
export function mergeKeptRepeats(state: ScanState, tag: string, attributes: Attribute[]): Attribute[] {
  if (state.mode.repeatedAttribute !== 'all' || !hasRepeat(attributes)) return attributes;
  const merged: Attribute[] = [];
  for (const attribute of attributes) {
    const index = merged.findIndex(({ name }) => name === attribute.name);
    const earlier = merged[index];
    if (earlier && index > 0 && attribute.name !== 'style') {
      reportAttribute(
        state,
        tag,
        earlier,
        plainRefusal('attribute-repeated', 'the tag repeats it, and only the last one counts'),
      );
      merged[index] = attribute;
      continue;
    }
    merged.push(attribute);
    if (!earlier) continue;
    const message = `${excerpt(attribute.name)} is repeated: Java writes each copy, and a browser reads only the first.`;
    state.findings.push(
      makeFinding('attribute-repeated', 'none', attribute, message, attributeSubject(tag, attribute)),
    );
  }
  return merged;
}
