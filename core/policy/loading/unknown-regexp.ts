import { quote } from '../../text/quote';
import type { PolicyCheck } from '../checks/check';
import { changeTo, removal } from '../checks/fixes';
import { didYouMean, nearest } from '../checks/wording';
import { ruleAround } from '../kinds';
import { placeOfValue, valueOf, type XmlElement } from '../xml';

export const DEFINED_LATER = 'is defined only in a file that is read after this one';

const isInCss = (reference: XmlElement): boolean => ruleAround(reference)?.kind === 'property';

export const unknownRegexp: PolicyCheck = {
  code: 'unknown-regexp',
  severity: 'error',
  needsAllFiles: true,
  summary:
    'No common regexp has this name; letter case counts. The policy does not load. Only in `css-rules`, and not from Sling 2.3 on, does it load all the same, and there the values that the regexp was meant to accept are stripped. An included file cannot use the regexps of the file that includes it.',
  *run(context) {
    const unknown = [...context.references].flatMap(([reference, definition]) =>
      definition || reference.kind !== 'regexp' ? [] : reference,
    );
    for (const reference of unknown.sort((a, b) => Number(isInCss(a)) - Number(isInCss(b)))) {
      const name = valueOf(reference, 'name');
      const { regexps } = context.policy;
      const suggestion = regexps.has(name) ? undefined : nearest(name, regexps.keys());
      const loads = isInCss(reference) && context.traits.policyReader !== 'binding';
      const outcome =
        valueOf(reference, 'value') === ''
          ? ', so the CSS values that it should accept are stripped'
          : ', so the pattern in value is used';
      yield {
        ...placeOfValue(reference, 'name'),
        message: `The regexp ${quote(name)} ${regexps.has(name) ? DEFINED_LATER : 'is not in <common-regexps>'}${loads ? outcome : ''}.${didYouMean(suggestion)}`,
        ...(loads && { loads }),
        fixes: [
          ...changeTo(reference, 'name', suggestion),
          ...(loads ? [] : [removal(reference, 'the reference')]),
        ],
      };
    }
  },
};
