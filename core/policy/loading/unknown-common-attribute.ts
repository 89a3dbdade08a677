import { quote } from '../../text/quote';
import type { PolicyCheck, PolicyFix } from '../checks/check';
import { changeTo, fix, removal } from '../checks/fixes';
import { didYouMean, nearest } from '../checks/wording';
import { emptyElement } from '../edits';
import { copyInto } from '../moves';
import { keyOf } from '../references';
import { attributeOf, placeOfValue, type XmlElement } from '../xml';
import { DEFINED_LATER } from './unknown-regexp';

/** A global or dynamic attribute with lists of its own: the definition moves, and a reference takes its place. */
function makeCommon(reference: XmlElement): PolicyFix[] {
  const { children, document } = reference;
  if (!document.root || children.length === 0) return [];
  return [
    fix(
      'Move the definition to <common-attributes>',
      copyInto(reference, document.root, 'common-attributes'),
      emptyElement(reference),
    ),
  ];
}

export const unknownCommonAttribute: PolicyCheck = {
  code: 'unknown-common-attribute',
  severity: 'error',
  needsAllFiles: true,
  summary:
    'An empty `<attribute>` in a tag, and every global or dynamic attribute, refers to the common attribute of its name. There is none, so the policy does not load. Define it in `common-attributes`, or in a tag give it a list of its own.',
  *run(context) {
    for (const [reference, definition] of context.references) {
      const isLeftToSchema = !attributeOf(reference, 'name') && context.traits.policyReader !== 'search';
      if (definition || reference.kind === 'regexp' || isLeftToSchema) continue;
      const name = keyOf(reference);
      const { commonAttributes } = context.policy;
      const isLate = commonAttributes.has(name);
      const suggestion =
        isLate || reference.children.length > 0 ? undefined : nearest(name, commonAttributes.keys());
      const hint =
        reference.children.length > 0 ? ' Lists are not read in this section.' : didYouMean(suggestion);
      yield {
        ...placeOfValue(reference, 'name'),
        message: `The attribute ${quote(name)} ${isLate ? DEFINED_LATER : 'is not in <common-attributes>'}.${hint}`,
        fixes: [
          ...changeTo(reference, 'name', suggestion),
          ...makeCommon(reference),
          removal(reference, 'the attribute'),
        ],
      };
    }
  },
};
