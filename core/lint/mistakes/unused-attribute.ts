import type { PolicyCheck } from '../../policy/checks/check';
import { removal } from '../../policy/checks/fixes';
import { keyOf, refersToCommonAttribute } from '../../policy/references';
import { placeOf } from '../../policy/xml';
import { quote } from '../../text/quote';

export const unusedAttribute: PolicyCheck = {
  code: 'unused-attribute',
  severity: 'hint',
  needsAllFiles: true,
  summary:
    'Nothing refers to this common attribute. Defining one does not allow it: a tag or `global-tag-attributes` has to list it too.',
  *run(context) {
    const used = new Set(context.elements.filter(refersToCommonAttribute).map(keyOf));
    for (const element of context.ofKind('common-attribute')) {
      const name = keyOf(element);
      // A family such as data-* is left to the check on dynamic attributes.
      if (used.has(name) || name.endsWith('*')) continue;
      yield {
        ...placeOf(element, element),
        faded: true,
        message: `No tag or section refers to the common attribute ${quote(name)}, so this rule allows nothing.`,
        fixes: [removal(element, 'the unused attribute')],
      };
    }
  },
};
