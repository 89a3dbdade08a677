import { rulesOf } from '../../engines';
import { VOID_ELEMENTS } from '../../html/elements';
import type { PolicyCheck } from '../../policy/checks/check';
import { asTag } from '../../policy/checks/wording';
import { keyOf } from '../../policy/references';
import { placeOfValue, valueOf } from '../../policy/xml';
import { writeSample } from '../../probe/samples';
import { tryScan } from '../../probe/trial';
import { quote } from '../../text/quote';

export const contentSurvives: PolicyCheck = {
  code: 'removal-keeps-content',
  severity: 'warning',
  appliesTo: (traits) => !rulesOf(traits).removesContent,
  summary:
    'From 2.3, Sling drops only the tag for the action `remove` and for `onInvalid="removeTag"`, and keeps what is inside. `removeTag` also spreads to that attribute on every other tag.',
  *run(context) {
    const { policy, traits } = context;
    for (const { name, action, place } of policy.tags.values()) {
      const element = action === 'remove' && !VOID_ELEMENTS.has(name) && context.elementAt(place);
      if (
        !element ||
        !/^[a-z][a-z\d-]*$/.test(name) ||
        !tryScan(writeSample({ tag: name, content: '0' }, []), policy)?.cleanHtml.includes('0')
      )
        continue;
      yield {
        ...placeOfValue(element, 'action'),
        message: `${traits.software} drops only the tag: the content of ${asTag(name)} stays, as with "filter".`,
      };
    }
    const global = new Set(context.ofKind('global-attribute').map(keyOf));
    for (const element of context.ofKind('common-attribute', 'tag-attribute')) {
      if (valueOf(element, 'onInvalid') !== 'removeTag') continue;
      const name = keyOf(element);
      const outcome =
        element.kind === 'common-attribute' && !global.has(name)
          ? `does not hand this onInvalid on to the tags that refer to ${quote(name)}`
          : `drops only the tag and keeps its content, and does so for a refused ${quote(name)} on every tag`;
      yield { ...placeOfValue(element, 'onInvalid'), message: `${traits.software} ${outcome}.` };
    }
  },
};
