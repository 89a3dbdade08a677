import type { ValueKind } from '../content/value-kinds';

/** What a rule must accept. Only a word or sign that HTML or CSS defines is ever a `literal`. */
export type Wanted = { readonly literal: string } | { readonly kind: ValueKind; readonly tested: string };

/** One thing that the policy lacks. */
export type Need =
  | { readonly of: 'tag' | 'empty-tag' | 'closing-tag'; readonly tag: string }
  | AttributeNeed
  | { readonly of: 'property'; readonly name: string; readonly wanted: Wanted }
  | { readonly of: 'selector'; readonly regexp: string; readonly pattern: string };

export interface AttributeNeed {
  readonly of: 'attribute';
  readonly tag: string;
  readonly name: string;
  readonly value: string;
  /** Absent for `style`, which the CSS rules judge. */
  readonly wanted: Wanted | undefined;
}

/** What would keep a loss, or why it is left. Without a `refusal`, the finding's own message says why. */
export type Remedy = readonly Need[] | { readonly refusal?: string };

export function needsOf<Of extends Need['of']>(needs: readonly Need[], of: Of): (Need & { of: Of })[] {
  return needs.filter((need): need is Need & { of: Of } => need.of === of);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
