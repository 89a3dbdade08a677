import type { PolicyCheck } from '../../policy/checks/check';
import { fix, removal } from '../../policy/checks/fixes';
import { removeAttribute } from '../../policy/edits';
import { attributeOf, placeOf, valueOf } from '../../policy/xml';
import { excerpt } from '../../text/quote';

export const regexpNameOrValue: PolicyCheck = {
  code: 'regexp-name-or-value',
  severity: 'warning',
  summary:
    'A common regexp needs both `name` and `value`, and a regexp in a list needs exactly one of them. With both, the pattern is ignored. A common regexp with no name takes the place of every pattern written in `css-rules`.',
  *run(context) {
    for (const element of context.ofKind('common-regexp')) {
      const place = placeOf(element, element.nameSpan);
      if (valueOf(element, 'name') === '') {
        yield {
          ...place,
          message: 'This regexp has no name, so it takes the place of every pattern written in <css-rules>.',
          fixes: [removal(element, 'the regexp')],
        };
      } else if (!attributeOf(element, 'value')) {
        yield { ...place, message: 'This regexp has no value, so it matches only the empty string.' };
      }
    }
    for (const element of context.ofKind('regexp')) {
      const [name, value] = [valueOf(element, 'name'), attributeOf(element, 'value')];
      if (name === '' && !value) {
        yield {
          ...placeOf(element, element.nameSpan),
          message: 'This regexp has neither a name nor a value, so it accepts no text.',
          fixes: [removal(element, 'the regexp')],
        };
      } else if (value && context.references.get(element)) {
        yield {
          ...placeOf(element, value),
          message: `This pattern is ignored: the common regexp ${excerpt(name)} decides.`,
          fixes: element.attributes
            .toReversed()
            .map((attribute) =>
              fix(`Remove ${excerpt(attribute.name)}`, removeAttribute(element, attribute)),
            ),
        };
      }
    }
  },
};
