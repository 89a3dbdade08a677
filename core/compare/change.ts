import type { Place } from '../text/span';

export type ChangeKind =
  | 'tag'
  | 'attribute'
  | 'attribute-value'
  | 'property'
  | 'property-value'
  | 'selector'
  | 'import'
  | 'empty-tag'
  | 'closing-tag'
  | 'directive';

/** A value on which two policies differ, as the scanner has confirmed. */
export interface Example {
  readonly value: string;
  /** A document with the value, which one policy keeps and the other does not. Absent when they have none in common. */
  readonly html?: string;
}

/** One thing that a new policy treats differently from an old one. */
export interface PolicyChange {
  /** `changed`: the rule differs, but not in what it lets through, as far as we could find. */
  readonly effect: 'allowed' | 'refused' | 'changed';
  readonly kind: ChangeKind;
  /** Of the tag, attribute, property, regexp or directive. */
  readonly name: string;
  /** For an attribute: the tags on which it changes in this way. Absent when that is all that both policies validate. */
  readonly tags?: readonly string[];
  /** The old and the new action, `onInvalid` or directive value; for a list of tags, `listed` or `unlisted`. */
  readonly before?: string;
  readonly after?: string;
  /** Listed values, or the tags of a list, that are newly allowed or refused. */
  readonly values?: readonly string[];
  readonly example?: Example;
  /** Why this change is a new danger, as a clause. */
  readonly danger?: string;
  readonly beforePlace?: Place;
  readonly afterPlace?: Place;
}

/** From 0 to 3: a new danger, newly allowed, newly refused, changed. */
export function rankOf({ danger, effect }: PolicyChange): number {
  return danger === undefined ? { allowed: 1, refused: 2, changed: 3 }[effect] : 0;
}
