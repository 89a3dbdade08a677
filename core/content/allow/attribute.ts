import { findAttributeRule } from '../../judge/attribute-rule';
import type { Subject } from '../../judge/finding';
import { judgeValue } from '../../judge/values';
import { ownMeaningsOf } from '../../meanings';
import { buildPolicy } from '../../policy/build';
import { insertChildren, replaceIn, setAttribute, type FileEdit, type NewElement } from '../../policy/edits';
import { indentOf, styleOf, writeElement } from '../../policy/layout';
import type { AttributeRule, Policy, RegexpRule, TagRule } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { valueOf } from '../../policy/xml';
import { excerpt, quote } from '../../text/quote';
import type { Refusal } from '../fix';
import type { Allowance } from './allowance';
import { addValues, elementOf, listOf, literal, regexp, whyNotListable } from './elements';
import { acceptsScriptUrl, isPlainName, riskOfAttribute, riskOfTag } from './risks';
import { refuses, widenSharedRule } from './shared-rule';

export function allowAttribute(
  sources: PolicySources,
  { tag, attribute, value }: Extract<Subject, { kind: 'attribute' }>,
): Allowance {
  const policy = buildPolicy(sources);
  const tagRule = policy.tags.get(tag);
  if (!tagRule) return { refusal: `<${excerpt(tag)}> has no rule of its own to add to.` };
  if (!isPlainName(attribute)) return { refusal: 'this is not a plain attribute name.' };
  const isStyle = attribute === 'style';
  const truncates = tagRule.action !== 'validate';
  const refusal =
    riskOfAttribute(policy, tag, attribute, value) ??
    (truncates ? riskOfTag(policy, tag) : undefined) ??
    (isStyle ? undefined : whyNotListable(value));
  if (refusal) return { refusal };
  const asked = ownMeaningsOf(policy)?.planAttribute(
    policy,
    { ...tagRule, action: 'validate' },
    attribute,
  )?.tests;
  const refusing = asked?.filter((test) => refuses(test, value)) ?? [];
  const shared = refusing.find(({ scope }) => scope !== 'tag');
  const widened = shared ? widenSharedRule(sources, shared, attribute, value) : [];
  if ('refusal' in widened) return widened;
  const needsOwnEdit =
    !shared ||
    refusing.some(({ rule }) => elementOf(sources, rule.place) !== elementOf(sources, shared.rule.place));
  // There, a style meets the tag's lists before the CSS rules.
  const edits = !needsOwnEdit
    ? []
    : isStyle && refusing.length === 0
      ? allowStyle(sources, tagRule)
      : allowValue(sources, tagRule, attribute, value.toLowerCase());
  if ('refusal' in edits) return edits;
  edits.push(...widened);
  if (truncates && needsOwnEdit)
    edits.unshift(setAttribute(elementOf(sources, tagRule.place), 'action', 'validate'));
  if (edits.length === 0)
    return { refusal: 'the policy allows this value already, and it goes for another reason.' };
  return {
    allows: `${isStyle ? attribute : `${attribute}=${quote(value, 40)}`} on ${shared ? 'every tag' : `<${tag}>`}`,
    edits,
  };
}

/** The CSS rules judge its value, so its own lists do not matter. */
function allowStyle(sources: PolicySources, tag: TagRule): FileEdit[] {
  const policy = buildPolicy(sources);
  if (ownMeaningsOf(policy) || findAttributeRule(policy, tag, 'style')) return [];
  const common = policy.commonAttributes.get('style');
  const canRefer = common && [policy.file, common.place.file].includes(tag.place.file);
  const children = canRefer ? [] : [{ name: 'literal-list' }];
  return [
    insertChildren(elementOf(sources, tag.place), {
      name: 'attribute',
      attributes: { name: 'style' },
      children,
    }),
  ];
}

function allowValue(sources: PolicySources, tag: TagRule, name: string, value: string): FileEdit[] | Refusal {
  const policy = buildPolicy(sources);
  const rule = ownMeaningsOf(policy) ? tag.attributes.get(name) : findAttributeRule(policy, tag, name);
  if (!rule && ownMeaningsOf(policy)?.planAttribute(policy, tag, name)) return [];
  const tagElement = elementOf(sources, tag.place);
  if (!rule)
    return [
      insertChildren(tagElement, { name: 'attribute', attributes: { name }, children: [listOf([value])] }),
    ];
  if (judgeValue(rule, value).outcome === 'accepted') return [];
  if (!isShared(policy, tag, rule)) return [addValues(elementOf(sources, rule.place), [value])];
  if (acceptsScriptUrl(rule))
    return { refusal: `the shared rule for ${name} accepts script, and would be copied.` };
  const copy = copyWithValue(policy, tag, name, rule, value);
  if (!rule.reference || !tag.attributes.has(name)) return [insertChildren(tagElement, copy)];
  const reference = elementOf(sources, rule.reference);
  if (policy.traits.onInvalidLeaks && valueOf(reference, 'onInvalid') !== '') {
    return {
      refusal: `in Java, later tags take their onInvalid from this tag's ${name}, and would lose it.`,
    };
  }
  return [
    replaceIn(reference, reference, writeElement(copy, styleOf(reference.document), indentOf(reference))),
  ];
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

/** A rule of the tag's own that accepts what the shared one does and one value more, so that no other tag changes. */
function copyWithValue(
  policy: Policy,
  tag: TagRule,
  name: string,
  rule: AttributeRule,
  value: string,
): NewElement {
  const regexps = [
    ...rule.regexps.map((each) => referTo(policy, each, tag.place.file)),
    ...(value ? [] : [regexp('')]),
  ];
  const literals = [...rule.literals, ...(value ? [value] : [])].map(literal);
  const lists = [
    { name: 'regexp-list', children: regexps },
    { name: 'literal-list', children: literals },
  ];
  return {
    name: 'attribute',
    attributes: { name, ...(rule.onInvalid !== 'removeAttribute' && { onInvalid: rule.onInvalid }) },
    children: lists.filter(({ children }) => children.length > 0),
  };
}

/** By name where `file` knows the regexp by that name, and otherwise by its pattern. */
function referTo(policy: Policy, rule: RegexpRule, file: string): NewElement {
  const { name, pattern, place } = rule;
  const isKnown =
    name && (place.file === file || (file === policy.file && policy.regexps.get(name) === rule));
  return isKnown ? { name: 'regexp', attributes: { name } } : regexp(pattern.source);
}
