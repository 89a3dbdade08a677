import { rulesOf } from '../../engines';
import { judgeTested } from '../../judge/values';
import type { PolicyCheck } from '../../policy/checks/check';
import { asTag } from '../../policy/checks/wording';
import type { AttributeRule } from '../../policy/model';
import { findDifference } from '../../regexp/examples';
import type { JavaRegexp } from '../../regexp/types';
import type { AttributeTest } from '../../rules/model';
import { quote } from '../../text/quote';
import { validatedTags } from '../danger/allowed-attributes';

/** A value that the tag's own rule accepts and the other refuses. */
function findRefused(own: AttributeRule, { rule }: AttributeTest): string | undefined {
  const isRefused = (value: string): boolean =>
    value === value.toLowerCase() && judgeTested(rule, value).outcome === 'refused';
  const patternsOf = ({ regexps }: AttributeRule): JavaRegexp[] => regexps.map(({ pattern }) => pattern);
  return (
    [...own.literals].find(isRefused) ??
    findDifference(patternsOf(own), patternsOf(rule), { confirm: isRefused })
  );
}

export const globalRuleNarrows: PolicyCheck = {
  code: 'tag-rule-overruled',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'In AntiSamy a tag’s own rule for an attribute replaces the global one. In Sling from 2.3 both must accept, and a dynamic prefix that fits replaces both. The mark shows a value that the tag’s rule accepts and that is stripped.',
  *run(context) {
    const { policy, traits } = context;
    const rules = rulesOf(policy);
    for (const tag of validatedTags(policy)) {
      for (const own of tag.attributes.values()) {
        const other = rules.planAttribute(policy, tag, own.name)?.tests.find(({ scope }) => scope !== 'tag');
        const value = other && findRefused(own, other);
        if (!other || value === undefined) continue;
        yield {
          ...context.nameAt(own.reference ?? own.place),
          message: `${traits.software} strips ${own.name}=${quote(value)} from ${asTag(tag.name)} in spite of this rule, because the ${other.scope} rule refuses it.`,
          related: [{ ...other.rule.place, message: 'The rule that refuses.' }],
        };
      }
    }
  },
};
