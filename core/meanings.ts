import { rulesOf } from './engines';
import type { Mode } from './mode';
import type { RuleModel } from './rules/model';

export function ownMeaningsOf(policy: { readonly mode: Mode }): RuleModel | undefined {
  return rulesOf(policy).tagRuleOverrides ? undefined : rulesOf(policy);
}

export const judgeCssValueInEngine: RuleModel['judgeCssValue'] = (policy, property, value) =>
  rulesOf(policy).judgeCssValue(policy, property, value);
