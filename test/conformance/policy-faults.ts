// Small changes to a policy, most of which are faults, aimed at everything that loading depends on.
import { GRAMMAR } from '../../core/policy/grammar';
import type { PolicyDocument, XmlElement } from '../../core/policy/xml';
import type { Edit } from '../../core/text/span';
import { policyXml, tagRules } from '../support/policies';
import type { Random } from './random';

const ELEMENTS = [...new Set(Object.values(GRAMMAR).map(({ name }) => name)), 'html-entities', 'note'];
const ATTRIBUTES = [
  'name',
  'value',
  'action',
  'onInvalid',
  'description',
  'default',
  'href',
  'Name',
  'xml:lang',
  'xmlns',
  'xmlns:a',
  'xmlns:',
  'xmlns:xml',
  'xmlns:xmlns',
  'xmlns:a:b',
  'xmlns:1',
  'xml:',
  'a:b',
];
const VALUES = [
  '',
  ' ',
  'nothing',
  'TRUE',
  '-1',
  '(',
  '[a',
  'a{2,1}',
  '\\p{Nope}',
  '*',
  '\\',
  'a&b',
  'a&amp;b',
  '<',
  '&#0;',
  '&nbsp;',
  '%',
  'a:b:c',
];
const TEXTS = [
  ' ',
  'text',
  '>',
  '&#160;',
  '&#32;',
  '<!-- c -->',
  '<!-- a -- b -->',
  '<![CDATA[ ]]>',
  '<![CDATA[x]]>',
  '<?note a?>',
  ']]>',
  '&',
  '<',
  '\u0001',
];
const PROLOGS = ['\n', '<!-- c -->', '<!DOCTYPE anti-samy-rules>', 'x', '<?xml version="1.0"?>'];
/** The names of the files that stand beside each changed policy, and one that does not. */
const INCLUDED = ['whole.xml', 'partial.xml', 'nesting.xml', 'gone.xml'];

/** A small policy with every kind of element, so that changes reach the rare ones too. */
export const EVERYTHING = policyXml({
  directives: { maxInputSize: 100 },
  regexps: '<regexp name="word" value="[a-z]+"/>',
  common:
    '<attribute name="id"><regexp-list><regexp name="word"/><regexp value="a"/></regexp-list></attribute><attribute name="data-*"/>',
  global: '<attribute name="id"/>',
  dynamic: '<attribute name="data-*"/>',
  encode: '<tag>grin</tag>',
  tags: tagRules(
    'a',
    'validate',
    '<attribute name="id" onInvalid="removeTag"/><attribute name="rel"><regexp-list><regexp name="word"/></regexp-list><literal-list><literal value="up"/></literal-list></attribute>',
  ),
  css: '<property name="top" default="0"><category-list><category value="visual"/></category-list><literal-list/><regexp-list><regexp name="word"/></regexp-list><shorthand-list><shorthand name="left"/></shorthand-list></property>',
  allowedEmpty: 'br',
  requireClosing: 'i',
});

const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });
const sourceOf = ({ document, start, end }: XmlElement) => document.text.slice(start, end);

function inside(element: XmlElement, text: string): Edit {
  if (element.endTag) return insert(element.startTag.end, text);
  return { start: element.end - 2, end: element.end, text: `>${text}</${element.name}>` };
}

type Change = (element: XmlElement, random: Random) => Edit[];

const onAttribute =
  (change: (attribute: XmlElement['attributes'][number], random: Random) => Edit): Change =>
  ({ attributes }, random) =>
    attributes.length > 0 ? [change(random.pick(attributes), random)] : [];

const CHANGES: Record<string, Change> = {
  remove: ({ start, end }) => [{ start, end, text: '' }],
  repeat: (element) => [insert(element.end, sourceOf(element))],
  unwrap: ({ startTag, endTag }) => [startTag, endTag].flatMap((tag) => (tag ? { ...tag, text: '' } : [])),
  swap(element, random) {
    const other = random.pick(element.parent?.children ?? [element]);
    const put = ({ start, end }: XmlElement, from: XmlElement) => ({ start, end, text: sourceOf(from) });
    return other === element ? [] : [put(element, other), put(other, element)];
  },
  rename({ name, nameSpan, endTag }, random) {
    const text = random.pick([...ELEMENTS, name.toUpperCase()]);
    return [{ ...nameSpan, text }, ...(endTag ? [{ ...endTag, text: `</${text}>` }] : [])];
  },
  'add an element': (element, random) => [inside(element, `<${random.pick(ELEMENTS)}/>`)],
  'add text': (element, random) => [inside(element, random.pick(TEXTS))],
  'add an attribute': ({ nameSpan }, random) => [
    insert(nameSpan.end, ` ${random.pick(ATTRIBUTES)}="${random.pick(['', 'a'])}"`),
  ],
  'remove an attribute': onAttribute(({ start, end }) => ({ start, end, text: '' })),
  'rename an attribute': onAttribute(({ nameSpan }, random) => ({
    ...nameSpan,
    text: random.pick(ATTRIBUTES),
  })),
  'change a value': onAttribute(({ valueSpan }, random) => ({ ...valueSpan, text: random.pick(VALUES) })),
  'change the case of a value': onAttribute(({ valueSpan, value }) => ({
    ...valueSpan,
    text: value.toUpperCase(),
  })),
  'drop a character'({ startTag }, random) {
    const start = startTag.start + random.below(startTag.end - startTag.start);
    return [{ start, end: start + 1, text: '' }];
  },
  'add to the prolog': ({ document }, random) => [
    insert(random.pick([0, document.root!.start]), random.pick(PROLOGS)),
  ],
  include: ({ document }, random) => [inside(document.root!, `<include href="${random.pick(INCLUDED)}"/>`)],
};

/** Every kind of element is as likely as any other, or nearly all changes would hit a literal. */
export function changeOnce(document: PolicyDocument, random: Random): { description: string; edits: Edit[] } {
  const kind = random.pick([...new Set(document.elements.map((element) => element.kind))]);
  const element = random.pick(document.elements.filter((each) => each.kind === kind));
  const [name, change] = random.pick(Object.entries(CHANGES));
  const edits = change(element, random);
  if (edits.length === 0) return changeOnce(document, random);
  const written = edits.map(
    ({ start, end, text }) =>
      `${JSON.stringify(document.text.slice(start, end).slice(0, 40))} to ${JSON.stringify(text.slice(0, 40))}`,
  );
  return { description: `${name} at ${kind}: ${written.join(', ')}`, edits };
}
