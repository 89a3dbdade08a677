import type { CssVariant } from '../css/grammar/variant';
import type { Mode } from '../mode';
import type { DirectiveTraits } from './directives';
import type { LoadingTraits } from './loading-traits';

export const PSEUDO_EXCLUSIONS = ['cssPseudoElementExclusion', 'cssPsuedoElementExclusion'] as const;

/** What shared code may ask of an engine, by name. What only the engine itself needs to know stays in its folder. */
export interface Traits extends LoadingTraits, DirectiveTraits {
  readonly mode: Mode;
  /** False for a bare name. The server may then be of any version, and a fix must be right for all of them. */
  readonly versionChosen: boolean;
  /** A sentence for users, when another version stands in for the one that they named. */
  readonly approximation: string | undefined;
  /** What the mode predicts, in words for users. */
  readonly standsFor: string;
  /** What messages call the server, as in "… would throw". */
  readonly server: string;
  /** The mode stands for real software, so its crashes and faults are reported. */
  readonly predictsServer: boolean;
  /** Set when the server, as shipped, rejects a document that has errors. */
  readonly onErrors?: 'reject';

  /** Which is believed when a policy's byte-order mark and its XML declaration disagree. */
  readonly policyEncodingFrom: 'mark' | 'declaration';
  readonly includes: 'nested' | 'one-level';
  /** Faults against the schema that leave the meaning clear. */
  readonly schemaFaults: 'warn' | 'refuse';
  /** `onInvalid` on a reference to a common attribute also changes every later reference to it. */
  readonly onInvalidLeaks: boolean;

  readonly inputSizeUnit: 'UTF-8 bytes' | 'UTF-16 units';
  readonly truncateKeeps: 'children' | 'direct-text';
  readonly removesEmptyElements: boolean;
  readonly honoursTagsToEncode: boolean;
  readonly styleAttributeNeedsRule: boolean;
  readonly honoursEncodeTagOnInvalid: boolean;
  readonly encodedTagShowsAttributes: boolean;
  /** An element that may be empty is written `<tag/>`, unless it requires its end tag. */
  readonly selfClosesEmptyTags: boolean | 'with-useXHTML';
  /** `formatOutput` wraps lines inside text. */
  readonly formattingChangesText: boolean;

  /** `lower`: a CSS literal is compared as written with the lower-cased value, so `Arial` never matches. */
  readonly cssLiteralCase: 'any' | 'lower';
  readonly cssSpelling: 'author' | 'normalised';
  readonly refusedMediaKeepsRules: boolean;
  readonly cssVariant: CssVariant;
  /** The name under which the regexp that excludes pseudo-classes is looked up. */
  readonly pseudoExclusion: (typeof PSEUDO_EXCLUSIONS)[number];
  /** Every part of a selector meets both its regexps, even after one is refused. So a missing regexp is always met. */
  readonly testsWholeSelector?: boolean;
  /** A missing `…Exclusion` regexp excludes nothing. */
  readonly optionalExclusions?: boolean;
  readonly refusesAttributeSelectors?: boolean;
  /** What a `style` attribute loses does not count among the server's errors. */
  readonly uncountedStyleAttribute?: boolean;
  /** A stylesheet in CDATA loses the markers under `useXHTML`, and otherwise gets a `[` too many. */
  readonly garblesStyleCdata?: boolean;
  /** What `useXHTML` does to the text of a `<style>`: character references in it, or CDATA markers around it. */
  readonly xhtmlStylesheet?: 'escaped' | 'wrapped' | undefined;
}
