// The rule that one element states, whether or not a later definition replaces it, and words for what it accepts.
import { buildPolicy } from '../policy/build';
import type { AttributeRule, OnInvalid, Policy, PropertyRule, ValueRule } from '../policy/model';
import type { PolicySources } from '../policy/sources';
import { readAttributeRule, readPropertyRule } from '../policy/value-rules';
import type { XmlElement } from '../policy/xml';
import { listInWords } from '../text/quote';
import { layersSeenFrom } from './symbols';

function regexpsSeenFrom(sources: PolicySources, { document }: XmlElement): Policy['regexps'] {
  const layers = layersSeenFrom(sources, document);
  return buildPolicy(layers.length === sources.layers.length ? sources : { ...sources, layers }).regexps;
}

export function attributeRuleOf(sources: PolicySources, definition: XmlElement): AttributeRule {
  return readAttributeRule(definition, regexpsSeenFrom(sources, definition));
}

export function propertyRuleOf(sources: PolicySources, definition: XmlElement): PropertyRule {
  return readPropertyRule(definition, regexpsSeenFrom(sources, definition), sources.traits);
}

/** What becomes of an element whose attribute is refused. */
export const REFUSAL_OUTCOMES: Readonly<Record<OnInvalid, string>> = {
  removeAttribute: 'the attribute goes',
  removeTag: 'the whole element goes',
  filterTag: 'the tag goes and its content stays',
  encodeTag: 'the tag is written as text',
};

/** What a rule accepts, as a phrase. `show` sets a literal, a name or a pattern apart from the words around it. */
export function describeValues(
  rule: ValueRule & { readonly shorthands?: readonly string[] },
  show: (text: string) => string,
): string {
  const ways = [
    ...[...rule.literals].map((literal) => show(literal)),
    ...rule.regexps.map(({ name, pattern }) => `a match of ${show(name ?? pattern.source)}`),
    ...(rule.shorthands ?? []).map((name) => `a value of ${show(name)}`),
  ];
  return listInWords(ways, 'or') || 'nothing';
}
