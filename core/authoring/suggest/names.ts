// What may stand in a `name` attribute.
import { rulesOf } from '../../engines';
import { buildPolicy } from '../../policy/build';
import { IMPLICIT_REGEXPS, isPseudoExclusion } from '../../policy/built-in';
import { DIRECTIVE_NAMES, directiveDefault, DIRECTIVES, fixedValue } from '../../policy/directives';
import type { ElementKind } from '../../policy/grammar';
import { ruleAround } from '../../policy/kinds';
import { keyOf, resolveReferences } from '../../policy/references';
import { baseName, type PolicySources } from '../../policy/sources';
import { valueOf, type XmlElement } from '../../policy/xml';
import { excerpt } from '../../text/quote';
import { elementsOfKind, layersSeenFrom } from '../symbols';
import { cssProperties, htmlAttributes, htmlTags, type WebName } from '../web-names';
import type { Suggestion } from './suggestion';

const CUSTOM_PROPERTIES: WebName = {
  name: '--*',
  documentation:
    'Every custom property that has no rule of its own. `--brand-*` takes only those that start so.',
};

export function fromWeb(names: readonly WebName[]): Suggestion[] {
  return names.map(({ name, documentation }) => ({ label: name, kind: 'name', documentation }));
}

/** Where a name is defined twice, the definition that wins describes it. */
function references(definitions: readonly XmlElement[], from: XmlElement, noun: string): Suggestion[] {
  const byName = new Map(definitions.map((definition) => [valueOf(definition, 'name'), definition]));
  return [...byName].map(([label, definition]) => {
    const origin =
      definition.document === from.document ? noun : `${noun} in ${baseName(definition.document.file)}`;
    return { label, kind: 'reference', detail: excerpt(valueOf(definition, 'value') || origin, 100) };
  });
}

function commonAttributes(sources: PolicySources, element: XmlElement, families = false): Suggestion[] {
  const definitions = elementsOfKind(layersSeenFrom(sources, element.document), 'common-attribute');
  const familyEnding = rulesOf(sources).wildcard || '-';
  return references(definitions, element, 'common attribute').filter(
    ({ label }) => label.endsWith(familyEnding) === families,
  );
}

/** Names that are referred to and that nothing defines. */
function missing(sources: PolicySources, isWanted: (reference: XmlElement) => boolean): Suggestion[] {
  return [...resolveReferences(sources)]
    .filter(([reference, definition]) => !definition && isWanted(reference))
    .map(([reference]) => ({
      label: valueOf(reference, 'name'),
      kind: 'name',
      detail: 'used but not defined',
    }));
}

export const NAMES: Readonly<
  Partial<Record<ElementKind, (sources: PolicySources, element: XmlElement) => Suggestion[]>>
> = {
  directive: ({ mode, traits }) =>
    DIRECTIVE_NAMES.map((name) => {
      const ignored = fixedValue(name, traits) !== undefined;
      const detail = ignored ? `ignored in ${mode}` : `default: ${directiveDefault(name, traits)}`;
      return { label: name, kind: 'keyword', detail, documentation: DIRECTIVES[name].description, ignored };
    }),
  'common-regexp': (sources) => [
    ...missing(sources, ({ kind }) => kind === 'regexp'),
    ...[...IMPLICIT_REGEXPS].map((label): Suggestion => ({
      label,
      kind: 'keyword',
      detail:
        isPseudoExclusion(label) && label !== sources.traits.pseudoExclusion
          ? 'other versions look it up by name'
          : 'AntiSamy looks it up by name',
    })),
  ],
  regexp: (sources, element) =>
    references(
      elementsOfKind(layersSeenFrom(sources, element.document), 'common-regexp'),
      element,
      'common regexp',
    ),
  'common-attribute': (sources) => [
    ...missing(sources, ({ kind }) => kind !== 'regexp'),
    ...fromWeb([
      ...htmlAttributes(),
      ...['data-', 'aria-'].map((prefix) => ({ name: prefix + rulesOf(sources).wildcard })),
    ]),
  ],
  'global-attribute': (sources, element) => commonAttributes(sources, element),
  'dynamic-attribute': (sources, element) => commonAttributes(sources, element, true),
  'tag-attribute': (sources, element) => [
    ...commonAttributes(sources, element),
    ...fromWeb(htmlAttributes(element.parent && keyOf(element.parent))).map((name) => ({
      ...name,
      detail: 'needs a list of values',
    })),
  ],
  tag: () => fromWeb(htmlTags()),
  property: (sources) =>
    fromWeb([...cssProperties(), ...(buildPolicy(sources).directives.modernCss ? [CUSTOM_PROPERTIES] : [])]),
  shorthand: ({ layers }, element) => {
    const others = elementsOfKind(layers, 'property').filter((property) => property !== ruleAround(element));
    return references(others, element, 'property');
  },
};
