import { rulesOf } from '../../engines';
import type { PolicyCheck, PolicyFix } from '../../policy/checks/check';
import { fix } from '../../policy/checks/fixes';
import { emptyElement, replaceIn } from '../../policy/edits';
import { indentOf, lineBreak, styleOf } from '../../policy/layout';
import { keyOf, listsValues, refersToCommonAttribute } from '../../policy/references';
import { readOnInvalid } from '../../policy/value-rules';
import { placeOfValue, valueOf, type XmlElement } from '../../policy/xml';
import { quote } from '../../text/quote';

function makeReference(element: XmlElement): PolicyFix {
  const { document, start, startTag, end } = element;
  const comments = document.text.slice(startTag.end, end).match(/<!--[^]*?-->/g) ?? [];
  const above = comments.map((comment) => comment + lineBreak(styleOf(document), indentOf(element))).join('');
  const keepComments = above === '' ? [] : [replaceIn(element, { start, end: start }, above)];
  return fix('Refer to the common attribute', ...keepComments, emptyElement(element));
}

export const attributeAcceptsNothing: PolicyCheck = {
  code: 'attribute-accepts-nothing',
  severity: 'warning',
  summary:
    'The rule lists no literal and no regexp, so the attribute is always stripped. In a tag, `<attribute name="id"/>` refers to the common attribute, but with a line break or a comment before its end tag it is an empty rule of its own. `style` needs no list, and a rule with an `onInvalid` that acts on the tag is taken to be meant.',
  *run(context) {
    const uses = [...context.references].filter(
      ([use]) => use.kind !== 'global-attribute' || !rulesOf(context).emptyGlobalRuleAccepts,
    );
    const used = new Set(uses.map(([, definition]) => definition));
    for (const element of context.ofKind('common-attribute', 'tag-attribute')) {
      const name = keyOf(element);
      const isInForce =
        element.kind === 'common-attribute'
          ? used.has(element)
          : !refersToCommonAttribute(element) &&
            element.parent &&
            valueOf(element.parent, 'action') === 'validate';
      if (!isInForce || name === 'style' || readOnInvalid(element) !== 'removeAttribute') continue;
      if (listsValues(element)) continue;
      const couldRefer = element.kind === 'tag-attribute' && context.policy.commonAttributes.has(name);
      const cause = couldRefer
        ? 'is not empty, so it does not refer to the common attribute, and it lists no values'
        : 'lists no values';
      yield {
        ...placeOfValue(element, 'name'),
        message: `${quote(name)} is always stripped: this rule ${cause}.`,
        fixes: couldRefer ? [makeReference(element)] : [],
      };
    }
  },
};
