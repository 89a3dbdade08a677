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

/** A value on which two policies differ. Scanning `html` with each has confirmed it. */
export interface Example {
  readonly value: string;
  readonly html: string;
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
  /** The old and the new action, `onInvalid` or directive value. */
  readonly before?: string;
  readonly after?: string;
  /** Listed values that are newly allowed or refused. */
  readonly values?: readonly string[];
  readonly example?: Example;
  /** Why this change can let script through, as a clause. */
  readonly danger?: string;
  readonly beforePlace?: Place;
  readonly afterPlace?: Place;
}
