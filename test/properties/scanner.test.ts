import fc from 'fast-check';
import { describe, test } from 'vitest';
import type { Mode } from '../../core/mode';
import { ANTISAMY_MODES } from '../support/modes';
import { hostileDocument } from './documents';
import { policyPlan } from './policies';
import * as properties from './scanner-properties';
import { runs, TIMEOUT } from './settings';
import { tidyDocument } from './tidy-documents';

function check(
  property: (scanned: properties.ScannedCase) => string[],
  mode: Mode,
  documents = hostileDocument,
) {
  fc.assert(
    fc.property(documents, policyPlan, (html, plan) => {
      const scanned = properties.scanCase(html, plan, mode);
      const [fault] = property(scanned);
      if (fault) throw new Error(`${fault}\nOutput: ${JSON.stringify(scanned.cleanHtml)}`);
    }),
    runs(200),
  );
}

describe.each(ANTISAMY_MODES)('in %s mode', { timeout: TIMEOUT }, (mode) => {
  test('the output, parsed again, holds only what the policy allows', () =>
    check(properties.holdsOnlyWhatIsAllowed, mode));

  test('a word is marked as lost exactly when it is not in the output', () =>
    check(properties.marksExactlyTheLostWords, mode));

  test('a document has no loss exactly when its content survives', () =>
    check(properties.reportsALossExactlyWhenThereIsOne, mode, tidyDocument));

  test('ranges lie inside the text and never split a surrogate pair', () =>
    check(properties.hasSoundRanges, mode));
});

// Between them, these have the older ways of turning text into markup or markup into text.
const OLDER_MODES = [
  'java-dom@1.4.4',
  'java-dom@1.5.3',
  'java-sax@1.5.10',
  'java-sax@1.6.4',
  'esapi',
  'java-sax@1.6.8',
] as const;

test.each(OLDER_MODES)(
  'in %s mode, only what is allowed stays, and each loss is marked',
  { timeout: TIMEOUT },
  (mode) =>
    check(
      (scanned) => [
        ...properties.holdsOnlyWhatIsAllowed(scanned),
        ...properties.marksExactlyTheLostWords(scanned),
        ...properties.hasSoundRanges(scanned),
      ],
      mode,
    ),
);

test('in documented mode, sanitizing twice equals sanitizing once', { timeout: TIMEOUT }, () =>
  check(properties.isStable, 'documented'),
);
