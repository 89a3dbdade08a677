// Pairs the old and the new rule of each attribute, and gathers the tags that share a pair.
import { ruleFor, rulesOf } from '../engines';
import type { AttributeRule, Policy, TagRule } from '../policy/model';
import { listedFamilies, PLAIN_TAG } from '../rules/model';
import { actionOf } from './tags';
import { allNames, signatureOf } from './values';

export interface RulePair {
  /** As it is shown: `data-*` for a dynamic attribute. */
  readonly name: string;
  readonly before: AttributeRule | undefined;
  readonly after: AttributeRule | undefined;
  readonly tags: string[];
}

/** Names that matter for themselves when a dynamic attribute's prefix covers them. */
const RISKY_NAMES = ['onclick', 'onerror', 'onload', 'srcdoc', 'href', 'src', 'action', 'formaction'];

/** An attribute that a name stands for. */
export const instanceOf = (name: string): string => name.replace(/\*$/, 'x');

export function validatedRule(policy: Policy, tag: string): TagRule | undefined {
  return actionOf(policy, tag) === 'validate' ? policy.tags.get(tag) : undefined;
}

function namesForEveryTag(policy: Policy): Set<string> {
  const families = listedFamilies(rulesOf(policy), policy);
  const isCovered = (name: string): boolean =>
    families.some((family) => name.startsWith(family.slice(0, -1)));
  return new Set([...policy.globalAttributes.keys(), ...families, ...RISKY_NAMES.filter(isCovered)]);
}

/** The rule for an attribute on a tag that has none of its own. */
export function findSharedRule(policy: Policy, name: string): AttributeRule | undefined {
  return ruleFor(policy, PLAIN_TAG, instanceOf(name));
}

/** Gives a short text that is equal for rules that are written alike. */
function createRuleIdentifier(): (rule: AttributeRule | undefined) => string {
  const numbers = new Map<string, number>();
  // References to one common attribute share its lists, which are read only once.
  const byLists = new Map<AttributeRule['literals'], number | undefined>();
  return (rule) => {
    if (!rule) return 'none';
    if (!byLists.has(rule.literals)) {
      const signature = signatureOf({ rules: [rule] });
      if (!numbers.has(signature)) numbers.set(signature, numbers.size);
      byLists.set(rule.literals, numbers.get(signature));
    }
    return `${rule.onInvalid}:${byLists.get(rule.literals)}`;
  };
}

/** A tag's own change says the rest: when it is newly validated, it has the old global attributes, and when no longer, none. */
export function pairAttributeRules(before: Policy, after: Policy): RulePair[] {
  const [oldShared, newShared] = [namesForEveryTag(before), namesForEveryTag(after)];
  const newlyShared = new Set([...newShared].filter((name) => !findSharedRule(before, name)));
  const identify = createRuleIdentifier();
  const changedShared = new Set(
    [...oldShared, ...newShared].filter(
      (name) => identify(findSharedRule(before, name)) !== identify(findSharedRule(after, name)),
    ),
  );
  const pairs = new Map<string, RulePair>();
  for (const tag of allNames(after.tags)) {
    const [oldTag, newTag] = [validatedRule(before, tag), validatedRule(after, tag)];
    if (!newTag) continue;
    for (const name of allNames(
      newTag.attributes,
      ...(oldTag ? [oldTag.attributes, changedShared] : [newlyShared]),
    )) {
      const old = oldTag && ruleFor(before, oldTag, instanceOf(name));
      const now = ruleFor(after, newTag, instanceOf(name));
      const isStyle = name === 'style';
      if (isStyle && (!after.traits.styleAttributeNeedsRule || !old === !now)) continue;
      const [oldIdentity, newIdentity] = [identify(old), identify(now)];
      if (oldIdentity === newIdentity) continue;
      const key = `${name} ${oldIdentity} ${newIdentity}`;
      const pair = pairs.get(key) ?? { name, before: old, after: now, tags: [] };
      pairs.set(key, pair);
      pair.tags.push(tag);
    }
  }
  return [...pairs.values()];
}
