import { rulesOf } from '../../engines';
import { judgeValue } from '../../judge/values';
import { replaceIn, type NewElement } from '../../policy/edits';
import { indentOf, styleOf, writeElement } from '../../policy/layout';
import type { AttributeRule, Policy, TagRule } from '../../policy/model';
import { valueOf } from '../../policy/xml';
import { refuses, type AttributeTest } from '../../rules/model';
import { groupBy } from '../../text/lists';
import { type AttributeNeed } from '../needs';
import { acceptsScriptUrl, riskOfAttribute, riskOnEveryTag } from '../risks';
import { isGlobalAttribute } from '../standard-names';
import type { Plan } from './plan';
import type { Holder } from './values';

type Needs = readonly AttributeNeed[];

const wantedBy = (needs: Needs): Needs => needs.filter(({ isUnlisted }) => !isUnlisted);
const reference = (name: string): NewElement => ({ name: 'attribute', attributes: { name } });

/** Once the tag is validated, the rules that refuse one of the values. Absent when nothing allows the name. */
export function rulesRefusing(
  policy: Policy,
  tag: TagRule,
  name: string,
  values: readonly string[],
): AttributeTest[] | undefined {
  const refusing = rulesOf(policy)
    .planAttribute(policy, tag.action === 'validate' ? tag : { ...tag, action: 'validate' }, name)
    ?.tests.filter((test) => values.some((value) => refuses(test, value)));
  // A common attribute may be asked both as the tag's and as a global one.
  return refusing && [...new Map(refusing.map((test) => [test.rule.place, test])).values()];
}

/** The engine asks this global or dynamic rule whatever a tag's own says. */
export function bindsEveryTag(policy: Policy, { scope }: AttributeTest): boolean {
  return scope !== 'tag' && !rulesOf(policy).tagRuleOverrides;
}

/** A rule that may come to be shared has to suit each way in which the engine asks rules. */
function holderIn({ policy, reach }: Plan, file: string, seesCapitals = false): Holder {
  return { file, seesCapitals: reach === 'narrowest' ? seesCapitals : !rulesOf(policy).lowerCasesValues };
}

export function keepAttributes(plan: Plan, all: Needs): void {
  const { policy, reach } = plan;
  const included = new Set<TagRule>();
  /** A tag's rule that cannot be edited is copied into the main file, for another plan to add to. */
  const isEditable = (tag: TagRule): boolean => {
    if (!plan.canEdit(tag.place)) included.add(tag);
    return !included.has(tag);
  };
  const widened = new Map<AttributeRule['place'], AttributeTest & { readonly needs: Set<AttributeNeed> }>();
  for (const [name, needs] of groupBy(all, ({ name }) => name)) {
    const unruled = new Set<string>();
    for (const [tag, ofTag] of groupBy(needs, ({ tag }) => policy.tags.get(tag))) {
      if (!tag) continue;
      const values = ofTag.flatMap(({ value, kind }) => [
        value,
        ...((reach === 'narrowest' && kind?.samples) || []),
      ]);
      const refusing = rulesRefusing(policy, tag, name, values);
      if (!refusing) unruled.add(tag.name);
      for (const test of refusing ?? []) {
        if (canWiden(plan, tag, name, test, values)) {
          const entry = widened.get(test.rule.place) ?? { ...test, needs: new Set() };
          ofTag.forEach((need) => entry.needs.add(need));
          widened.set(test.rule.place, entry);
        } else if (isEditable(tag) && !bindsEveryTag(policy, test))
          giveOwnRule(plan, tag, name, test.rule, ofTag);
      }
    }
    const withoutRule = needs.filter(({ tag }) => unruled.has(tag));
    if (withoutRule.length > 0) addRule(plan, name, withoutRule, isEditable);
  }
  for (const { rule, seesCapitals, needs } of widened.values()) {
    const wanted = wantedBy(all).filter((need) => needs.has(need));
    plan.addLists(
      rule.place,
      plan.values.missing(holderIn(plan, rule.place.file, seesCapitals), wanted, rule),
    );
  }
  for (const tag of included) copyIntoMainFile(plan, tag);
}

