import type { PolicyCheck } from '../../policy/checks/check';
import { changeTo, removal } from '../../policy/checks/fixes';
import { didYouMean, nearest } from '../../policy/checks/wording';
import { keyOf } from '../../policy/references';
import { placeOfValue } from '../../policy/xml';
import { quote } from '../../text/quote';

export const unknownShorthand: PolicyCheck = {
  code: 'unknown-shorthand',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'A `<shorthand>` names a property that `css-rules` does not have. It accepts nothing, so the values that it was meant to bring in are stripped.',
  *run(context) {
    const { cssProperties } = context.policy;
    for (const element of context.ofKind('shorthand')) {
      const name = keyOf(element);
      if (name === '' || cssProperties.has(name)) continue;
      const suggestion = nearest(name, cssProperties.keys());
      yield {
        ...placeOfValue(element, 'name'),
        message: `<css-rules> has no property ${quote(name)}, so this shorthand accepts nothing.${didYouMean(suggestion)}`,
        fixes: [...changeTo(element, 'name', suggestion), removal(element, 'the shorthand')],
      };
    }
  },
};
