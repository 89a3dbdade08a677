import { locatorOf } from '../../../html/references';
import type { Attribute } from '../../../html/tree';
import { findDynamicRule } from '../../../judge/attribute-rule';
import { plainRefusal, refuseForRegexp, type AttributeRefusal } from '../../../judge/html/judge-attribute';
import type { ScanState } from '../../../judge/html/state';
import type { TagRule } from '../../../policy/model';
import { shiftSpan } from '../../../text/span';
import { whyUnmatchable } from '../parse/names';
import { findChanges } from '../parse/references';
import { explainFailedTest, findFailedTest, type SlingPlan, type FailedTest } from './attribute-rules';

/** Why nothing allows the attribute. */
export function refuseName({ policy, policyName }: ScanState, tag: TagRule, name: string): AttributeRefusal {
  const refuse = (reason: string): AttributeRefusal =>
    plainRefusal('attribute-not-allowed', reason, tag.place);
  const unmatchable = whyUnmatchable(name);
  if (unmatchable) return refuse(unmatchable);
  if (tag.action === 'truncate') {
    const reason = `the action for <${tag.name}> in ${policyName} is "truncate", which keeps only global attributes`;
    return plainRefusal('tag-truncated', reason, tag.place);
  }
  const dynamic = findDynamicRule(policy, name);
  if (dynamic?.name.endsWith('*'))
    return refuse(`Sling takes the "*" of ${dynamic.name} as written, so that no name matches`);
  if (dynamic && name.startsWith(dynamic.name))
    return refuse(`${policyName} lists it in dynamic-tag-attributes, but allowDynamicAttributes is off`);
  return refuse(`${policyName} does not allow it on <${tag.name}>`);
}

/** Gives nothing when the value stays. */
export function refuseValue(
  state: ScanState,
  tag: TagRule,
  plan: SlingPlan,
  attribute: Attribute,
): AttributeRefusal | undefined {
  // When a link's pattern overflows the stack, Sling tries again with simpler ones of its own.
  const survivesOverflow = tag.name === 'a' && attribute.name === 'href';
  const policy = survivesOverflow ? undefined : state.policy;
  const failed = findFailedTest(plan, attribute.value, state.context.budget, policy);
  if (!failed) return undefined;
  const { verdict } = failed;
  if (!('regexp' in verdict)) return explain(state, plan, failed, attribute);
  return { ...refuseForRegexp(state, verdict), onInvalid: 'removeAttribute' };
}

function explain(
  { html, context }: ScanState,
  plan: SlingPlan,
  { test }: FailedTest,
  { value, valueStart, valueEnd }: Attribute,
): AttributeRefusal {
  const { reason, focus } = explainFailedTest(test, value, context.budget);
  const locate = locatorOf(findChanges(html.slice(valueStart, valueEnd), 'attribute'));
  const isSecondRule = test.scope === 'global' && plan.tests.length > 1;
  return {
    code: 'attribute-value-not-allowed',
    reason: isSecondRule ? `in Sling the global rule must accept it too, and ${reason}` : reason,
    onInvalid: test.rule.onInvalid,
    rule: test.rule.place,
    // An attribute without a value is tested as its own name.
    focus: focus && valueStart < valueEnd ? shiftSpan(locate(focus), valueStart) : undefined,
  };
}
