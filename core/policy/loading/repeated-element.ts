import type { PolicyCheck } from '../checks/check';
import { fix } from '../checks/fixes';
import { rejects } from '../checks/wording';
import { ownerOf } from '../kinds';
import { mergeInto } from '../moves';
import { placeOf } from '../xml';
import { findRepeats } from '../xml/passed-over';

export const repeatedElement: PolicyCheck = {
  code: 'repeated-element',
  severity: 'schema',
  summary:
    'A section, or a list within one rule, is there twice. From 1.6 Java refuses that, and before it reads only the first. From 2.3 Sling reads only the last. `documented` mode reads both.',
  *run({ elements, traits }) {
    const lastCounts = traits.policyReader === 'binding';
    for (const [first, ...others] of findRepeats(elements)) {
      if (!first) continue;
      const where = `<${first.name}> in <${ownerOf(first)?.name}>`;
      for (const repeat of others) {
        yield {
          ...placeOf(repeat, repeat.nameSpan),
          ...(lastCounts && { severity: 'warning' }),
          message: lastCounts
            ? `${traits.server} reads only the last ${where}.`
            : `${rejects(traits)} a second ${where}.`,
          related: [{ ...placeOf(first), message: 'The first one.' }],
          fixes:
            repeat.parent === first.parent
              ? [fix('Merge it into the first', ...mergeInto(repeat, first))]
              : [],
        };
      }
    }
  },
};
