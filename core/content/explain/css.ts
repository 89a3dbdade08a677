import { findPropertyRule } from '../../judge/css/property-rule';
import { ruleChain } from '../../judge/css/shorthands';
import type { Finding, MediaNeed } from '../../judge/finding';
import { explainRefusedValue } from './value';
import { listNames, type Voice } from './words';

export function explainCss(voice: Voice, { code, subject }: Finding): string[] {
  if (code === 'css-property-not-allowed') {
    return [`There is no rule for this property in ${voice.style.code('css-rules')}.`];
  }
  if (
    code === 'css-value-not-allowed' &&
    subject.kind === 'css-declaration' &&
    subject.tested !== undefined
  ) {
    return explainComponent(voice, subject.property, subject.tested);
  }
  if (subject.kind === 'css-media' && subject.needs.length > 0) return explainMedia(voice, subject.needs);
  return [];
}

function explainComponent(voice: Voice, property: string, tested: string): string[] {
  const rule = findPropertyRule(voice.policy, property);
  if (!rule) return [];
  const { rules } = ruleChain(voice.policy, rule);
  const others = rules.slice(1).map(({ name }) => name);
  return [
    `Each component of a value is normalised before it is tested. This one is tested as ${voice.style.code(tested)}.` +
      (others.length > 0 ? ` The values of ${listNames(voice, others)} count too.` : ''),
    ...explainRefusedValue(voice, rules, tested),
  ];
}

function explainMedia({ style }: Voice, needs: readonly MediaNeed[]): string[] {
  const items = needs.map(
    ({ property, value }) =>
      `- ${style.code(property)} that accepts ${value === '' ? 'the empty value' : style.code(value)}`,
  );
  return [`To keep this query, ${style.code('css-rules')} needs a property:\n${items.join('\n')}`];
}
