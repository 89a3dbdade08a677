import { actionsIn, isTagAction, TAG_ACTIONS } from '../../policy/actions';
import type { PolicyCheck } from '../../policy/checks/check';
import { changeTo } from '../../policy/checks/fixes';
import { asTag, didYouMean, nearest } from '../../policy/checks/wording';
import { attributeOf, placeOfValue, valueOf } from '../../policy/xml';
import { serversToSuit } from '../../servers';
import { quote } from '../../text/quote';

const ACTIONS = Object.keys(TAG_ACTIONS);

export const unknownAction: PolicyCheck = {
  code: 'unknown-action',
  severity: 'warning',
  appliesTo: ({ policyReader }) => policyReader !== 'binding',
  summary: `The action is none of ${ACTIONS.map((action) => `\`${action}\``).join(', ')}. Any other word, even \`Validate\`, removes the element with everything in it.`,
  *run(context) {
    const loadsEverywhere = (action: string): boolean =>
      serversToSuit(context).every((server) => actionsIn(server).some((each) => each === action));
    for (const tag of context.ofKind('tag')) {
      const action = attributeOf(tag, 'action')?.value;
      if (action === undefined || isTagAction(action)) continue;
      const suggestion = nearest(action, ACTIONS);
      yield {
        ...placeOfValue(tag, 'action'),
        message: `${quote(action)} is not an action, so ${asTag(valueOf(tag, 'name'))} is removed with everything in it.${didYouMean(suggestion)}`,
        fixes: (suggestion ? [suggestion] : ACTIONS)
          .filter(loadsEverywhere)
          .flatMap((choice) => changeTo(tag, 'action', choice)),
      };
    }
  },
};
