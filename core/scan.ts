import { engineOf, scanContextOf } from './engines';
import type { FetchedStylesheet } from './judge/context';
import { refuseOversizeInput } from './judge/input-size';
import type { ScanResult } from './judge/result';
import type { Policy } from './policy/model';
import type { MatchBudget } from './regexp/types';

export interface ScanOptions {
  /** Also list the markup that stays and the harmless rewrites. */
  readonly details?: boolean;
  /** Imported stylesheets that were fetched beforehand, by URL. */
  readonly stylesheets?: ReadonlyMap<string, FetchedStylesheet>;
  /** Time for slow regexp matches, which the scan spends. */
  readonly budget?: MatchBudget;
}

/** Filters `html` through the policy. Throws `ScanError` when the input is past a limit. */
export function scan(
  html: string,
  policy: Policy,
  { budget, details, stylesheets }: ScanOptions = {},
): ScanResult {
  if (typeof html !== 'string') throw new TypeError('scan takes the HTML as a string.');
  refuseOversizeInput(html, policy);
  const context = scanContextOf(policy, { budget, wantsDetails: details, stylesheets });
  return engineOf(policy.mode).scan(html, context);
}
