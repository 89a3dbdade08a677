import type { DeclarationCache } from '../css/declaration-cache';
import type { Declaration, Leftovers, Reading, Rule } from '../css/syntax';
import type { Escaping } from '../html/escape';
import type { Policy } from '../policy/model';
import type { MatchBudget } from '../regexp/types';
import type { Span } from '../text/span';

/** A stylesheet's text, or why there is none. */
export type FetchedStylesheet = { readonly css: string } | { readonly failure: string };

/** How an engine reads and spells text, as far as judging needs to know. */
export interface Dialect {
  readonly decodeReferences: (text: string, inAttribute: boolean) => string;
  /** Where the source of an attribute's value is not read as it is meant. */
  readonly misreadingsInValue?: (source: string) => readonly (Span & { readonly message: string })[];
  readonly escapingOf: (policy: Policy) => Escaping;
  /** Reads the value of a `style` attribute. */
  readonly readDeclarations: (
    css: string,
    cache: DeclarationCache,
    modernCss?: boolean,
  ) => Reading<Declaration>;
  /** Hands over each rule as it is read. */
  readonly readStylesheet: (
    css: string,
    span: Span,
    cache: DeclarationCache,
    take: (rule: Rule) => void,
    modernCss?: boolean,
  ) => Leftovers;
}

/** Shared by all the steps of one scan. */
export interface ScanContext {
  readonly policy: Policy;
  readonly dialect: Dialect;
  readonly budget: MatchBudget;
  readonly wantsDetails: boolean;
  /** Otherwise an engine need not write any. */
  readonly wantsOutput: boolean;
  /** Stylesheets fetched beforehand, by URL. Absent when nothing may be fetched. */
  readonly stylesheets?: ReadonlyMap<string, FetchedStylesheet>;
}
