// The scanner's properties, in Sling's own engine, which reads a policy in its own way.
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { hostileDocument } from './documents';
import { allowListOf, policyPlan, type PolicyPlan } from './policies';
import * as properties from './scanner-properties';
import { runs, TIMEOUT } from './settings';
import { withSlingsAdditions } from './sling';
import { tidyDocument } from './tidy-documents';

/** Sling refuses a policy with the action `encode`. */
const loadable = (plan: PolicyPlan): PolicyPlan => ({
  ...plan,
  actions: Object.fromEntries(
    Object.entries(plan.actions).map(([tag, action]) => [tag, action === 'encode' ? 'filter' : action]),
  ),
});

function check(property: (scanned: properties.ScannedCase) => string[], documents = hostileDocument) {
  fc.assert(
    fc.property(documents, policyPlan.map(loadable), (html, plan) => {
      const scanned = properties.scanCase(html, plan, 'sling');
      // A truncated tag keeps the global attributes, which are all that these policies have.
      const { attribute } = allowListOf({ ...plan, actions: {} }, 'sling');
      const [fault] = property({
        ...scanned,
        allowed: withSlingsAdditions({ ...scanned.allowed, attribute }),
      });
      if (fault) throw new Error(`${fault}\nOutput: ${JSON.stringify(scanned.cleanHtml)}`);
    }),
    runs(200),
  );
}

describe('in sling mode', { timeout: TIMEOUT }, () => {
  test('the output, parsed again, holds only what the policy allows', () =>
    check(properties.holdsOnlyWhatIsAllowed));

  test('a word is marked as lost exactly when it is not in the output', () =>
    check(properties.marksExactlyTheLostWords));

  test('a document has no loss exactly when its content survives', () =>
    check(properties.reportsALossExactlyWhenThereIsOne, tidyDocument));

  test('ranges lie inside the text and never split a surrogate pair', () => check(properties.hasSoundRanges));
});
