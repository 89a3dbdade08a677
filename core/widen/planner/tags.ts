import { VOID_ELEMENTS } from '../../html/elements';
import { CLOSED_BY_WHAT_FOLLOWS } from '../../policy/built-in';
import { removeElement } from '../../policy/edits';
import type { Policy, TagList } from '../../policy/model';
import { findRefuserOfClosingTags, serversToSuit } from '../../servers';
import { copyIntoMainFile } from './attributes';
import { defineSelectorRegexps } from './css';
import type { Plan } from './plan';
import { literal } from './values';

export function keepTag(plan: Plan, name: string): void {
  const { tags, tagsToEncode } = plan.policy;
  const [rule, encoded] = [tags.get(name), tagsToEncode.get(name)];
  if (encoded && plan.canEdit(encoded)) plan.edit(removeElement(plan.elementAt(encoded)));
  if (name === 'style') defineSelectorRegexps(plan);
  if (!rule) plan.addTo('tag-rules', { name: 'tag', attributes: { name, action: 'validate' } });
  else if (rule.action === 'validate') return;
  else if (plan.canEdit(rule.place)) plan.change(rule.place, 'action', 'validate');
  else copyIntoMainFile(plan, rule);
}

/** A tag that may be empty must also require its end tag, or Java would write `<i/>`, which a browser leaves open. */
export function keepEmptyTags(plan: Plan, empty: readonly string[], closed: readonly string[]): void {
  const { policy } = plan;
  addToTagList(plan, 'allowed-empty-tags', policy.allowedEmptyTags, empty);
  const needEndTags = [...new Set([...empty.filter((tag) => mayBeLeftOpen(policy, tag)), ...closed])];
  const [first] = needEndTags;
  const refusal = first && whyNotRequireClosingTag(policy, first);
  if (refusal) plan.refuse(refusal);
  else addToTagList(plan, 'require-closing-tags', policy.requireClosingTags, needEndTags);
}

export function mayBeLeftOpen({ traits, directives, requireClosingTags }: Policy, tag: string): boolean {
  if (VOID_ELEMENTS.has(tag) || CLOSED_BY_WHAT_FOLLOWS.has(tag) || requireClosingTags.names.has(tag))
    return false;
  return traits.selfClosesEmptyTags === 'with-useXHTML' ? directives.useXHTML : traits.selfClosesEmptyTags;
}

/** The section could stop the policy from loading. */
export function whyNotRequireClosingTag(policy: Policy, tag: string): string | undefined {
  const refuser = policy.requireClosingTags.place
    ? undefined
    : findRefuserOfClosingTags(serversToSuit(policy));
  const advice = policy.traits.versionChosen ? '' : ' Name your version in the mode, if it is another.';
  return (
    refuser &&
    `it would be written <${tag}/>, which a browser leaves open, and ${refuser.software} refuses the section that prevents that.${advice}`
  );
}

function addToTagList(
  plan: Plan,
  section: 'allowed-empty-tags' | 'require-closing-tags',
  { names, place }: TagList,
  tags: readonly string[],
): void {
  const missing = tags.filter((tag) => !names.has(tag));
  if (missing.length === 0) return;
  if (place) plan.addLists(place, [{ name: 'literal-list', children: missing.map(literal) }]);
  // A list in the file replaces the built-in one, so it has to repeat it.
  else plan.addTo(section, { name: 'literal-list', children: [...names, ...missing].map(literal) });
}
