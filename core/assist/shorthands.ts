import type { Policy, PropertyRule } from '../policy/model';

/** The property's rule, then those whose values it accepts too. */
export function withShorthands(policy: Policy, property: string): PropertyRule[] {
  const rules: PropertyRule[] = [];
  // Iteration takes in the names that are added on the way, each once.
  const names = new Set([property]);
  for (const name of names) {
    const rule = policy.cssProperties.get(name);
    if (rule) rules.push(rule);
    for (const shorthand of rule?.shorthands ?? []) names.add(shorthand);
  }
  return rules;
}
