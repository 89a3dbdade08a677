import { readValue } from '../../css/read-alone';
import type { CssValueVerdict } from '../../judge/css/try-value';
import type { Policy } from '../../policy/model';
import { createMatchBudget } from '../../regexp/compile';
import type { RuleModel } from '../../rules/model';
import { USER_GUIDE_RULES } from '../../rules/user-guide';
import { planAttribute } from './clean/attribute-rules';
import { findRuleForPart, judgePart } from './css/judge-part';

function judgeCssValue(policy: Policy, property: string, value: string): CssValueVerdict {
  const judge = { policy, budget: createMatchBudget() };
  const rule = policy.cssProperties.get(property);
  const components = readValue(value, policy.traits.cssVariant).map((component) => {
    const { start, end, normalised: tested } = component;
    const reason = rule
      ? judgePart(judge, rule, component, value.slice(start, end), false)?.reason
      : 'the policy has no rule for this property';
    const answer = rule && tested !== undefined && !reason ? findRuleForPart(judge, rule, tested) : undefined;
    return { start, end, tested, acceptedBy: answer && 'name' in answer ? answer : undefined, reason };
  });
  const reason =
    components.length === 0
      ? "Sling's CSS parser cannot read it"
      : components.find((each) => each.reason)?.reason;
  return { accepted: reason === undefined, reason, components };
}

const ONLY_THE_ATTRIBUTE = 'Sling drops only the attribute, and keeps the tag.';

export const RULES: Omit<RuleModel, 'appliedBy'> = {
  planAttribute,
  tagRuleOverrides: false,
  emptyGlobalRuleAccepts: true,
  lowerCasesValues: false,
  wildcard: '',
  prefixOf: (ruleName) => ruleName,
  actions: {
    ...USER_GUIDE_RULES.actions,
    remove: 'Sling drops the tag and keeps its content, as for `filter`.',
    truncate: 'Sling keeps the tag with its content, and with its global and dynamic attributes.',
    encode: 'Sling refuses a policy that has this action.',
    removeTag: 'Sling drops the tag and keeps its content. It does so for this attribute on every tag.',
    filterTag: ONLY_THE_ATTRIBUTE,
    encodeTag: ONLY_THE_ATTRIBUTE,
  },
  outcomes: {
    ...USER_GUIDE_RULES.outcomes,
    truncate: 'stays, with only its global and dynamic attributes',
    remove: 'goes, and its content stays, except the text that starts a script, a frame or the like',
  },
  onInvalid: {
    removeAttribute: 'removeAttribute',
    removeTag: 'filterTag',
    filterTag: 'removeAttribute',
    encodeTag: 'removeAttribute',
  },
  removesContent: false,
  asksEmptyTagList: true,
  judgeCssValue,
  judgesRemovedStyle: true,
};
