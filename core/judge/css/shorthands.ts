import type { Policy, PropertyRule } from '../../policy/model';

export interface RuleChain {
  /** The property's own rule and then those of its shorthands, depth first, each once. */
  readonly rules: readonly PropertyRule[];
  /** How many of them a server tries before it goes round a cycle, if there is one. */
  readonly cycleAfter: number | undefined;
}

const chains = new WeakMap<PropertyRule, RuleChain>();

export function ruleChain(policy: Policy, property: PropertyRule): RuleChain {
  let chain = chains.get(property);
  if (!chain) chains.set(property, (chain = followShorthands(policy, property)));
  return chain;
}

function followShorthands(policy: Policy, property: PropertyRule): RuleChain {
  const seen = new Set([property]);
  const finished = new Set<PropertyRule>();
  const path = [{ rule: property, next: 0 }];
  let cycleAfter: number | undefined;
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const name = step.rule.shorthands[step.next++];
    const rule = name === undefined ? undefined : policy.cssProperties.get(name);
    if (name === undefined) {
      finished.add(step.rule);
      path.pop();
    } else if (rule && !seen.has(rule)) {
      seen.add(rule);
      path.push({ rule, next: 0 });
    } else if (rule && !finished.has(rule)) {
      cycleAfter ??= seen.size;
    }
  }
  return { rules: [...seen], cycleAfter };
}
