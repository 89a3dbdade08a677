// A scan that lists details takes none of the short cuts, so it is what they are held to.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scanAnySize } from '../../core/scan';
import { policyFromXml } from '../support/policies';
import { hostileDocument } from './documents';
import { policyPlan, writePolicy } from './policies';
import { runs, TIMEOUT } from './settings';

const MODES = ['documented', 'java-dom', 'java-sax', 'java-dom@1.5.3', 'java-sax@1.6.8', 'sling'] as const;

test.each(MODES)(
  'in %s mode, a tag that was met before fares as a new one does',
  { timeout: TIMEOUT },
  (mode) => {
    fc.assert(
      fc.property(hostileDocument, policyPlan, (once, plan) => {
        // Sling loads no policy with that action.
        const xml = writePolicy(plan).replaceAll(
          'action="encode"',
          mode === 'sling' ? 'action="filter"' : '$&',
        );
        const policy = policyFromXml(xml, mode);
        for (const html of [once, `text ${once}${once}`]) {
          const expected = { ...scanAnySize(html, policy, { details: true }), details: undefined };
          expect(scanAnySize(html, policy)).toEqual(expected);
          expect(scanAnySize(html, policy, { wantsOutput: false }).findings).toEqual(expected.findings);
        }
      }),
      runs(60),
    );
  },
);
