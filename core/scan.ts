import { engineOf, scanContextOf } from './engines';
import type { FetchedStylesheet } from './judge/context';
import { withEscapedQuotesNamed } from './judge/html/escaped-quotes';
import { inputSize, refusePastHardLimit } from './judge/input-size';
import { withinLimit } from './judge/overflow';
import type { ScanResult } from './judge/result';
import type { Policy } from './policy/model';
import type { MatchBudget } from './regexp/types';
import { ScanError } from './scan-error';
import { applyEdits, type Edit } from './text/span';

export interface ScanOptions {
  /** Also list the markup that stays and the harmless rewrites. */
  readonly details?: boolean;
  /** False when `cleanHtml` will not be read. It may then be empty. */
  readonly wantsOutput?: boolean;
  /** Imported stylesheets that were fetched beforehand, by URL. */
  readonly stylesheets?: ReadonlyMap<string, FetchedStylesheet>;
  /** Time for slow regexp matches, which the scan spends. */
  readonly budget?: MatchBudget;
}

/** Filters `html` through the policy. Throws `ScanError` when the input is past a limit. */
export function scan(html: string, policy: Policy, options?: ScanOptions): ScanResult {
  if (typeof html !== 'string') throw new TypeError('scan takes the HTML as a string.');
  refusePastHardLimit(html);
  const excess = describeExcess(html, policy);
  if (excess) throw new ScanError('input-too-large', excess);
  return scanAnySize(html, policy, options);
}

/** What the server would do if the policy had no `maxInputSize`. The hard limits still throw. */
export function scanAnySize(
  html: string,
  policy: Policy,
  { budget, details, wantsOutput, stylesheets }: ScanOptions = {},
): ScanResult {
  refusePastHardLimit(html);
  const context = scanContextOf(policy, { budget, wantsDetails: details, wantsOutput, stylesheets });
  const result = withEscapedQuotesNamed(html, engineOf(policy.mode).scan(html, context));
  const findings = withinLimit(result.findings);
  return findings === result.findings ? result : { ...result, findings };
}

export function decodingsIn(html: string, policy: Policy): readonly Edit[] {
  return engineOf(policy.mode).decodings?.(html) ?? [];
}

/** The size that the server holds against `maxInputSize`. */
export function measuredSize(html: string, policy: Policy): number {
  return inputSize(applyEdits(html, decodingsIn(html, policy)), policy);
}

/** A sentence, if the input is past `maxInputSize`. */
export function describeExcess(html: string, policy: Policy): string | undefined {
  const { maxInputSize } = policy.directives;
  // No UTF-16 unit takes more than three bytes, so most documents need no count.
  if (html.length * 3 <= maxInputSize) return undefined;
  const size = measuredSize(html, policy);
  if (size <= maxInputSize) return undefined;
  const decoded = size === inputSize(html, policy) ? '' : ' once decoded';
  return `The input is ${size} ${policy.traits.inputSizeUnit} long${decoded}, and the policy's maxInputSize is ${maxInputSize}.`;
}
