import { acceptsScriptUrl, riskOfAttribute } from '../../content/allow/risks';
import { refuses } from '../../content/allow/shared-rule';
import { findAttributeRule } from '../../judge/attribute-rule';
import { judgeValue } from '../../judge/values';
import { ownMeaningsOf } from '../../meanings';
import { replaceIn, type NewElement } from '../../policy/edits';
import { indentOf, styleOf, writeElement } from '../../policy/layout';
import type { AttributeRule, Policy, TagRule } from '../../policy/model';
import { valueOf } from '../../policy/xml';
import { groupBy, type AttributeNeed, type Wanted } from '../need';
import { isGlobalAttribute } from '../standard-names';
import type { Plan } from './plan';
import { copyIntoMainFile, copyOfAttribute } from './tags';

type Needs = readonly AttributeNeed[];

const wantedBy = (needs: Needs): Wanted[] => needs.flatMap(({ wanted }) => wanted ?? []);
const reference = (name: string): NewElement => ({ name: 'attribute', attributes: { name } });
const validatedTags = ({ tags }: Policy): TagRule[] =>
  [...tags.values()].filter(({ action }) => action === 'validate');

/** The rules that the engine asks about the attribute. Absent when nothing allows its name. */
function rulesAsked(policy: Policy, tag: TagRule, name: string, value?: string): AttributeRule[] | undefined {
  const meanings = ownMeaningsOf(policy);
  if (!meanings) {
    const rule = findAttributeRule(policy, tag, name);
    const accepts =
      rule && value !== undefined && (name === 'style' || judgeValue(rule, value).outcome === 'accepted');
    return accepts ? [] : rule && [rule];
  }
  const tests = meanings.planAttribute(policy, tag, name)?.tests;
  return tests?.filter((test) => value === undefined || refuses(test, value)).map(({ rule }) => rule);
}

export function keepAttributes(plan: Plan, all: Needs): void {
  const { policy } = plan;
  const included = new Set<TagRule>();
  /** The tag's rule, if it is in the main file. Otherwise it is copied there for the next round. */
  const editable = (name: string): TagRule | undefined => {
    const tag = policy.tags.get(name);
    if (!tag || plan.isOwn(tag.place)) return tag;
    included.add(tag);
    return undefined;
  };
  const widened = new Map<string, { rule: AttributeRule; needs: AttributeNeed[] }>();
  for (const [name, needs] of [...groupBy(all, ({ name }) => name)].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const unruled: AttributeNeed[] = [];
    for (const [tagName, ofTag] of groupBy(needs, ({ tag }) => tag)) {
      const tag = policy.tags.get(tagName);
      if (!tag) continue;
      if (!rulesAsked(policy, tag, name)) {
        for (const need of ofTag) unruled.push(need);
        continue;
      }
      const refusing = new Set(ofTag.flatMap(({ value }) => rulesAsked(policy, tag, name, value) ?? []));
      for (const rule of refusing) {
        if (canWiden(plan, rule, name)) {
          const key = String(rule.place.start);
          widened.set(key, { rule, needs: [...(widened.get(key)?.needs ?? []), ...ofTag] });
        } else if (editable(tagName)) giveOwnRule(plan, tag, name, rule, ofTag);
      }
    }
    if (unruled.length > 0) addRule(plan, name, unruled, editable);
  }
  for (const { rule, needs } of widened.values())
    plan.edit(...plan.values.widen('attribute', rule, wantedBy(needs)));
  for (const tag of included) copyIntoMainFile(plan, tag);
}

/** Not if the rule also serves a tag such as `<script>`, or a family of other names that could be overruled. */
function canWiden(plan: Plan, { place, name: ruleName }: AttributeRule, name: string): boolean {
  const { policy } = plan;
  if (!plan.isOwn(place) || (ruleName !== name && !ownMeaningsOf(policy))) return false;
  return validatedTags(policy).every(
    (tag) =>
      !rulesAsked(policy, tag, name)?.some((rule) => rule.place === place) ||
      !riskOfAttribute(policy, tag.name, name, ''),
  );
}

function giveOwnRule(plan: Plan, tag: TagRule, name: string, rule: AttributeRule, needs: Needs): void {
  const { policy } = plan;
  const isOnTag = tag.attributes.get(name) === rule;
  // Where the engine asks a global rule as well, the tag's own cannot overrule it.
  if (acceptsScriptUrl(rule) || (ownMeaningsOf(policy) && !isOnTag)) return;
  const replaced = isOnTag ? plan.elementAt(rule.reference ?? rule.place) : undefined;
  // Later tags take their onInvalid from this reference, and would lose it.
  if (replaced && policy.traits.onInvalidLeaks && valueOf(replaced, 'onInvalid') !== '') return;
  const copy = copyOfAttribute(plan, name, rule, wantedBy(needs));
  if (!replaced) return plan.addTo(plan.elementAt(tag.place), copy);
  plan.edit(
    replaceIn(replaced, replaced, writeElement(copy, styleOf(replaced.document), indentOf(replaced))),
  );
}

/** Defines the attribute once. One that HTML gives to every tag becomes global when several need it. */
function addRule(
  plan: Plan,
  name: string,
  needs: Needs,
  editable: (tag: string) => TagRule | undefined,
): void {
  const { policy, values } = plan;
  const byTag = groupBy(needs, ({ tag }) => tag);
  const common = policy.commonAttributes.get(name);
  const canRefer = (these: Needs): boolean =>
    !common ||
    (!acceptsScriptUrl(common) &&
      these.every(({ wanted, value }) => !wanted || judgeValue(common, value).outcome === 'accepted'));
  const ruleFor = (these: Needs): NewElement => ({
    ...reference(name),
    children: values.lists('attribute', wantedBy(these)),
  });
  if (!common) plan.addTo('common-attributes', ruleFor(needs));

  const isHarmlessAnywhere = (): boolean =>
    validatedTags(policy).every((tag) => !riskOfAttribute(policy, tag.name, name, ''));
  if (byTag.size > 1 && isGlobalAttribute(name) && canRefer(needs) && isHarmlessAnywhere())
    return plan.addTo('global-tag-attributes', reference(name));
  for (const [tagName, ofTag] of byTag) {
    const tag = editable(tagName);
    if (tag) plan.addTo(plan.elementAt(tag.place), canRefer(ofTag) ? reference(name) : ruleFor(ofTag));
  }
}
