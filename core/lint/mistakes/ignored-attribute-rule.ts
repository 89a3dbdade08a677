import { isTagAction, writtenAction } from '../../policy/actions';
import type { PolicyCheck, Problem } from '../../policy/checks/check';
import { changeTo, fix, removal } from '../../policy/checks/fixes';
import { asTag } from '../../policy/checks/wording';
import { removeAttribute } from '../../policy/edits';
import { attributeOf, placeOf, valueOf, type XmlElement } from '../../policy/xml';
import { quote } from '../../text/quote';

function* onReference(reference: XmlElement, definition: XmlElement): Iterable<Problem> {
  const name = quote(valueOf(reference, 'name'));
  const related = [{ ...placeOf(definition), message: 'The rule that decides.' }];
  for (const list of reference.children) {
    yield {
      ...placeOf(list, list.nameSpan),
      message: `This list is ignored: here the common attribute ${name} alone decides.`,
      related,
      fixes: [removal(list, 'the list')],
    };
  }
  const onInvalid = attributeOf(reference, 'onInvalid');
  if (!onInvalid || onInvalid.value === (valueOf(definition, 'onInvalid') || 'removeAttribute')) return;
  yield {
    ...placeOf(reference, onInvalid),
    message: `onInvalid is ignored here: set it on the common attribute ${name}.`,
    related,
    fixes: [fix('Remove onInvalid', removeAttribute(reference, onInvalid))],
  };
}

export const ignoredAttributeRule: PolicyCheck = {
  code: 'ignored-attribute-rule',
  severity: 'warning',
  summary:
    'Part of an attribute rule is never read. A global or dynamic attribute only names a common one: its own lists and `onInvalid` are ignored. A tag’s attribute rules count only when its action is `validate`; that case is marked as information.',
  *run(context) {
    for (const reference of context.ofKind('global-attribute', 'dynamic-attribute')) {
      const definition = context.references.get(reference);
      if (definition) yield* onReference(reference, definition);
    }
    for (const tag of context.ofKind('tag')) {
      const action = writtenAction(tag);
      if (tag.children.length === 0 || action === 'validate' || !isTagAction(action)) continue;
      yield {
        ...placeOf(tag, attributeOf(tag, 'action')?.valueSpan),
        severity: 'information',
        message: `The attribute rules of ${asTag(valueOf(tag, 'name'))} have no effect: only the action "validate" keeps attributes.`,
        fixes: action === 'truncate' ? changeTo(tag, 'action', 'validate') : [],
      };
    }
  },
};
