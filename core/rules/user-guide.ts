// Rules as AntiSamy's user guide explains them. An engine overrides what it does otherwise.
import { findAttributeRule } from '../judge/attribute-rule';
import { judgeCssValue } from '../judge/css';
import { ON_INVALID, TAG_ACTIONS } from '../policy/actions';
import type { Policy, TagRule } from '../policy/model';
import type { AttributePlan, RuleModel } from './model';

/** One rule decides. The lists of a rule for `style` decide nothing: its declarations meet the CSS rules. */
function planAttribute(policy: Policy, tag: TagRule, name: string): AttributePlan | undefined {
  const rule = findAttributeRule(policy, tag, name);
  if (name === 'style' && (rule || !policy.traits.styleAttributeNeedsRule))
    return { tests: [], rule, cssPasses: 1 };
  const scope = tag.attributes.has(name) ? 'tag' : policy.globalAttributes.has(name) ? 'global' : 'dynamic';
  return rule && { tests: [{ rule, scope, seesCapitals: false }], rule, cssPasses: 0 };
}

export const USER_GUIDE_RULES: RuleModel = {
  appliedBy: 'AntiSamy',
  planAttribute,
  tagRuleOverrides: true,
  emptyGlobalRuleAccepts: false,
  lowerCasesValues: true,
  wildcard: '*',
  // The last character goes, whether or not it is the "*".
  prefixOf: (ruleName) => ruleName.slice(0, -1),
  actions: { ...TAG_ACTIONS, ...ON_INVALID },
  outcomes: {
    truncate: 'stays, without its attributes',
    filter: 'goes, and its content stays',
    encode: 'is written as text',
    remove: 'goes with everything in it',
  },
  onInvalid: {
    removeAttribute: 'removeAttribute',
    removeTag: 'removeTag',
    filterTag: 'filterTag',
    encodeTag: 'encodeTag',
  },
  removesContent: true,
  asksEmptyTagList: false,
  judgeCssValue,
  judgesRemovedStyle: false,
};
