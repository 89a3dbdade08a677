// The one table of the policy file's elements and attributes, as Java AntiSamy's schema has them.

export const ROOT = 'anti-samy-rules';

export type SectionKind =
  | 'directives'
  | 'common-regexps'
  | 'common-attributes'
  | 'global-tag-attributes'
  | 'dynamic-tag-attributes'
  | 'tags-to-encode'
  | 'tag-rules'
  | 'css-rules'
  | 'allowed-empty-tags'
  | 'require-closing-tags';

/** An element's role. One name can have several: `<attribute>` has four. */
export type ElementKind =
  | typeof ROOT
  | SectionKind
  | 'include'
  | 'directive'
  | 'common-regexp'
  | 'common-attribute'
  | 'global-attribute'
  | 'dynamic-attribute'
  | 'tag-attribute'
  | 'encoded-tag'
  | 'tag'
  | 'property'
  | `${'regexp' | 'literal' | 'shorthand' | 'category'}${'' | '-list'}`;

export interface AttributeGrammar {
  readonly name: string;
  readonly required: boolean;
  readonly description: string;
}

export interface ChildGrammar {
  readonly kind: ElementKind;
  readonly occurs: 'once' | 'optional' | 'many';
}

export interface ElementGrammar {
  readonly name: string;
  /** Markdown. */
  readonly description: string;
  readonly attributes: readonly AttributeGrammar[];
  /** `empty` forbids even whitespace. `anything` is not checked. */
  readonly content: 'elements' | 'empty' | 'anything';
  /** In the order that they must have. */
  readonly children: readonly ChildGrammar[];
}

const required = (name: string, description: string): AttributeGrammar => ({
  name,
  required: true,
  description,
});
const optional = (name: string, description: string): AttributeGrammar => ({
  name,
  required: false,
  description,
});
const once = (kind: ElementKind): ChildGrammar => ({ kind, occurs: 'once' });
const maybe = (kind: ElementKind): ChildGrammar => ({ kind, occurs: 'optional' });
const many = (kind: ElementKind): ChildGrammar => ({ kind, occurs: 'many' });

function element(
  name: string,
  description: string,
  children: ChildGrammar[],
  ...attributes: AttributeGrammar[]
): ElementGrammar {
  return { name, description, attributes, children, content: children.length > 0 ? 'elements' : 'empty' };
}

const NOTE = optional('description', 'A note for readers. It has no effect.');

const attribute = (description: string): ElementGrammar =>
  element(
    'attribute',
    description,
    [maybe('regexp-list'), maybe('literal-list')],
    required('name', 'The HTML attribute, in any letter case.'),
    optional('onInvalid', 'What happens when the value is refused.'),
    NOTE,
  );

