import type { PolicyCheck } from '../../policy/checks/check';
import { placeOfValue } from '../../policy/xml';
import { quote } from '../../text/quote';

export const ignoredInclude: PolicyCheck = {
  code: 'ignored-include',
  severity: 'warning',
  summary:
    'Java reads the includes of the main file only, so the rules of a file that an included file includes do not apply. Include it from the main file too. Only in the Java modes.',
  *run({ sources }) {
    const read = sources.includes.filter((include) => include.outcome === 'read');
    for (const { element, href, outcome } of sources.includes) {
      if (outcome !== 'ignored' || element.document.fault || read.some((other) => other.href === href))
        continue;
      const cause = read.find(({ document }) => document === element.document);
      if (!cause) continue;
      yield {
        ...placeOfValue(cause.element, 'href'),
        message: `This file includes ${quote(href)}, but Java follows only one level of includes, so those rules do not apply.`,
        related: [{ ...placeOfValue(element, 'href'), message: 'The include that is not followed.' }],
      };
    }
  },
};
