import type { PolicyCheck } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { fix } from '../../policy/checks/fixes';
import { derived } from '../../text/memo';
import { replaceIn } from '../../policy/edits';
import { attributeOf, placeOfValue, valueOf, type XmlElement } from '../../policy/xml';
import { excerpt, quote } from '../../text/quote';

/** The patterns written in place that spell the name of a common regexp. */
export const namesAsPatterns = derived((context: CheckContext): readonly XmlElement[] =>
  context.patterns.filter((element) => {
    const value = valueOf(element, 'value');
    return (
      element.kind === 'regexp' &&
      !attributeOf(element, 'name') &&
      value !== '' &&
      context.policy.regexps.has(value)
    );
  }),
);

export const valueIsRegexpName: PolicyCheck = {
  code: 'value-is-regexp-name',
  severity: 'warning',
  summary:
    '`<regexp value="length"/>` is a pattern that matches only the word “length”. To use the common regexp, write `name="length"`. Until then, the values that it was meant to accept are stripped.',
  *run(context) {
    for (const element of namesAsPatterns(context)) {
      const attribute = attributeOf(element, 'value');
      if (!attribute) continue;
      const { value, nameSpan } = attribute;
      yield {
        ...placeOfValue(element, 'value'),
        message: `value= makes ${quote(value)} a pattern, not a reference, so what the regexp ${excerpt(value)} accepts is stripped here. Did you mean name=?`,
        fixes: [fix(`Change to name=${quote(value)}`, replaceIn(element, nameSpan, 'name'))],
      };
    }
  },
};
