import { buildPolicy } from '../policy/build';
import { ruleAround } from '../policy/kinds';
import type { PropertyRule } from '../policy/model';
import type { PolicySources } from '../policy/sources';
import { patternOf } from '../policy/value-rules';
import { placeOf, valueOf, type XmlElement } from '../policy/xml';
import { quote } from '../text/quote';
import { attributeRuleOf, propertyRuleOf } from './rule-of';
import { definitionOf, occurrenceIn, occurrencesOf, SYMBOL_NOUNS } from './symbols';
import { targetElementAt, targetOf, type TestTarget } from './try/targets';
import { refused, tryAttribute, tryCssValue, tryText, type Trial } from './try/trials';

export { listTestTargets, type TestTarget } from './try/targets';

export interface ValueTest extends Trial {
  readonly target: TestTarget;
}

/** Media queries are not split into components. */
function takesCssValues(rule: XmlElement | undefined): boolean {
  return rule?.kind === 'property' && !valueOf(rule, 'name').toLowerCase().startsWith('_media');
}

/** For a reference or a pattern in place, the rule around it. For a common regexp, those around its references. */
function rulesServedBy(sources: PolicySources, regexp: XmlElement): (XmlElement | undefined)[] {
  const occurrence = occurrenceIn(regexp);
  if (!occurrence?.defines) return [ruleAround(regexp)];
  return occurrencesOf(sources, occurrence).flatMap(({ defines, element }) =>
    defines ? [] : [ruleAround(element)],
  );
}

function tryRegexp(sources: PolicySources, regexp: XmlElement, definition: XmlElement, value: string): Trial {
  const pattern = patternOf(definition);
  if (pattern.problem) {
    return {
      passes: false,
      tested: value.toLowerCase(),
      message: `The pattern accepts nothing. ${pattern.problem.message}`,
    };
  }
  const place = placeOf(definition);
  const regexps = [{ name: valueOf(definition, 'name') || undefined, pattern, place }];
  const rule: PropertyRule = { name: '', literals: new Set(), regexps, shorthands: [], place };
  const policy = buildPolicy(sources);
  const served = rulesServedBy(sources, regexp);
  if (!served.some(takesCssValues)) return tryText(policy, rule, value);
  const asCss = tryCssValue(policy, rule, value);
  if (served.every(takesCssValues)) return asCss;
  const asText = tryText(policy, rule, value);
  if (asText.passes === asCss.passes) return asText;
  const inCss = `As a CSS value, tested as ${quote(asCss.tested)}, it ${asCss.passes ? 'passes' : 'is refused'}.`;
  return { ...asText, message: `${asText.message} ${inCss}` };
}

function tryElement(sources: PolicySources, element: XmlElement, value: string): Trial {
  const occurrence = occurrenceIn(element);
  const definition = (occurrence && definitionOf(sources, occurrence)) ?? element;
  if (occurrence && !occurrence.defines && definition === element) {
    return refused(
      value.toLowerCase(),
      `there is no ${SYMBOL_NOUNS[occurrence.kind]} named ${quote(occurrence.key)}`,
    );
  }
  if (element.kind === 'regexp' || element.kind === 'common-regexp')
    return tryRegexp(sources, element, definition, value);
  const policy = buildPolicy(sources);
  if (element.kind === 'property') {
    return (takesCssValues(element) ? tryCssValue : tryText)(policy, propertyRuleOf(sources, element), value);
  }
  return tryAttribute(policy, element, attributeRuleOf(sources, definition), value);
}

/** Tests the rule at the cursor as it is written. Gives nothing off an attribute, a property or a regexp. */
export function testValue(
  sources: PolicySources,
  file: string,
  offset: number,
  value: string,
): ValueTest | undefined {
  const element = targetElementAt(sources, file, offset);
  const target = element && targetOf(element);
  return target && { target, ...tryElement(sources, element, value) };
}
