import type { PolicyCheck } from '../checks/check';
import { removal } from '../checks/fixes';
import { ROOT } from '../grammar';
import { placeOf, type XmlElement } from '../xml';

export const isObsolete = ({ name, parent }: XmlElement): boolean =>
  name === 'html-entities' && parent?.kind === ROOT;

export const obsoleteSection: PolicyCheck = {
  code: 'obsolete-section',
  severity: 'schema',
  appliesTo: ({ policyReader }) => policyReader !== 'search',
  summary:
    'Old policies have an `<html-entities>` section. It has no effect, and from 1.6 Java refuses a policy that has it.',
  run: (context) =>
    context.strangers.filter(isObsolete).map((section) => ({
      ...placeOf(section, section.nameSpan),
      message: `<${section.name}> is obsolete: it has no effect, and ${context.traits.software} refuses it.`,
      fixes: [removal(section, 'the section')],
    })),
};
