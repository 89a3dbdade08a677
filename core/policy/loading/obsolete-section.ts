import type { PolicyCheck } from '../checks/check';
import { removal } from '../checks/fixes';
import { ROOT } from '../grammar';
import { placeOf, type XmlElement } from '../xml';

export const isObsolete = ({ name, parent }: XmlElement): boolean =>
  name === 'html-entities' && parent?.kind === ROOT;

export const obsoleteSection: PolicyCheck = {
  code: 'obsolete-section',
  severity: 'schema',
  summary:
    'Old policies have an `<html-entities>` section. It has no effect, and Java 1.7.8 refuses a policy that has it.',
  run: (context) =>
    context.strangers.filter(isObsolete).map((section) => ({
      ...placeOf(section, section.nameSpan),
      message: `<${section.name}> is obsolete: it has no effect, and Java 1.7.8 refuses it.`,
      fixes: [removal(section, 'the section')],
    })),
};
