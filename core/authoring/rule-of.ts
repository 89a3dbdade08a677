// The rule that one element states, whether or not a later definition replaces it.
import { buildPolicy } from '../policy/build';
import type { AttributeRule, Policy, PropertyRule } from '../policy/model';
import type { PolicySources } from '../policy/sources';
import { readAttributeRule, readPropertyRule } from '../policy/value-rules';
import type { XmlElement } from '../policy/xml';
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
