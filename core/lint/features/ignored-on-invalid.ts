import { ownMeaningsOf } from '../../meanings';
import type { PolicyCheck } from '../../policy/checks/check';
import { placeOfValue, valueOf } from '../../policy/xml';

export const ignoredOnInvalid: PolicyCheck = {
  code: 'ignored-on-invalid',
  severity: 'warning',
  summary:
    'Java’s SAX scanner does not know `onInvalid="encodeTag"`, and Sling from 2.3 does not know `filterTag` either: they drop the attribute and keep the tag.',
  *run(context) {
    if (context.traits.honoursEncodeTagOnInvalid) return;
    const [who, ignored] = ownMeaningsOf(context)
      ? [context.traits.software, ['encodeTag', 'filterTag']]
      : ["Java's SAX scanner", ['encodeTag']];
    for (const element of context.ofKind('common-attribute', 'tag-attribute')) {
      const written = valueOf(element, 'onInvalid');
      if (!ignored.includes(written)) continue;
      yield {
        ...placeOfValue(element, 'onInvalid'),
        message: `${who} ignores ${written}: only the attribute goes, and the tag stays.`,
      };
    }
  },
};
