import { quote } from '../../text/quote';
import type { PolicyCheck } from '../checks/check';
import { changeTo, fix, removal } from '../checks/fixes';
import { didYouMean, nearest } from '../checks/wording';
import { removeAttribute } from '../edits';
import { ruleAround } from '../kinds';
import { attributeOf, placeOfValue, valueOf, type XmlElement } from '../xml';

export const DEFINED_LATER = 'is defined only in a file that is read after this one';

const isInCss = (reference: XmlElement): boolean => ruleAround(reference)?.kind === 'property';

export const unknownRegexp: PolicyCheck = {
  code: 'unknown-regexp',
  severity: 'error',
  needsAllFiles: true,
  summary:
    'No common regexp has this name; letter case counts. The policy does not load. Only in `css-rules`, and not from Sling 2.3 on, does it load all the same, and there the values that the regexp was meant to accept are stripped, unless it has a `value` too: that pattern then works, and this is only a note. An included file cannot use the regexps of the file that includes it.',
  *run(context) {
    const { references } = context;
    const unknown = [...references.keys()].filter((each) => each.kind === 'regexp' && !references.get(each));
    for (const reference of unknown.sort((a, b) => Number(isInCss(a)) - Number(isInCss(b)))) {
      const name = valueOf(reference, 'name');
      const { regexps } = context.policy;
      const suggestion = regexps.has(name) ? undefined : nearest(name, regexps.keys());
      const loads = isInCss(reference) && context.traits.policyReader !== 'binding';
      const works = loads && valueOf(reference, 'value') !== '';
      const outcome = works
        ? ', so the pattern in value is used'
        : ', so the CSS values that it should accept are stripped';
      const unused = works ? attributeOf(reference, 'name') : undefined;
      yield {
        ...placeOfValue(reference, 'name'),
        message: `The regexp ${quote(name)} ${regexps.has(name) ? DEFINED_LATER : 'is not in <common-regexps>'}${loads ? outcome : ''}.${didYouMean(suggestion)}`,
        ...(loads && { loads }),
        ...(works && { severity: 'information' }),
        fixes: [
          ...(unused ? [fix('Remove the name', removeAttribute(reference, unused))] : []),
          ...changeTo(reference, 'name', suggestion),
          ...(loads ? [] : [removal(reference, 'the reference')]),
        ],
      };
    }
  },
};
