import { rulesOf } from '../engines';
import { BUILT_IN_CLOSING_TAGS, SELECTOR_REGEXPS } from '../policy/built-in';
import { fixedValue, type DirectiveName } from '../policy/directives';
import type { ElementKind } from '../policy/grammar';
import { readSources, type PolicySources } from '../policy/sources';
import type { Traits } from '../policy/traits';

/** Without a rule, what these hold would be shown as text. */
const NEVER_SHOWN = ['iframe', 'noembed', 'noframes', 'noscript', 'script', 'style', 'template', 'title'];
const DROPPED_BY_EVERY_ENGINE = ['iframe', 'noembed', 'noframes', 'noscript', 'script', 'style', 'title'];

export function reads({ skippedSections, refusedSections }: Traits, section: ElementKind): boolean {
  return !skippedSections.includes(section) && !refusedSections.includes(section);
}

/** A policy that keeps only text, and leaves its layout alone. */
export function blankPolicy(traits: Traits): PolicySources {
  const { judgesRemovedStyle, removesContent } = rulesOf(traits);
  const settings: [DirectiveName, boolean][] = [
    ['formatOutput', false],
    ['preserveSpace', true],
    ['omitDoctypeDeclaration', true],
  ];
  if (traits.requiresDynamicAttributes) settings.push(['allowDynamicAttributes', false]);
  const each = (names: Iterable<string>, write: (name: string) => string): string =>
    Array.from(names, write).join('');
  const tagList = (section: ElementKind, names: Iterable<string>): string =>
    reads(traits, section)
      ? `<${section}><literal-list>${each(names, (name) => `<literal value="${name}"/>`)}</literal-list></${section}>`
      : '';
  const directives = settings
    .filter(([name]) => fixedValue(name, traits) === undefined)
    .map(([name, value]) => `<directive name="${name}" value="${value}"/>`);
  const regexps = each(
    judgesRemovedStyle ? SELECTOR_REGEXPS : [],
    (name) => `<regexp name="${name}" value=""/>`,
  );
  const removed = removesContent ? NEVER_SHOWN : DROPPED_BY_EVERY_ENGINE;
  const text = `<anti-samy-rules>
<directives>${directives.join('')}</directives>
<common-regexps>${regexps}</common-regexps>
<common-attributes/>
<global-tag-attributes/>
${traits.requiresDynamicAttributes ? '<dynamic-tag-attributes/>' : ''}
<tag-rules>${each(removed, (name) => `<tag name="${name}" action="remove"/>`)}</tag-rules>
<css-rules/>
${tagList('allowed-empty-tags', ['br'])}
${tagList('require-closing-tags', BUILT_IN_CLOSING_TAGS)}
</anti-samy-rules>`;
  return readSources(text, traits, { file: 'the learnt policy', readInclude: () => ({ failure: 'none' }) });
}
