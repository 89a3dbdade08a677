import { rulesOf } from '../../engines';
import { isOnInvalid } from '../../policy/actions';
import type { PolicyCheck } from '../../policy/checks/check';
import { placeOfValue, valueOf } from '../../policy/xml';

export const ignoredOnInvalid: PolicyCheck = {
  code: 'ignored-on-invalid',
  severity: 'warning',
  summary:
    'Java’s SAX scanner does not know `onInvalid="encodeTag"`, and Sling from 2.3 does not know `filterTag` either: they drop the attribute and keep the tag.',
  *run(context) {
    const { appliedBy, onInvalid } = rulesOf(context);
    for (const element of context.ofKind('common-attribute', 'tag-attribute')) {
      const written = valueOf(element, 'onInvalid');
      const isIgnored = isOnInvalid(written) && onInvalid[written] === 'removeAttribute';
      if (!isIgnored || written === 'removeAttribute') continue;
      yield {
        ...placeOfValue(element, 'onInvalid'),
        message: `${appliedBy} ignores ${written}: only the attribute goes, and the tag stays.`,
      };
    }
  },
};
