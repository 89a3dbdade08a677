import type { Policy } from '../../policy/model';
import type { MatchBudget } from '../../regexp/types';
import type { Finding, ScanDetails } from '../finding';

/** A stylesheet's text, or why there is none. */
export type FetchedStylesheet = { readonly css: string } | { readonly failure: string };

/** Shared by all the CSS of one scan. */
export interface CssContext {
  readonly policy: Policy;
  readonly budget: MatchBudget;
  readonly wantsDetails: boolean;
  /** Stylesheets fetched beforehand, by URL. Absent when nothing may be fetched. */
  readonly stylesheets?: ReadonlyMap<string, FetchedStylesheet>;
}

/** Offsets are into the CSS text that was scanned. */
export interface CssResult {
  readonly cleanCss: string;
  readonly findings: readonly Finding[];
  readonly details?: ScanDetails;
  /** Java gives up on the stylesheet, and writes no element for it. */
  readonly removesElement?: boolean;
}