function canWiden(
  plan: Plan,
  tag: TagRule,
  name: string,
  test: AttributeTest,
  [value = '']: readonly string[],
): boolean {
  const { policy } = plan;
  const { rule } = test;
  const isBinding = bindsEveryTag(policy, test);
  if (plan.reach === 'narrowest') {
    const risk = isBinding ? riskOnEveryTag(policy, name, value) : undefined;
    if (risk) plan.refuse(`its rule serves every tag, and ${risk}`);
    return isBinding ? !risk : !isShared(policy, tag, rule);
  }
  // Not if the rule also serves a family of other names that could be overruled, or a tag such as `<script>`.
  if (!plan.canEdit(rule.place) || (rule.name !== name && !isBinding)) return false;
  const serves = (other: TagRule): boolean | undefined =>
    rulesOf(policy)
      .planAttribute(policy, other, name)
      ?.tests.some((each) => each.rule.place === rule.place);
  return ![...policy.tags.values()].some(
    (other) => other.action === 'validate' && serves(other) && riskOfAttribute(policy, other.name, name, ''),
  );
}

function isShared(policy: Policy, tag: TagRule, { place, reference }: AttributeRule): boolean {
  if (!reference) return false;
  const otherTags = [...policy.tags.values()]
    .filter((other) => other !== tag)
    .map(({ attributes }) => attributes);
  return [policy.globalAttributes, policy.dynamicAttributes, ...otherTags].some((rules) =>
    [...rules.values()].some((rule) => rule.place.file === place.file && rule.place.start === place.start),
  );
}

/** A copy of the rule that accepts more, so that no other tag changes. */
function giveOwnRule(plan: Plan, tag: TagRule, name: string, rule: AttributeRule, needs: Needs): void {
  if (acceptsScriptUrl(rule))
    return plan.refuse(`the shared rule for ${name} accepts script, and would be copied.`);
  const replaced = tag.attributes.get(name) === rule && plan.elementAt(rule.reference ?? rule.place);
  if (replaced && plan.policy.traits.onInvalidLeaks && valueOf(replaced, 'onInvalid') !== '')
    return plan.refuse(
      `in Java, later tags take their onInvalid from this tag's ${name}, and would lose it.`,
    );
  const copy = ownRule(plan, tag.place.file, name, needs, rule);
  if (!replaced) return plan.addTo(plan.elementAt(tag.place), copy);
  plan.edit(
    replaceIn(replaced, replaced, writeElement(copy, styleOf(replaced.document), indentOf(replaced))),
  );
}

/** Without any list, it would be read as a reference. */
function ownRule(plan: Plan, file: string, name: string, needs: Needs, copied?: AttributeRule): NewElement {
  const lists = plan.values.whole(holderIn(plan, file), wantedBy(needs), copied);
  const { onInvalid = 'removeAttribute' } = copied ?? {};
  return {
    name: 'attribute',
    attributes: { name, ...(onInvalid !== 'removeAttribute' && { onInvalid }) },
    children: lists.length > 0 ? lists : [{ name: 'literal-list' }],
  };
}

/** For the fewest rules the attribute is defined once, and one that HTML gives to every tag becomes global when several need it. */
function addRule(plan: Plan, name: string, needs: Needs, isEditable: (tag: TagRule) => boolean): void {
  const { policy } = plan;
  const shares = plan.reach === 'fewest-rules';
  const common = policy.commonAttributes.get(name);
  const canRefer = (these: Needs, file: string): boolean =>
    common
      ? [policy.file, common.place.file].includes(file) &&
        !acceptsScriptUrl(common) &&
        wantedBy(these).every(({ value }) => shares && judgeValue(common, value).outcome === 'accepted')
      : shares;
  if (shares && !common) {
    const children = plan.values.whole(holderIn(plan, policy.file), wantedBy(needs));
    plan.addTo('common-attributes', { ...reference(name), children });
  }
  const byTag = groupBy(needs, ({ tag }) => policy.tags.get(tag));
  const suitsEveryTag = shares && byTag.size > 1 && isGlobalAttribute(name) && canRefer(needs, policy.file);
  if (suitsEveryTag && !riskOnEveryTag(policy, name, ''))
    return plan.addTo('global-tag-attributes', reference(name));
  for (const [tag, ofTag] of byTag) {
    if (!tag || !isEditable(tag)) continue;
    const { file } = tag.place;
    plan.addTo(
      plan.elementAt(tag.place),
      canRefer(ofTag, file) ? reference(name) : ownRule(plan, file, name, ofTag),
    );
  }
}

/** The copy replaces the included rule. */
export function copyIntoMainFile(plan: Plan, { name, attributes }: TagRule): void {
  const { commonAttributes, file } = plan.policy;
  const children = Array.from(attributes.values(), (rule) => {
    const common = commonAttributes.get(rule.name);
    const canRefer = common?.place === rule.place && common.onInvalid === rule.onInvalid;
    return canRefer ? reference(rule.name) : ownRule(plan, file, rule.name, [], rule);
  });
  plan.addTo('tag-rules', { name: 'tag', attributes: { name, action: 'validate' }, children });
}
