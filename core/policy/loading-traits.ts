import type { ElementKind } from './grammar';

/**
 * How the XML of a policy is read.
 * - `schema`: it is checked against the grammar.
 * - `search`: each part is looked for by name, at any depth. The first section or list counts; the rest is passed over.
 * - `binding`: it is bound to objects. Order is free and the last section or list counts, but what is unknown is refused.
 */
export type PolicyReader = 'schema' | 'search' | 'binding';

/** The traits that decide whether a policy loads, and what is read from it. */
export interface LoadingTraits {
  /** The server with its version, for messages that are not true of every version. */
  readonly software: string;
  readonly policyReader: PolicyReader;
  /** Sections that load and are never read. */
  readonly skippedSections: readonly ElementKind[];
  /** Children of the root that stop the policy from loading. */
  readonly refusedSections: readonly ElementKind[];
  /** A DOCTYPE that declares nothing does not stop the policy from loading. */
  readonly allowsDoctype: boolean;
  /** The policy does not load without `<dynamic-tag-attributes>` and the directive that goes with it. */
  readonly requiresDynamicAttributes?: boolean;
  readonly dotMatchesLineBreaks: boolean;
}
