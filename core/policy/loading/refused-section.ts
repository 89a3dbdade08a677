import type { PolicyCheck } from '../checks/check';
import { removal } from '../checks/fixes';
import { placeOf } from '../xml';

export const refusedSection: PolicyCheck = {
  code: 'refused-section',
  severity: 'error',
  summary:
    'The chosen server does not load a policy with this part. Java 1.6.2 to 1.6.5 and Sling from 2.3 refuse `<require-closing-tags>`, and no Sling follows an `<include>`.',
  *run(context) {
    const { software, refusedSections } = context.traits;
    for (const section of context.ofKind(...refusedSections)) {
      const isInclude = section.kind === 'include';
      yield {
        ...placeOf(section, section.nameSpan),
        message: `${software} refuses a policy that has <${section.name}>.${isInclude ? ' Copy the rules of that file into this one.' : ''}`,
        fixes: isInclude ? [] : [removal(section, 'the section')],
      };
    }
  },
};
