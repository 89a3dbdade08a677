import type { PolicyCheck } from '../checks/check';
import { asTag } from '../checks/wording';
import { ROOT } from '../grammar';
import { placeOf } from '../xml';

export const notAPolicy: PolicyCheck = {
  code: 'not-a-policy',
  severity: 'unclear',
  summary: `A file that is used or included as a policy has another root element than \`<${ROOT}>\`.`,
  *run({ sources, traits }) {
    for (const { root, fault } of sources.documents) {
      if (fault || !root || root.name === ROOT) continue;
      yield {
        ...placeOf(root, root.nameSpan),
        ...(traits.policyReader === 'binding' && { severity: 'warning' }),
        message: `This is not an AntiSamy policy: its root element is ${asTag(root.name)}, not <${ROOT}>.`,
      };
    }
  },
};
