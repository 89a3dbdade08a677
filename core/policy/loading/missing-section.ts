import { listInWords } from '../../text/quote';
import type { PolicyCheck } from '../checks/check';
import { fix } from '../checks/fixes';
import { asTag } from '../checks/wording';
import { insertChildren } from '../edits';
import { GRAMMAR, ROOT } from '../grammar';
import { placeOf } from '../xml';
import { intendedName } from './unknown-element';

const REQUIRED = GRAMMAR[ROOT].children
  .filter(({ occurs }) => occurs === 'once')
  .map(({ kind }) => ({ name: kind }));

export const missingSection: PolicyCheck = {
  code: 'missing-section',
  severity: 'schema',
  appliesTo: ({ policyReader }) => policyReader === 'schema',
  summary: `From 1.6, Java refuses a policy, or an included file, that lacks one of ${listInWords(REQUIRED.map(({ name }) => `\`${name}\``))}. An empty section will do.`,
  *run(context) {
    for (const root of context.ofKind(ROOT)) {
      const present = new Set(root.children.map((child) => child.kind ?? intendedName(child)));
      const missing = REQUIRED.filter(({ name }) => !present.has(name));
      const [first, ...more] = missing;
      if (!first) continue;
      const edits =
        root.children.length === 0
          ? [insertChildren(root, first, ...more)]
          : missing.map((section) => insertChildren(root, section));
      yield {
        ...placeOf(root, root.nameSpan),
        message: `Java refuses a policy without ${listInWords(missing.map(({ name }) => asTag(name)))}, even if ${more.length > 0 ? 'they' : 'it'} would be empty.`,
        fixes: [fix(more.length > 0 ? 'Add the missing sections' : `Add ${asTag(first.name)}`, ...edits)],
      };
    }
  },
};
