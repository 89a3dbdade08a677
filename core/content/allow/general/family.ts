// A family of attributes, such as data-*.
import { judgeValue } from '../../../judge/values';
import { ownMeaningsOf } from '../../../meanings';
import { buildPolicy } from '../../../policy/build';
import { fixedValue } from '../../../policy/directives';
import { setAttribute, type FileEdit } from '../../../policy/edits';
import type { AttributeRule, Policy } from '../../../policy/model';
import type { PolicySources } from '../../../policy/sources';
import { compileRegexp } from '../../../regexp/compile';
import { findDifference } from '../../../regexp/examples';
import { serversToSuit } from '../../../servers';
import { excerpt, listInWords } from '../../../text/quote';
import { kindOfFamilyValue } from '../../value-kinds';
import { isOfKind, type ValueKind } from '../../value-kinds/kind';
import type { Attribute } from '../attribute';
import { addList, addToSection, elementOf } from '../elements';
import { additionOf, probeAttribute } from './attribute';
import type { Proposal } from './proof';
import { KindRegexps } from './regexps';

export function proposeFamily(sources: PolicySources, subject: Attribute): Proposal | undefined {
  const policy = buildPolicy(sources);
  const { attribute, value } = subject;
  const prefix = prefixOf(policy, attribute);
  if (!prefix || fixedValue('allowDynamicAttributes', policy.traits) !== undefined) return undefined;
  const name = ownMeaningsOf(policy) ? prefix : `${prefix}*`;
  const listed = [...policy.dynamicAttributes.values()].find((rule) => rule.name === name);
  const rule = listed ?? policy.commonAttributes.get(name);
  const suffices = rule !== undefined && judgeValue(rule, value).outcome === 'accepted';
  const kind = suffices ? undefined : kindOfFamilyValue(policy, value);
  if (!suffices && !kind) return undefined;
  if (ownMeaningsOf(policy) && harmsAsPlainPrefix(policy, prefix, rule, kind)) return undefined;

  const regexps = new KindRegexps(sources);
  const list = kind && additionOf(kind, value, regexps).listFor(rule?.place.file ?? policy.file, false);
  const element = { name: 'attribute', attributes: { name } };
  const definition = !list
    ? []
    : rule
      ? [addList(elementOf(sources, rule.place), list)]
      : addToSection(sources, 'common-attributes', [{ ...element, children: [list] }]);
  const listing = listed ? [] : addToSection(sources, 'dynamic-tag-attributes', [element]);
  const woken = policy.directives.allowDynamicAttributes ? [] : familiesListedIn(policy);
  const families = listInWords([...new Set([`${prefix}*`, ...woken])]);
  return {
    allows: `every ${excerpt(families)} attribute with ${regexps.opens || 'a value that its rule accepts'}, on every tag${regexps.credit}`,
    edits: [...switchOn(sources), ...regexps.edits, ...definition, ...listing],
    probe: probeAttribute(
      subject,
      (kind?.samples ?? [value]).map((sample) => ({ attribute: `${prefix}another`, value: sample })),
    ),
  };
}

/** One that the policy has tried to allow, or else one that HTML defines. */
function prefixOf({ commonAttributes }: Policy, attribute: string): string | undefined {
  const meant = [...commonAttributes.keys()].filter((name) => name.endsWith('-*'));
  return [...meant, 'data-*', 'aria-*']
    .map((name) => name.slice(0, -1))
    .find((prefix) => attribute.startsWith(prefix));
}

/** Those that the directive switches on, each written as `data-*`. */
export function familiesListedIn(policy: Policy): string[] {
  return [...policy.dynamicAttributes].flatMap(([prefix, { name }]) =>
    !ownMeaningsOf(policy) ? `${prefix}*` : name.endsWith('*') ? [] : `${name}*`,
  );
}

/** There a family's rule replaces those of its members. And to an older server, `data-` covers the `data` of `<object>`. */
function harmsAsPlainPrefix(
  policy: Policy,
  prefix: string,
  family: AttributeRule | undefined,
  kind: ValueKind | undefined,
): boolean {
  const keepsObject = policy.tags.get('object')?.action === 'validate';
  if (prefix === 'data-' && keepsObject && !serversToSuit(policy).every(ownMeaningsOf)) return true;
  const patterns = [
    ...(family?.regexps.map(({ pattern }) => pattern) ?? []),
    ...(kind ? [compileRegexp(kind.pattern)] : []),
  ];
  const staysAllowed = (value: string): boolean =>
    Boolean((kind && isOfKind(kind, value)) || (family && judgeValue(family, value).outcome === 'accepted'));
  const wouldNarrow = ({ literals, regexps }: AttributeRule): boolean =>
    ![...literals].every(staysAllowed) ||
    findDifference(
      regexps.map(({ pattern }) => pattern),
      patterns,
    ) !== undefined;
  return [policy.globalAttributes, ...[...policy.tags.values()].map(({ attributes }) => attributes)]
    .flatMap((rules) => [...rules.values()])
    .some((rule) => rule.name.startsWith(prefix) && !rule.name.endsWith('*') && wouldNarrow(rule));
}

function switchOn(sources: PolicySources): FileEdit[] {
  const { directives, directivePlaces, file } = buildPolicy(sources);
  if (directives.allowDynamicAttributes) return [];
  const place = directivePlaces.allowDynamicAttributes;
  if (place?.file === file) return [setAttribute(elementOf(sources, place), 'value', 'true')];
  const attributes = { name: 'allowDynamicAttributes', value: 'true' };
  return addToSection(sources, 'directives', [{ name: 'directive', attributes }]);
}
