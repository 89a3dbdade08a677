import { writtenAction } from '../policy/actions';
import { buildPolicy } from '../policy/build';
import {
  directiveDefault,
  DIRECTIVES,
  findDirective,
  findDirectiveInAnyCase,
  fixedValue,
} from '../policy/directives';
import { GRAMMAR } from '../policy/grammar';
import { keyOf } from '../policy/references';
import type { PolicySources } from '../policy/sources';
import { valueOf, type XmlAttribute, type XmlElement } from '../policy/xml';
import type { Span } from '../text/span';
import { cursorAt } from './cursor';
import { explainAction, explainOnInvalid } from './explain/actions';
import { explainSymbol, explainValues } from './explain/symbols';
import { attributeRuleOf } from './rule-of';
import { occurrenceIn } from './symbols';
import { htmlTags } from './web-names';

export interface PolicyHover extends Span {
  readonly markdown: string;
}

function explainName(sources: PolicySources, element: XmlElement): string[] {
  const occurrence = occurrenceIn(element);
  if (occurrence) return explainSymbol(sources, occurrence);
  if (element.kind === 'tag-attribute') return explainValues(attributeRuleOf(sources, element));
  const tag = element.kind === 'tag' ? htmlTags().find(({ name }) => name === keyOf(element)) : undefined;
  return tag?.documentation === undefined ? [] : [tag.documentation];
}

function explainDirective(sources: PolicySources, written: string): string[] {
  const { mode, traits } = sources;
  const name = findDirectiveInAnyCase(written);
  if (name === undefined) return [];
  const meaning = `**${name}**: ${DIRECTIVES[name].description}`;
  const fixed = fixedValue(name, traits);
  if (fixed !== undefined)
    return [
      meaning,
      `Ignored in \`${mode}\`${typeof fixed === 'number' ? '' : `, where it is always \`${fixed}\``}.`,
    ];
  const spelling = findDirective(written, traits)
    ? []
    : [`In \`${mode}\` the name counts only in exactly that spelling.`];
  const inEffect = buildPolicy(sources).directives[name];
  return [
    meaning,
    ...spelling,
    `Default in \`${mode}\`: \`${directiveDefault(name, traits)}\`. In effect: \`${inEffect}\`.`,
  ];
}

function explainValue(sources: PolicySources, element: XmlElement, { name, value }: XmlAttribute): string[] {
  if (value === '') return [];
  if (element.kind === 'directive') return explainDirective(sources, valueOf(element, 'name'));
  if (name === 'action') return explainAction(writtenAction(element), sources.traits);
  if (name === 'onInvalid') return explainOnInvalid(value, sources.mode);
  return name === 'name' ? explainName(sources, element) : [];
}

function explainIfUnread({ traits }: PolicySources, element: XmlElement): string[] {
  if (element.kind && traits.refusedSections.includes(element.kind))
    return [`${traits.software} refuses a policy that has it.`];
  return element.document.passedOver.has(element) ? [`${traits.software} does not read this one.`] : [];
}

function hoverOn({ start, end }: Span, paragraphs: readonly string[]): PolicyHover | undefined {
  return paragraphs.length > 0 ? { start, end, markdown: paragraphs.join('\n\n') } : undefined;
}

export function hover(sources: PolicySources, file: string, offset: number): PolicyHover | undefined {
  const cursor = cursorAt(sources, file, offset);
  if (cursor?.element.kind === undefined) return undefined;
  const { element } = cursor;
  const grammar = GRAMMAR[cursor.element.kind];
  if (cursor.at === 'element-name')
    return hoverOn(element.nameSpan, [grammar.description, ...explainIfUnread(sources, element)]);

  const attribute = 'attribute' in cursor ? cursor.attribute : undefined;
  const known = grammar.attributes.find(({ name }) => name === attribute?.name);
  if (!attribute || !known) return undefined;
  return cursor.at === 'value'
    ? hoverOn(attribute.valueSpan, explainValue(sources, element, attribute))
    : hoverOn(attribute.nameSpan, [known.description]);
}
