import { VOID_ELEMENTS } from '../../html/elements';
import { buildPolicy } from '../../policy/build';
import { CLOSED_BY_WHAT_FOLLOWS, selectorRegexpsNeededBy } from '../../policy/built-in';
import { ownMeaningsOf } from '../../meanings';
import { findRefuserOfClosingTags, serversToSuit } from '../../servers';
import { insertInto, removeElement, setAttribute, type FileEdit } from '../../policy/edits';
import type { Policy, TagList } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import type { Place } from '../../text/span';
import type { Allowance } from './allowance';
import { addToSection, elementOf, literal } from './elements';
import { isPlainName, riskOfTag } from './risks';

/** The tags that each part of a table needs around it. */
const TABLE_PARTS = new Map<string, readonly string[]>([
  ...['caption', 'colgroup', 'col', 'thead', 'tbody', 'tfoot', 'tr'].map((tag) => [tag, ['table']] as const),
  ...['td', 'th'].map((tag) => [tag, ['table', 'tr']] as const),
]);

/** `decidedBy` can be the rule of a truncated parent, and then it is that rule which has to change. */
export function allowTag(sources: PolicySources, lostTag: string, decidedBy?: Place): Allowance {
  const policy = buildPolicy(sources);
  const parent = [...policy.tags.values()].find(
    ({ place }) => place.file === decidedBy?.file && place.start === decidedBy.start,
  );
  const tag = parent?.name ?? lostTag;
  const refusal = whyNotTag(policy, tag);
  if (refusal) return { refusal };
  const rule = policy.tags.get(tag);
  const encoded = policy.tagsToEncode.get(tag);
  const edits = encoded ? [removeElement(elementOf(sources, encoded))] : [];
  if (!rule) {
    const attributes = { name: tag, action: 'validate' };
    edits.push(...addToSection(sources, 'tag-rules', [{ name: 'tag', attributes }]));
  } else if (rule.action !== 'validate') {
    edits.push(setAttribute(elementOf(sources, rule.place), 'action', 'validate'));
  }
  if (edits.length === 0)
    return { refusal: 'the policy allows this tag already, and it goes for another reason.' };
  return { allows: tag === lostTag ? `<${tag}>` : `elements inside <${tag}>`, edits };
}

function isKept(policy: Policy, tag: string): boolean {
  const action = policy.tags.get(tag)?.action;
  return action === 'validate' || action === 'truncate';
}

function whyNotTag(policy: Policy, tag: string): string | undefined {
  if (!isPlainName(tag)) return 'this is not the name of a tag. If it is meant as text, write "<" as "&lt;".';
  const around = TABLE_PARTS.get(tag)?.find((outer) => !isKept(policy, outer));
  if (around) return `<${tag}> cannot stay without <${around}>, so allow that first.`;
  const missing =
    tag === 'style'
      ? serversToSuit(policy)
          .flatMap(selectorRegexpsNeededBy)
          .find((name) => !policy.regexps.has(name))
      : undefined;
  return missing ? `<style> needs the selector regexps first, such as ${missing}.` : riskOfTag(policy, tag);
}

/** The tag must also require its end tag, or Java would write `<i/>`, which a browser leaves open. */
export function allowEmptyTag(sources: PolicySources, tag: string): Allowance {
  const policy = buildPolicy(sources);
  const { removesEmptyElements, skippedSections } = policy.traits;
  const readsList =
    (removesEmptyElements || ownMeaningsOf(policy)) && !skippedSections.includes('allowed-empty-tags');
  const listDecides = readsList && !policy.allowedEmptyTags.names.has(tag);
  const needsEndTag = mayBeLeftOpen(policy, tag);
  const refusal = listDecides
    ? (whyNotTag(policy, tag) ?? (needsEndTag ? whyNotRequireClosingTag(policy, tag) : undefined))
    : 'it goes when empty, whatever the policy says.';
  if (refusal) return { refusal };
  const itself = isKept(policy, tag) ? { edits: [] } : allowTag(sources, tag);
  if ('refusal' in itself) return itself;
  const edits = [
    ...itself.edits,
    ...addToList(sources, 'allowed-empty-tags', policy.allowedEmptyTags, tag),
    ...(needsEndTag ? requireClosingTag(sources, tag) : []),
  ];
  return { allows: `an empty <${tag}>`, edits };
}

export function mayBeLeftOpen({ traits, directives, requireClosingTags }: Policy, tag: string): boolean {
  if (VOID_ELEMENTS.has(tag) || CLOSED_BY_WHAT_FOLLOWS.has(tag) || requireClosingTags.names.has(tag))
    return false;
  return traits.selfClosesEmptyTags === 'with-useXHTML' ? directives.useXHTML : traits.selfClosesEmptyTags;
}

function whyNotRequireClosingTag(policy: Policy, tag: string): string | undefined {
  const refuser = policy.requireClosingTags.place
    ? undefined
    : findRefuserOfClosingTags(serversToSuit(policy));
  const advice = policy.traits.versionChosen ? '' : ' Name your version in the mode, if it is another.';
  return (
    refuser &&
    `it would be written <${tag}/>, which a browser leaves open, and ${refuser.software} refuses the section that prevents that.${advice}`
  );
}

/** Stops Java from writing an empty element as `<i/>`. Gives nothing where the section could stop the policy from loading. */
export function requireClosingTag(sources: PolicySources, tag: string): FileEdit[] {
  const policy = buildPolicy(sources);
  if (whyNotRequireClosingTag(policy, tag)) return [];
  return addToList(sources, 'require-closing-tags', policy.requireClosingTags, tag);
}

function addToList(
  sources: PolicySources,
  section: 'allowed-empty-tags' | 'require-closing-tags',
  { names, place }: TagList,
  tag: string,
): FileEdit[] {
  if (names.has(tag)) return [];
  if (place) return [insertInto(elementOf(sources, place), 'literal-list', literal(tag))];
  // A list in the file replaces the built-in one, so it has to repeat it.
  return addToSection(sources, section, [{ name: 'literal-list', children: [...names, tag].map(literal) }]);
}
