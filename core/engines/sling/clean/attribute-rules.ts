// Which rules Sling asks about an attribute, and what it does with their answers.
import { explainRefusal, judgeTested, type Verdict } from '../../../judge/values';
import type { AttributeRule, Policy, TagRule } from '../../../policy/model';
import type { MatchBudget } from '../../../regexp/types';
import { testedForm, type AttributePlan, type AttributeTest } from '../../../rules/model';

export interface SlingPlan extends AttributePlan {
  /** A global rule with only literals writes the literal. */
  readonly lowerCases: boolean;
  /** A rule for this name, on any tag, whose `onInvalid="removeTag"` makes a refused value cost the tag. */
  readonly removesTag: AttributeRule | undefined;
}

interface PolicyPlans {
  readonly removingRules: ReadonlyMap<string, AttributeRule>;
  readonly dynamicRules: readonly AttributeRule[];
  /** Only for the names that the policy lists, so that no document can make it grow. */
  readonly byTag: Map<TagRule, Map<string, SlingPlan>>;
}

const plansByPolicy = new WeakMap<Policy, PolicyPlans>();

function plansOf(policy: Policy): PolicyPlans {
  let plans = plansByPolicy.get(policy);
  if (plans) return plans;
  const validated = [...policy.tags.values()].filter(({ action }) => action === 'validate');
  const removing = [policy.globalAttributes, ...validated.map(({ attributes }) => attributes)]
    .flatMap((rules) => [...rules.values()])
    .filter(({ onInvalid }) => onInvalid === 'removeTag');
  const dynamic = policy.directives.allowDynamicAttributes ? [...policy.dynamicAttributes.values()] : [];
  const order = inHashOrder(dynamic.map(({ name }) => name));
  plans = {
    removingRules: new Map(removing.map((rule) => [rule.name, rule])),
    dynamicRules: dynamic.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name)),
    byTag: new Map(),
  };
  plansByPolicy.set(policy, plans);
  return plans;
}

/** How Sling judges the attribute on a tag that stays. Absent when nothing allows it. */
export function planAttribute(policy: Policy, tag: TagRule, name: string): SlingPlan | undefined {
  const { removingRules, dynamicRules, byTag } = plansOf(policy);
  let plans = byTag.get(tag);
  if (!plans) byTag.set(tag, (plans = new Map<string, SlingPlan>()));
  const known = plans.get(name);
  if (known) return known;
  const dynamic = dynamicRules.find((rule) => name.startsWith(rule.name));
  if (dynamic) {
    const tests = [{ rule: dynamic, scope: 'dynamic', seesCapitals: false } as const];
    return { tests, rule: dynamic, lowerCases: false, cssPasses: 0, removesTag: removingRules.get(name) };
  }
  const plan = planListed(policy, tag, name, removingRules.get(name));
  if (plan) plans.set(name, plan);
  return plan;
}

function planListed(
  policy: Policy,
  tag: TagRule,
  name: string,
  removesTag: AttributeRule | undefined,
): SlingPlan | undefined {
  const own = tag.action === 'validate' ? tag.attributes.get(name) : undefined;
  const global = policy.globalAttributes.get(name);
  const isStyle = name === 'style';
  const cssPasses = isStyle ? Number(global !== undefined) + Number(cleansStyleOf(tag)) : 0;
  if (!own && !global && cssPasses === 0) return undefined;
  const tests: AttributeTest[] = own ? [{ rule: own, scope: 'tag', seesCapitals: false }] : [];
  const hasLiterals = !isStyle && global !== undefined && global.literals.size > 0;
  const hasRegexps = !isStyle && global !== undefined && global.regexps.length > 0;
  if (hasLiterals || hasRegexps) tests.push({ rule: global, scope: 'global', seesCapitals: !hasLiterals });
  return { tests, rule: own ?? global, lowerCases: hasLiterals && !hasRegexps, cssPasses, removesTag };
}

/** Every validated tag gets a `style` that is cleaned as CSS, unless its own rule for `style` is the last it meets. */
function cleansStyleOf({ action, attributes }: TagRule): boolean {
  return action === 'validate' && inHashOrder([...attributes.keys()]).at(-1) !== 'style';
}

export interface FailedTest {
  readonly test: AttributeTest;
  readonly verdict: Verdict;
}

/** The first test that the decoded value fails. With `policy`, one that overflows Java's stack is told apart. */
export function findFailedTest(
  { tests }: SlingPlan,
  value: string,
  budget?: MatchBudget,
  policy?: Policy,
): FailedTest | undefined {
  for (const test of tests) {
    const verdict = judgeTested(test.rule, testedForm(test, value), budget, policy);
    if (verdict.outcome !== 'accepted') return { test, verdict };
  }
  return undefined;
}

export function explainFailedTest(
  test: AttributeTest,
  value: string,
  budget?: MatchBudget,
): ReturnType<typeof explainRefusal> {
  return explainRefusal(test.rule, value, budget, testedForm(test, value));
}

// Two of Sling's decisions depend on the order in which a Java HashMap lists names.

function spreadHash(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
  return hash ^ (hash >>> 16);
}

/** `names` are in the order in which they were added. */
function inHashOrder(names: readonly string[]): string[] {
  let buckets = 16;
  while (names.length > buckets * 0.75) buckets *= 2;
  const bucketOf = (name: string): number => spreadHash(name) & (buckets - 1);
  return names.toSorted((a, b) => bucketOf(a) - bucketOf(b));
}
