// A family of attributes, such as data-*.
import { rulesOf } from '../../engines';
import { judgeValue } from '../../judge/values';
import { fixedValue } from '../../policy/directives';
import type { AttributeRule, Policy } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { compileRegexp } from '../../regexp/compile';
import { findDifference } from '../../regexp/examples';
import { listedFamilies } from '../../rules/model';
import { serversToSuit } from '../../servers';
import { excerpt, listInWords } from '../../text/quote';
import { kindOfFamilyValue } from '../kinds';
import { isOfKind, type ValueKind } from '../kinds/kind';
import type { AttributeNeed } from '../needs';
import { Plan } from '../planner/plan';
import { probeAttribute } from './attribute';
import type { Proposal } from './proof';

export function proposeFamily(sources: PolicySources, need: AttributeNeed): Proposal | undefined {
  const plan = new Plan(sources);
  const { policy, values } = plan;
  const { value } = need;
  const rules = rulesOf(policy);
  const prefix = prefixOf(policy, need.name);
  if (!prefix || fixedValue('allowDynamicAttributes', policy.traits) !== undefined) return undefined;
  const name = prefix + rules.wildcard;
  const listed = [...policy.dynamicAttributes.values()].find((rule) => rule.name === name);
  const rule = listed ?? policy.commonAttributes.get(name);
  const suffices = rule !== undefined && judgeValue(rule, value).outcome === 'accepted';
  const kind = suffices ? undefined : kindOfFamilyValue(policy, value);
  if (!suffices && !kind) return undefined;
  if (!rules.tagRuleOverrides && harmsAsPlainPrefix(policy, prefix, rule, kind)) return undefined;

  const holder = { file: rule?.place.file ?? policy.file, seesCapitals: false };
  const lists = kind ? values.missing(holder, [{ value, kind }], rule) : [];
  const element = { name: 'attribute', attributes: { name } };
  if (rule) plan.addLists(rule.place, lists);
  else plan.addTo('common-attributes', { ...element, children: lists });
  if (!listed) plan.addTo('dynamic-tag-attributes', element);
  const isOff = !policy.directives.allowDynamicAttributes;
  if (isOff) plan.set('allowDynamicAttributes', 'true');
  const families = listInWords([...new Set([`${prefix}*`, ...(isOff ? listedFamilies(rules, policy) : [])])]);
  return {
    allows: `every ${excerpt(families)} attribute with ${values.opens || 'a value that its rule accepts'}, on every tag${values.credit}`,
    edits: plan.edits(),
    probe: probeAttribute(need, kind?.samples ?? [value], `${prefix}another`),
  };
}

/** One that the policy has tried to allow, or else one that HTML defines. */
function prefixOf({ commonAttributes }: Policy, attribute: string): string | undefined {
  const meant = [...commonAttributes.keys()].filter((name) => name.endsWith('-*'));
  return [...meant, 'data-*', 'aria-*']
    .map((name) => name.slice(0, -1))
    .find((prefix) => attribute.startsWith(prefix));
}

/** Where a family's rule replaces those of its members. To an older server, `data-` covers the `data` of `<object>`. */
function harmsAsPlainPrefix(
  policy: Policy,
  prefix: string,
  family: AttributeRule | undefined,
  kind: ValueKind | undefined,
): boolean {
  const keepsObject = policy.tags.get('object')?.action === 'validate';
  const expectsWildcard = serversToSuit(policy).some((server) => rulesOf(server).wildcard !== '');
  if (prefix === 'data-' && keepsObject && expectsWildcard) return true;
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
