// Pairs the old and the new rule of each attribute, and gathers the tags that share a pair.
import { MODES } from '../modes';
import type { AttributeRule, Policy, TagRule } from '../policy/model';
import { findAttributeRule, findDynamicRule } from '../scan/attribute-rule';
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
  return new Set([
    ...policy.globalAttributes.keys(),
    ...[...policy.dynamicAttributes.keys()].map((prefix) => `${prefix}*`),
    ...RISKY_NAMES.filter((name) => findDynamicRule(policy, name)),
  ]);
}

/** The rule for an attribute on a tag that has none of its own. */
export function findSharedRule(policy: Policy, name: string): AttributeRule | undefined {
  const place = { file: policy.file, start: 0, end: 0 };
  return findAttributeRule(
    policy,
    { name: '', action: 'validate', attributes: new Map(), place },
    instanceOf(name),
  );
}

/** A tag's own change says the rest: when it is newly validated, it has the old global attributes, and when no longer, none. */
export function pairAttributeRules(before: Policy, after: Policy): RulePair[] {
  const [oldShared, newShared] = [namesForEveryTag(before), namesForEveryTag(after)];
  const newlyShared = new Set([...newShared].filter((name) => !findSharedRule(before, name)));
  const numbers = new Map<string, number>();
  const ruleNumbers = new Map<AttributeRule | undefined, number>([[undefined, -1]]);
  const numberOf = (policy: Policy, rule: AttributeRule | undefined): number | undefined => {
    if (rule && !ruleNumbers.has(rule)) {
      const signature = rule.onInvalid + signatureOf({ policy, rules: [rule] });
      if (!numbers.has(signature)) numbers.set(signature, numbers.size);
      ruleNumbers.set(rule, numbers.get(signature) ?? 0);
    }
    return ruleNumbers.get(rule);
  };
  const pairs = new Map<string, RulePair>();
  for (const tag of allNames(after.tags)) {
    const [oldTag, newTag] = [validatedRule(before, tag), validatedRule(after, tag)];
    if (!newTag) continue;
    for (const name of allNames(
      newTag.attributes,
      ...(oldTag ? [oldTag.attributes, oldShared, newShared] : [newlyShared]),
    )) {
      const old = oldTag && findAttributeRule(before, oldTag, instanceOf(name));
      const now = findAttributeRule(after, newTag, instanceOf(name));
      const isStyle = name === 'style';
      if (isStyle && (!MODES[after.mode].styleAttributeNeedsRule || !old === !now)) continue;
      const [oldNumber, newNumber] = [numberOf(before, old), numberOf(after, now)];
      if (oldNumber === newNumber) continue;
      const key = `${name} ${oldNumber} ${newNumber}`;
      const pair = pairs.get(key) ?? { name, before: old, after: now, tags: [] };
      pairs.set(key, pair);
      pair.tags.push(tag);
    }
  }
  return [...pairs.values()];
}
