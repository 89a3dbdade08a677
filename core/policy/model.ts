import type { Mode } from '../mode';
import type { JavaRegexp } from '../regexp/types';
import type { Place } from '../text/span';
import type { Directives } from './directives';
import type { Traits } from './traits';

/** A policy with includes, duplicates, references and defaults resolved for one mode. Names are lower case. */
export interface Policy {
  readonly mode: Mode;
  readonly traits: Traits;
  /** The main file, as its reader named it. */
  readonly file: string;
  readonly directives: Directives;
  /** Where each directive that takes effect is set. */
  readonly directivePlaces: Readonly<Partial<Record<keyof Directives, Place>>>;
  /** Common regexps, whose names keep their case. */
  readonly regexps: ReadonlyMap<string, RegexpRule>;
  readonly commonAttributes: ReadonlyMap<string, AttributeRule>;
  readonly globalAttributes: ReadonlyMap<string, AttributeRule>;
  /** By prefix (`data-` for `data-*`). In force only with `allowDynamicAttributes`. */
  readonly dynamicAttributes: ReadonlyMap<string, AttributeRule>;
  readonly tagsToEncode: ReadonlyMap<string, Place>;
  readonly tags: ReadonlyMap<string, TagRule>;
  readonly cssProperties: ReadonlyMap<string, PropertyRule>;
  readonly allowedEmptyTags: TagList;
  readonly requireClosingTags: TagList;
}

export type TagAction = 'validate' | 'filter' | 'truncate' | 'encode' | 'remove';
export type OnInvalid = 'removeAttribute' | 'removeTag' | 'filterTag' | 'encodeTag';

export interface TagRule {
  readonly name: string;
  /** An action that is not one of the five is `remove`. */
  readonly action: TagAction;
  readonly attributes: ReadonlyMap<string, AttributeRule>;
  /** The rule's start tag, as for every `place` here. */
  readonly place: Place;
}

/** A lower-cased value passes when it is one of the literals or matches one of the regexps. */
export interface ValueRule {
  readonly name: string;
  readonly literals: ReadonlySet<string>;
  readonly regexps: readonly RegexpRule[];
  /** The element that holds the lists: for a reference, the common attribute. */
  readonly place: Place;
}

export interface AttributeRule extends ValueRule {
  readonly onInvalid: OnInvalid;
  /** Where a tag or section refers to the common attribute at `place`. */
  readonly reference?: Place;
}

export interface PropertyRule extends ValueRule {
  /** Names of properties whose values this one accepts too. They may be unknown, or form a cycle. */
  readonly shorthands: readonly string[];
}

export interface RegexpRule {
  /** Absent for a pattern written in place. */
  readonly name?: string;
  readonly pattern: JavaRegexp;
  readonly place: Place;
}

export interface TagList {
  readonly names: ReadonlySet<string>;
  /** Absent when the built-in list applies. */
  readonly place?: Place;
}
