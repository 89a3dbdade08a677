import { findAttributeRule, findDynamicRule } from '../../judge/attribute-rule';
import type { Finding, Subject } from '../../judge/finding';
import { explainRefusedValue } from './value';
import { listNames, type Voice } from './words';

type Attribute = Extract<Subject, { kind: 'attribute' }>;

export function explainAttribute(voice: Voice, finding: Finding, subject: Attribute): string[] {
  if (finding.code === 'attribute-not-allowed') return explainMissingRule(voice, subject);
  const { policy, style } = voice;
  const tagRule = policy.tags.get(subject.tag);
  const rule = tagRule && findAttributeRule(policy, tagRule, subject.attribute);
  if (finding.code !== 'attribute-value-not-allowed' || !rule) return [];
  const tested = subject.value.toLowerCase();
  return [
    `The value of ${style.code(subject.attribute)} is refused${tested === subject.value ? '' : '. It is tested in lower case'}.` +
      (rule.onInvalid === 'removeAttribute'
        ? ''
        : ` The rule has ${style.code(`onInvalid="${rule.onInvalid}"`)}.`),
    ...explainRefusedValue(voice, [rule], tested),
  ];
}

function explainMissingRule(voice: Voice, { tag, attribute }: Attribute): string[] {
  const { policy, style } = voice;
  const dynamic = policy.directives.allowDynamicAttributes ? [...policy.dynamicAttributes.keys()] : [];
  const allowed = new Set([
    ...(policy.tags.get(tag)?.attributes.keys() ?? []),
    ...policy.globalAttributes.keys(),
    ...dynamic.map((prefix) => `${prefix}*`),
  ]);
  const allows = allowed.size === 0 ? 'no attributes' : listNames(voice, allowed);
  const paragraphs = [
    `There is no rule for this attribute. On ${style.code(`<${tag}>`)} the policy allows ${allows}.`,
  ];
  const dormant = findDynamicRule(policy, attribute);
  if (dormant) {
    paragraphs.push(
      `The dynamic attribute at ${style.place(dormant.reference ?? dormant.place)} would cover it, ` +
        `but the directive ${style.code('allowDynamicAttributes')} is not on.`,
    );
  }
  return paragraphs;
}
