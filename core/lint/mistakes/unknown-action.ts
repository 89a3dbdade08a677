import { isTagAction, TAG_ACTIONS } from '../../policy/actions';
import { attributeOf, placeOfValue, valueOf } from '../../policy/xml';
import { quote } from '../../text/quote';
import type { PolicyCheck } from '../check';
import { changeTo } from '../fixes';
import { didYouMean, nearest } from '../suggest';
import { asTag } from '../wording';

const ACTIONS = Object.keys(TAG_ACTIONS);

export const unknownAction: PolicyCheck = {
  code: 'unknown-action',
  severity: 'warning',
  summary: `The action is none of ${ACTIONS.map((action) => `\`${action}\``).join(', ')}. Any other word, even \`Validate\`, removes the element with everything in it.`,
  *run(context) {
    for (const tag of context.ofKind('tag')) {
      const action = attributeOf(tag, 'action')?.value;
      if (action === undefined || isTagAction(action)) continue;
      const suggestion = nearest(action, ACTIONS);
      yield {
        ...placeOfValue(tag, 'action'),
        message: `${quote(action)} is not an action, so ${asTag(valueOf(tag, 'name'))} is removed with everything in it.${didYouMean(suggestion)}`,
        fixes: (suggestion ? [suggestion] : ACTIONS).flatMap((choice) => changeTo(tag, 'action', choice)),
      };
    }
  },
};
