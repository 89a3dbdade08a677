import type { AttributeRule, Policy, TagRule } from '../policy/model';

/** Looks on the tag, then among the global attributes, then the dynamic ones. `name` is lower case. */
export function findAttributeRule(policy: Policy, tag: TagRule, name: string): AttributeRule | undefined {
  return (
    tag.attributes.get(name) ??
    policy.globalAttributes.get(name) ??
    (policy.directives.allowDynamicAttributes ? findDynamicRule(policy, name) : undefined)
  );
}

export function findDynamicRule(policy: Policy, name: string): AttributeRule | undefined {
  for (const [prefix, rule] of policy.dynamicAttributes) {
    if (name.startsWith(prefix)) return rule;
  }
  return undefined;
}
