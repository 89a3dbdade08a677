import { literal } from '../../content/allow/elements';
import { removeElement, setAttribute, type NewElement } from '../../policy/edits';
import type { AttributeRule, TagList, TagRule } from '../../policy/model';
import { descendantsOf } from '../../policy/xml';
import type { Wanted } from '../need';
import { defineSelectorRegexps } from './css';
import type { Plan } from './plan';

export function keepTag(plan: Plan, name: string): void {
  const { tags, tagsToEncode } = plan.policy;
  const [rule, encoded] = [tags.get(name), tagsToEncode.get(name)];
  if (encoded) plan.edit(removeElement(plan.elementAt(encoded)));
  if (name === 'style') defineSelectorRegexps(plan);
  if (!rule) plan.addTo('tag-rules', { name: 'tag', attributes: { name, action: 'validate' } });
  else if (rule.action === 'validate') return;
  else if (plan.isOwn(rule.place)) plan.edit(setAttribute(plan.elementAt(rule.place), 'action', 'validate'));
  else copyIntoMainFile(plan, rule);
}

/** A rule of a tag's own that accepts what `rule` does, and what is wanted. */
export function copyOfAttribute(
  plan: Plan,
  name: string,
  rule: AttributeRule,
  wanted: readonly Wanted[] = [],
): NewElement {
  const lists = plan.values.lists('attribute', wanted, rule);
  return {
    name: 'attribute',
    attributes: { name, ...(rule.onInvalid !== 'removeAttribute' && { onInvalid: rule.onInvalid }) },
    children: lists.length > 0 ? lists : [{ name: 'literal-list' }],
  };
}

/** The copy replaces the included rule, and a later round adds to it. */
export function copyIntoMainFile(plan: Plan, { name, attributes }: TagRule): void {
  const children = Array.from(attributes.values(), (rule): NewElement => {
    const common = plan.policy.commonAttributes.get(rule.name);
    const canRefer = common?.place === rule.place && common.onInvalid === rule.onInvalid;
    return canRefer
      ? { name: 'attribute', attributes: { name: rule.name } }
      : copyOfAttribute(plan, rule.name, rule);
  });
  plan.addTo('tag-rules', { name: 'tag', attributes: { name, action: 'validate' }, children });
}

export function addToTagList(
  plan: Plan,
  section: 'allowed-empty-tags' | 'require-closing-tags',
  { names, place }: TagList,
  tags: readonly string[],
): void {
  const missing = tags.filter((tag) => !names.has(tag));
  if (missing.length === 0) return;
  const list = place && descendantsOf(plan.elementAt(place), 'literal-list').at(-1);
  if (list) return missing.forEach((tag) => plan.addTo(list, literal(tag)));
  // A list in the file replaces the built-in one, so it has to repeat it.
  plan.addTo(section, { name: 'literal-list', children: [...names, ...missing].map(literal) });
}
