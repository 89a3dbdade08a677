import { rulesOf } from '../../engines';
import { actionsIn, isOnInvalid, ON_INVALID } from '../../policy/actions';
import type { OnInvalid, TagAction } from '../../policy/model';
import { directiveChoices, directiveDefault, findDirective } from '../../policy/directives';
import { ruleAround } from '../../policy/kinds';
import { keyOf } from '../../policy/references';
import type { PolicySources } from '../../policy/sources';
import { encodeValue, valueOf, type XmlAttribute, type XmlElement } from '../../policy/xml';
import { elementsOfKind } from '../symbols';
import { cssKeywords, htmlAttributeValues, htmlTags } from '../web-names';
import { fromWeb, NAMES } from './names';
import type { Suggestion } from './suggestion';

function keywords({ mode }: PolicySources, actions: readonly (TagAction | OnInvalid)[]): Suggestion[] {
  return actions.map((label) => ({
    label,
    kind: 'keyword',
    documentation: rulesOf({ mode }).actions[label],
  }));
}

function directiveValues({ traits }: PolicySources, element: XmlElement): Suggestion[] {
  const name = findDirective(valueOf(element, 'name'), traits);
  if (name === undefined) return [];
  const usual = String(directiveDefault(name, traits));
  const choices = directiveChoices(name);
  return (choices.length > 0 ? choices : [usual]).map((label) => ({
    label,
    kind: 'keyword',
    detail: label === usual ? `the default in ${traits.mode}` : undefined,
  }));
}

function literalValues({ layers }: PolicySources, element: XmlElement): Suggestion[] {
  const rule = ruleAround(element);
  if (!rule) return [];
  if (rule.kind === 'property') return fromWeb(cssKeywords(keyOf(rule)));
  if (rule.kind === 'allowed-empty-tags' || rule.kind === 'require-closing-tags') {
    const kept = elementsOfKind(layers, 'tag').filter((tag) => valueOf(tag, 'action') === 'validate');
    return fromWeb([...kept.map((tag) => ({ name: keyOf(tag) })), ...htmlTags()]);
  }
  const tag = rule.kind === 'tag-attribute' ? rule.parent : undefined;
  return fromWeb(htmlAttributeValues(keyOf(rule), tag && keyOf(tag)));
}

function candidates(sources: PolicySources, element: XmlElement, attribute: string): Suggestion[] {
  const { kind } = element;
  if (kind === undefined) return [];
  if (attribute === 'name') return NAMES[kind]?.(sources, element) ?? [];
  if (attribute === 'action' && kind === 'tag') return keywords(sources, actionsIn(sources.traits));
  if (attribute === 'onInvalid' && element.name === 'attribute')
    return keywords(sources, Object.keys(ON_INVALID).filter(isOnInvalid));
  if (attribute === 'value' && kind === 'directive') return directiveValues(sources, element);
  return attribute === 'value' && kind === 'literal' ? literalValues(sources, element) : [];
}

/** The names or literals beside this one, which would be duplicates. */
function takenBeside(element: XmlElement, attribute: string): string[] {
  const identifies = attribute === 'name' || element.kind === 'literal';
  const siblings = identifies ? (element.parent?.children ?? []) : [];
  return siblings.filter((sibling) => sibling !== element).map((sibling) => valueOf(sibling, attribute));
}

export function suggestValues(
  sources: PolicySources,
  element: XmlElement,
  { name, quote, end, valueSpan }: XmlAttribute,
): Suggestion[] {
  const compared = (label: string): string => (element.name === 'regexp' ? label : label.toLowerCase());
  const seen = new Set(['', ...takenBeside(element, name)].map(compared));
  const opening = quote === '' ? '"' : '';
  const closing = end > valueSpan.end ? '' : quote || '"';
  return candidates(sources, element, name).flatMap((suggestion) => {
    if (seen.has(compared(suggestion.label))) return [];
    seen.add(compared(suggestion.label));
    return { ...suggestion, text: opening + encodeValue(suggestion.label, quote || '"') + closing };
  });
}
