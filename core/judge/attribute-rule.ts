import { derived } from '../text/memo';
import type { AttributeRule, Policy, TagRule } from '../policy/model';

/** Looks on the tag, then among the global attributes, then the dynamic ones. `name` is lower case. */
export function findAttributeRule(policy: Policy, tag: TagRule, name: string): AttributeRule | undefined {
  return (
    tag.attributes.get(name) ??
    policy.globalAttributes.get(name) ??
    (policy.directives.allowDynamicAttributes ? findDynamicRule(policy, name) : undefined)
  );
}

const prefixesOf = derived((rules: Policy['dynamicAttributes']) => ({
  lengths: [...new Set(Array.from(rules.keys(), ({ length }) => length))],
  ranks: new Map(Array.from(rules.keys(), (prefix, rank) => [prefix, rank])),
  rules: [...rules.values()],
}));

/** Of the prefixes that fit, the policy's first decides. */
export function findDynamicRule(policy: Policy, name: string): AttributeRule | undefined {
  const { lengths, ranks, rules } = prefixesOf(policy.dynamicAttributes);
  let first = rules.length;
  for (const length of lengths) first = Math.min(first, ranks.get(name.slice(0, length)) ?? first);
  return rules[first];
}
