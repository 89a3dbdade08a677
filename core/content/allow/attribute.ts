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
import { escapeRegexp } from '../../regexp/escape';
import { excerpt, quote } from '../../text/quote';
import type { Refusal } from '../fix';
import type { Allowance } from './allowance';
import {
  addList,
  elementOf,
  isKnownIn,
  listOf,
  literal,
  regexp,
  whyNotListable,
  type Addition,
  type ValueList,
} from './elements';
import { acceptsScriptUrl, isPlainName, riskOfAttribute, riskOfStyle, riskOfTag } from './risks';
import { refuses, widenSharedRule } from './shared-rule';

export type Attribute = Extract<Subject, { kind: 'attribute' }>;

export interface Widened {
  readonly edits: readonly FileEdit[];
  /** Where the attribute gains the values, such as `<a>`. */
  readonly on: string;
}

export function allowAttribute(sources: PolicySources, subject: Attribute): Allowance {
  const { attribute, value } = subject;
  const policy = buildPolicy(sources);
  const isStyle = attribute === 'style';
  const meetsLists = ownMeaningsOf(policy) && policy.tags.get(subject.tag)?.attributes.has(attribute);
  const listsValue = !isStyle || meetsLists;
  const refusal =
    whyNotAttribute(policy, subject) ??
    (listsValue ? (whyNotListable(value) ?? (isStyle ? riskOfStyle(value) : undefined)) : undefined);
  if (refusal) return { refusal };
  const widened = widenAttribute(sources, subject, onlyThe(value));
  if ('refusal' in widened) return widened;
  const allowed = listsValue ? `${attribute}=${quote(value, 40)}` : attribute;
  return { allows: `${allowed} on ${widened.on}`, edits: widened.edits };
}

function onlyThe(value: string): Addition {
  const spellings = [...new Set([value, value.toLowerCase()])];
  return {
    values: [value],
    // A literal would make a rule that sees capitals see every other value in lower case.
    listFor: (_, seesCapitals) =>
      seesCapitals
        ? { name: 'regexp-list', children: [regexp(spellings.map(escapeRegexp).join('|'))] }
        : listOf([value.toLowerCase()]),
  };
}

export function whyNotAttribute(policy: Policy, { tag, attribute, value }: Attribute): string | undefined {
  const tagRule = policy.tags.get(tag);
  if (!tagRule) return `<${excerpt(tag)}> has no rule of its own to add to.`;
  if (!isPlainName(attribute)) return 'this is not a plain attribute name.';
  return (
    riskOfAttribute(policy, tag, attribute, value) ??
    (tagRule.action === 'validate' ? undefined : riskOfTag(policy, tag))
  );
}

/** Changes no other tag, unless the engine leaves no choice. Ask `whyNotAttribute` first. */
export function widenAttribute(
  sources: PolicySources,
  { tag, attribute, value }: Attribute,
  addition: Addition,
): Widened | Refusal {
  const policy = buildPolicy(sources);
  const tagRule = policy.tags.get(tag) as TagRule;
  const asked = ownMeaningsOf(policy)?.planAttribute(
    policy,
    { ...tagRule, action: 'validate' },
    attribute,
  )?.tests;
  const refusing = asked?.filter((test) => addition.values.some((each) => refuses(test, each))) ?? [];
  const shared = refusing.find(({ scope }) => scope !== 'tag');
  const widened = shared ? widenSharedRule(sources, shared, attribute, value, addition) : [];
  if ('refusal' in widened) return widened;
  const needsOwnEdit =
    !shared ||
    refusing.some(({ rule }) => elementOf(sources, rule.place) !== elementOf(sources, shared.rule.place));
  // There, a style meets the tag's lists before the CSS rules.
  const edits = !needsOwnEdit
    ? []
    : attribute === 'style' && refusing.length === 0
      ? allowStyle(sources, tagRule)
      : widenOwnRule(sources, tagRule, attribute, addition);
  if ('refusal' in edits) return edits;
  edits.push(...widened);
  if (tagRule.action !== 'validate' && needsOwnEdit)
    edits.unshift(setAttribute(elementOf(sources, tagRule.place), 'action', 'validate'));
  if (edits.length === 0)
    return { refusal: 'the policy allows this value already, and it goes for another reason.' };
  const family = shared?.scope === 'dynamic' ? `, for every ${shared.rule.name}* attribute` : '';
  return { edits, on: shared ? `every tag${family}` : `<${tag}>` };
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

function widenOwnRule(
  sources: PolicySources,
  tag: TagRule,
  name: string,
  addition: Addition,
): FileEdit[] | Refusal {
  const policy = buildPolicy(sources);
  const rule = ownMeaningsOf(policy) ? tag.attributes.get(name) : findAttributeRule(policy, tag, name);
  if (!rule && ownMeaningsOf(policy)?.planAttribute(policy, tag, name)) return [];
  const tagElement = elementOf(sources, tag.place);
  const listIn = ({ place }: TagRule | AttributeRule): ValueList => addition.listFor(place.file, false);
  if (!rule)
    return [insertChildren(tagElement, { name: 'attribute', attributes: { name }, children: [listIn(tag)] })];
  if (addition.values.every((value) => judgeValue(rule, value).outcome === 'accepted')) return [];
  if (!isShared(policy, tag, rule)) return [addList(elementOf(sources, rule.place), listIn(rule))];
  if (acceptsScriptUrl(rule))
    return { refusal: `the shared rule for ${name} accepts script, and would be copied.` };
  const copy = copyWith(policy, tag, name, rule, listIn(tag));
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

/** A rule of the tag's own that accepts what the shared one does and `added`, so that no other tag changes. */
function copyWith(
  policy: Policy,
  tag: TagRule,
  name: string,
  rule: AttributeRule,
  added: ValueList,
): NewElement {
  const lists = [
    { name: 'regexp-list', children: rule.regexps.map((each) => referTo(policy, each, tag.place.file)) },
    { name: 'literal-list', children: [...rule.literals].map(literal) },
  ];
  lists.find((list) => list.name === added.name)?.children.push(...added.children);
  return {
    name: 'attribute',
    attributes: { name, ...(rule.onInvalid !== 'removeAttribute' && { onInvalid: rule.onInvalid }) },
    children: lists.filter(({ children }) => children.length > 0),
  };
}

/** By name where `file` knows the regexp by that name, and otherwise by its pattern. */
function referTo(policy: Policy, rule: RegexpRule, file: string): NewElement {
  const { name, pattern } = rule;
  return name && isKnownIn(policy, rule, file)
    ? { name: 'regexp', attributes: { name } }
    : regexp(pattern.source);
}
