// Brings checked content to the verdict, with the policy and the mode that it was checked under.
import { basename } from 'node:path';
import { countScan } from '../../core/content/verdict/count-scan';
import { noOutcomes, verdictOn, type Outcomes, type Verdict } from '../../core/content/verdict';
import { nameOfPolicy } from '../../core/policy/starters';
import { derived } from '../../core/text/memo';
import { excerpt } from '../../core/text/quote';
import type { CheckedDocument } from './check-document';
import type { CheckedContent } from './fields/check-fields';
import type { Selection } from './selection';

const groundOf = derived(
  ({ policyFile, starter, mode }: Selection) =>
    `${nameOfPolicy(excerpt(basename(policyFile)), starter !== undefined)} in mode ${mode}`,
);

/** `unit` tells a whole file from one value of a field. */
export function countChecked(
  outcomes: Outcomes,
  checked: CheckedDocument,
  unit: 'documents' | 'values',
): void {
  outcomes.counts[unit]++;
  if (checked.selection.policyFrom === 'default') outcomes.counts.unchosen++;
  outcomes.grounds.add(groundOf(checked.selection));
  countScan(outcomes, checked);
}

export function countContent(outcomes: Outcomes, content: CheckedContent): void {
  if (!content.fields) return countChecked(outcomes, content, 'documents');
  for (const { checked } of content.fields.values) countChecked(outcomes, checked, 'values');
  outcomes.counts.unchecked += content.fields.faults.length;
}

export function outcomesOf(content: CheckedContent): Outcomes {
  const outcomes = noOutcomes();
  countContent(outcomes, content);
  return outcomes;
}

export const verdictOf = (content: CheckedContent): Verdict => verdictOn(outcomesOf(content));
