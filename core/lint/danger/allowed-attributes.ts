import { ruleFor } from '../../engines';
import type { AttributeRule, Policy, TagRule } from '../../policy/model';
import { firstThrough } from '../../probe/trial';

export interface AllowedAttribute {
  readonly name: string;
  readonly rule: AttributeRule;
  /** Some of the tags on which this rule decides. */
  readonly tags: readonly string[];
}

const MOST_TAGS = 5;
const PLAIN_TAGS = ['a', 'p', 'div', 'span', 'b'];

/** Validated tags, those that make the plainest example first. */
export function validatedTags({ tags }: Policy): TagRule[] {
  const all = new Set([...PLAIN_TAGS.flatMap((name) => tags.get(name) ?? []), ...tags.values()]);
  return [...all].filter(({ action }) => action === 'validate');
}

/** Each rule in force for an attribute of interest. `probes` are the names to try on dynamic attributes. */
export function allowedAttributes(
  policy: Policy,
  isOfInterest: (name: string) => boolean,
  probes: readonly string[],
): AllowedAttribute[] {
  const everywhere = [...[...policy.globalAttributes.keys()].filter(isOfInterest), ...probes];
  const found = new Map<AttributeRule, AllowedAttribute & { tags: string[] }>();
  for (const tag of validatedTags(policy)) {
    for (const name of new Set([...[...tag.attributes.keys()].filter(isOfInterest), ...everywhere])) {
      const rule = ruleFor(policy, tag, name);
      if (!rule) continue;
      const allowed = found.get(rule) ?? { name, rule, tags: [] };
      if (allowed.name === name && allowed.tags.length < MOST_TAGS) allowed.tags.push(tag.name);
      found.set(rule, allowed);
    }
  }
  return [...found.values()];
}

/** As HTML, the value on the first of the attribute's tags on which it gets through. */
export function proofOf(
  policy: Policy,
  { name: attribute, tags }: AllowedAttribute,
  value: string | undefined,
): string | undefined {
  const samples = tags.map((tag) => ({ tag, attribute, value }));
  return value && firstThrough(policy, samples);
}
