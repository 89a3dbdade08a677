import { IMPLICIT_REGEXPS, isPseudoExclusion } from '../../policy/built-in';
import type { ValueRule } from '../../policy/model';
import { baseName, type PolicySources } from '../../policy/sources';
import { valueOf, type XmlElement } from '../../policy/xml';
import { codeBlock, inlineCode } from '../../text/markdown';
import { excerpt } from '../../text/quote';
import { attributeRuleOf, describeValues, propertyRuleOf } from '../rule-of';
import { definitionOf, occurrencesOf, SYMBOL_NOUNS, type Occurrence } from '../symbols';

const LONGEST_PATTERN = 2000;
const MOST_PATTERNS = 8;

function patternBlock(lines: readonly string[]): string {
  return codeBlock(lines.map((line) => excerpt(line, LONGEST_PATTERN)).join('\n'));
}

export function explainValues(rule: ValueRule): string[] {
  const named = rule.regexps.flatMap(({ name, pattern }) =>
    name === undefined ? [] : `${name}: ${pattern.source}`,
  );
  const accepts = `Accepts ${describeValues(rule, inlineCode)}.`;
  return named.length > 0 ? [accepts, patternBlock(named.slice(0, MOST_PATTERNS))] : [accepts];
}

function explainDefinition(sources: PolicySources, definition: XmlElement): string[] {
  if (definition.kind === 'common-regexp') return [patternBlock([valueOf(definition, 'value')])];
  const ruleOf = definition.kind === 'property' ? propertyRuleOf : attributeRuleOf;
  return explainValues(ruleOf(sources, definition));
}

function explainUse(sources: PolicySources, occurrence: Occurrence): string[] {
  if (!occurrence.defines || occurrence.kind === 'property') return [];
  const count = occurrencesOf(sources, occurrence).filter(({ defines }) => !defines).length;
  const isImplicit = occurrence.kind === 'common-regexp' && IMPLICIT_REGEXPS.has(occurrence.key);
  const { software, pseudoExclusion } = sources.traits;
  const lookUp =
    isPseudoExclusion(occurrence.key) && occurrence.key !== pseudoExclusion
      ? ` Other versions look it up by this name, and ${software} as ${inlineCode(pseudoExclusion)}.`
      : ' AntiSamy also looks it up by name.';
  return [`${count} ${count === 1 ? 'reference' : 'references'}.${isImplicit ? lookUp : ''}`];
}

export function explainSymbol(sources: PolicySources, occurrence: Occurrence): string[] {
  const definition = definitionOf(sources, occurrence);
  if (!definition) return [];
  const { document } = definition;
  const origin = document === occurrence.element.document ? '' : ` in ${inlineCode(baseName(document.file))}`;
  return [
    `${inlineCode(valueOf(definition, 'name'))}, a ${SYMBOL_NOUNS[occurrence.kind]}${origin}`,
    ...explainDefinition(sources, definition),
    ...explainUse(sources, occurrence),
  ];
}
