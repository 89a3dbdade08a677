import { isOnInvalid, ON_INVALID } from '../../policy/actions';
import type { PolicyCheck } from '../../policy/checks/check';
import { changeTo } from '../../policy/checks/fixes';
import { didYouMean, nearest } from '../../policy/checks/wording';
import { placeOfValue, valueOf } from '../../policy/xml';
import { quote } from '../../text/quote';

const CHOICES = Object.keys(ON_INVALID);

export const unknownOnInvalid: PolicyCheck = {
  code: 'unknown-on-invalid',
  severity: 'warning',
  summary: `\`onInvalid\` is none of ${CHOICES.map((choice) => `\`${choice}\``).join(', ')}. Letter case counts. With any other word only the attribute goes, and the tag stays.`,
  *run(context) {
    for (const attribute of context.ofKind('common-attribute', 'tag-attribute')) {
      const written = valueOf(attribute, 'onInvalid');
      if (written === '' || isOnInvalid(written)) continue;
      const suggestion = nearest(written, CHOICES);
      yield {
        ...placeOfValue(attribute, 'onInvalid'),
        message: `${quote(written)} is not a choice for onInvalid, so a refused value costs only the attribute.${didYouMean(suggestion)}`,
        fixes: (suggestion ? [suggestion] : CHOICES).flatMap((choice) =>
          changeTo(attribute, 'onInvalid', choice),
        ),
      };
    }
  },
};