export const GRAMMAR: Readonly<Record<ElementKind, ElementGrammar>> = {
  [ROOT]: element(ROOT, 'An AntiSamy policy: the HTML and CSS that may stay.', [
    many('include'),
    once('directives'),
    once('common-regexps'),
    once('common-attributes'),
    once('global-tag-attributes'),
    maybe('dynamic-tag-attributes'),
    maybe('tags-to-encode'),
    once('tag-rules'),
    once('css-rules'),
    maybe('allowed-empty-tags'),
    maybe('require-closing-tags'),
  ]),
  include: element(
    'include',
    'Reads another policy first. A later definition of a name replaces an earlier one.',
    [],
    required('href', 'The path of the policy, relative to this file.'),
  ),

  directives: element('directives', 'Settings for the scanner and its output.', [many('directive')]),
  directive: element(
    'directive',
    'One setting.',
    [],
    required('name', 'The setting.'),
    required('value', 'Its value.'),
  ),

  'common-regexps': element('common-regexps', 'Named patterns that rules refer to.', [many('common-regexp')]),
  'common-regexp': element(
    'regexp',
    'A named pattern.',
    [],
    optional('name', 'The name that rules use. Letter case counts.'),
    optional('value', 'A Java regexp. It must match the whole lower-cased value.'),
  ),

  'common-attributes': element(
    'common-attributes',
    'Attribute rules that tags refer to by name. Defining one allows nothing yet.',
    [many('common-attribute')],
  ),
  'common-attribute': attribute('The values that an attribute may have wherever it is referred to.'),
  'global-tag-attributes': element(
    'global-tag-attributes',
    'Common attributes that every validated tag may have.',
    [many('global-attribute')],
  ),
  'global-attribute': attribute('Allows a common attribute on every validated tag.'),
  'dynamic-tag-attributes': element(
    'dynamic-tag-attributes',
    'Families of attributes, such as `data-*`, that every validated tag may have. Needs `allowDynamicAttributes`.',
    [many('dynamic-attribute')],
  ),
  'dynamic-attribute': attribute(
    'Refers to a common attribute whose name ends in `*`, and allows every name with that start.',
  ),

  'tags-to-encode': element(
    'tags-to-encode',
    'Tags to write as visible text. Java and Sling ignore this section.',
    [many('encoded-tag')],
  ),
  'encoded-tag': {
    ...element('tag', 'Holds the name of a tag as its text: `<tag>grin</tag>`.', []),
    content: 'anything',
  },

  'tag-rules': element(
    'tag-rules',
    'What happens to each tag. A tag with no rule goes and its content stays.',
    [many('tag')],
  ),
  tag: element(
    'tag',
    'The rule for one HTML tag.',
    [many('tag-attribute')],
    required('name', 'The HTML tag, in any letter case.'),
    required('action', 'What happens to the tag.'),
  ),
  'tag-attribute': attribute(
    'Allows an attribute on this tag. When empty it refers to a common attribute; with any content, even whitespace, it is a rule of its own (in Sling from 2.3, only with a value listed).',
  ),

  'css-rules': element('css-rules', 'The CSS properties that may stay, and their values.', [
    many('property'),
  ]),
  property: element(
    'property',
    'The rule for one CSS property. Every component of a value must pass it.',
    [maybe('category-list'), maybe('literal-list'), maybe('regexp-list'), maybe('shorthand-list')],
    required('name', 'The CSS property, in any letter case.'),
    optional('default', "A note of the property's initial value. It has no effect."),
    NOTE,
  ),

  'allowed-empty-tags': element(
    'allowed-empty-tags',
    'Tags that `java-dom` keeps when they are empty, and Sling when they have no attribute. Replaces the built-in list.',
    [maybe('literal-list')],
  ),
  'require-closing-tags': element(
    'require-closing-tags',
    'Tags that Java writes with an end tag even when they are empty. Replaces the built-in list. Java 1.6.2 to 1.6.5 and Sling from 2.3 refuse this section.',
    [maybe('literal-list')],
  ),

  'regexp-list': element('regexp-list', 'Patterns, of which a value must match one.', [many('regexp')]),
  regexp: element(
    'regexp',
    'A reference to a common regexp, or a pattern written in place.',
    [],
    optional('name', 'A common regexp. Letter case counts.'),
    optional('value', 'A Java regexp. It must match the whole lower-cased value.'),
  ),
  'literal-list': element('literal-list', 'Exact values.', [many('literal')]),
  literal: element('literal', 'One exact value.', [], optional('value', 'The value.')),
  'shorthand-list': element('shorthand-list', 'Properties whose values this property accepts too.', [
    many('shorthand'),
  ]),
  shorthand: element(
    'shorthand',
    'Accepts the values of another property.',
    [],
    required('name', 'A property in `css-rules`.'),
  ),
  'category-list': element(
    'category-list',
    'Notes of the media that the property is for. They have no effect.',
    [many('category')],
  ),
  category: element(
    'category',
    'A medium, such as `visual`. It has no effect.',
    [],
    required('value', 'The medium.'),
  ),
};
