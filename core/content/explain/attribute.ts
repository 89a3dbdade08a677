import { rulesOf } from '../../engines';
import { isLoss, type Finding, type Subject } from '../../judge/finding';
import { fixedValue } from '../../policy/directives';
import type { AttributeRule } from '../../policy/model';
import { listedFamilies, refuses, testedForm } from '../../rules/model';
import { explainRefusedValue } from './value';
import { listNames, type ExplainContext } from './words';

type Attribute = Extract<Subject, { kind: 'attribute' }>;

const WITHOUT_SANDBOX =
  'A sandbox only restricts. A frame that stays without it may run script, open windows and send forms.';

export function explainAttribute(context: ExplainContext, finding: Finding, subject: Attribute): string[] {
  const [first, ...more] = explainRule(context, finding, subject);
  const { tag, attribute } = subject;
  const isLoosened = tag === 'iframe' && attribute === 'sandbox' && isLoss(finding);
  return first === undefined ? [] : [first, ...(isLoosened ? [WITHOUT_SANDBOX] : []), ...more];
}

function explainRule(context: ExplainContext, finding: Finding, subject: Attribute): string[] {
  if (finding.code === 'attribute-not-allowed') return explainMissingRule(context, subject);
  const { policy, style } = context;
  const tagRule = policy.tags.get(subject.tag);
  const plan = tagRule && rulesOf(policy).planAttribute(policy, tagRule, subject.attribute);
  const failed = plan?.tests.find((test) => refuses(test, subject.value));
  const rule = failed?.rule ?? plan?.rule;
  if (finding.code !== 'attribute-value-not-allowed' || !rule) return [];
  const tested = failed ? testedForm(failed, subject.value) : subject.value.toLowerCase();
  return [
    `The value of ${style.code(subject.attribute)} is refused${tested === subject.value ? '' : '. It is tested in lower case'}.` +
      (rule.onInvalid === 'removeAttribute'
        ? ''
        : ` The rule has ${style.code(`onInvalid="${rule.onInvalid}"`)}.`),
    ...explainRefusedValue(context, [rule], tested),
  ];
}

function explainMissingRule(context: ExplainContext, { tag, attribute }: Attribute): string[] {
  const { policy, style } = context;
  const listed = [...(policy.tags.get(tag)?.attributes.values() ?? []), ...policy.globalAttributes.values()];
  const allowed = new Set([
    ...listed.map(({ name }) => name).filter((name) => !name.endsWith('*')),
    ...(policy.directives.allowDynamicAttributes ? listedFamilies(rulesOf(policy), policy) : []),
  ]);
  const allows = allowed.size === 0 ? 'no attributes' : listNames(context, allowed);
  const others = `On ${style.code(`<${tag}>`)} the policy allows ${allows}.`;
  const idle = explainIdleFamily(context, attribute, listed);
  return idle ? [idle, others] : [`There is no rule for this attribute. ${others}`];
}

/** Why a rule such as `aria-*`, which seems to cover the attribute, does not. */
function explainIdleFamily(
  { policy, style }: ExplainContext,
  attribute: string,
  listed: readonly AttributeRule[],
): string | undefined {
  const rules = rulesOf(policy);
  const dynamic = [...policy.dynamicAttributes.values()].find(
    (each) => covers(each, attribute) || attribute.startsWith(rules.prefixOf(each.name)),
  );
  const rule =
    dynamic ??
    [...listed, ...policy.commonAttributes.values()].find(
      (each) => each.name.endsWith('*') && covers(each, attribute),
    );
  if (!rule) return undefined;
  const { software } = policy.traits;
  const cause =
    fixedValue('allowDynamicAttributes', policy.traits) !== undefined
      ? `${software} keeps no family of attributes in this mode. List each by its name`
      : rules.wildcard === '' && rule.name.endsWith('*')
        ? `${software} takes its "*" as written. It needs ${style.code(rule.name.slice(0, -1))} in ${style.code('dynamic-tag-attributes')}`
        : dynamic
          ? `the directive ${style.code('allowDynamicAttributes')} is not on`
          : `"*" is a wildcard only for a common attribute that ${style.code('dynamic-tag-attributes')} lists`;
  return `The rule ${style.code(rule.name)} at ${style.place(rule.reference ?? rule.place)} would cover it, but ${cause}.`;
}

const covers = ({ name }: AttributeRule, attribute: string): boolean =>
  attribute.startsWith(name.replace(/\*$/, ''));
