import type { PolicyCheck } from '../../policy/checks/check';
import { placeOfValue, valueOf } from '../../policy/xml';

export const ignoredOnInvalid: PolicyCheck = {
  code: 'ignored-on-invalid',
  severity: 'warning',
  summary:
    'Java’s SAX scanner does not know `onInvalid="encodeTag"`: it drops the attribute and keeps the tag. Only in `java-sax`.',
  *run(context) {
    if (context.traits.honoursEncodeTagOnInvalid) return;
    for (const element of context.ofKind('common-attribute', 'tag-attribute')) {
      if (valueOf(element, 'onInvalid') !== 'encodeTag') continue;
      yield {
        ...placeOfValue(element, 'onInvalid'),
        message: "Java's SAX scanner ignores encodeTag: only the attribute goes, and the tag stays.",
      };
    }
  },
};
