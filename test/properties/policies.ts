// Policies as plain data, from which both the XML and the checker's allow-list are made.
import fc from 'fast-check';
import { attributeRule, policyXml, tagRules } from '../support/policies';
import type { AllowList } from './checker';
import { TAGS } from './vocabulary';

// These patterns mean the same in Java and in JavaScript.
const URL = '(https://example\\.com)?[/#][a-z0-9/?=.]*';
const ATTRIBUTES: Record<string, string> = {
  ...Object.fromEntries(['title', 'alt', 'name', 'value', 'encoding', 'style'].map((name) => [name, '.*'])),
  ...Object.fromEntries(['href', 'src', 'action', 'xlink:href'].map((name) => [name, URL])),
  class: '[a-z0-9 ]+',
  rel: '[a-z0-9]+',
  target: '_blank',
  align: 'left|right',
  viewbox: '[a-z0-9]*',
};

const LENGTH = '0|auto|-?[0-9.]+(e[0-9]+)?(px|em|%)';
const COLOUR = 'red|#[0-9a-f]+|rgb\\([0-9, ]+\\)';
const CSS: Record<string, string> = {
  color: COLOUR,
  width: LENGTH,
  margin: LENGTH,
  background: `${COLOUR}|url\\(/.*\\)`,
  'font-family': '.*',
  content: '.*',
};
const MEDIA = { _mediatype: 'screen', '_mediafeature_max-width': '.*' };
const SELECTORS = ['Element', 'Class', 'ID', 'PseudoElement', 'Attribute'];

const SWITCHES = `useXHTML formatOutput preserveComments preserveSpace nofollowAnchors entityEncodeIntlChars
  noopenerAndNoreferrerAnchors allowDynamicAttributes omitXmlDeclaration omitDoctypeDeclaration`.split(/\s+/);
const TAG_NAMES = TAGS.map((tag) => tag.toLowerCase());

export interface PolicyPlan {
  /** Every tag and attribute is allowed but these, which makes for deep trees and small shrunk cases. */
  actions: Record<string, string>;
  missingAttributes: string[];
  missingProperties: string[];
  onInvalid: string;
  directives: Record<string, boolean | string>;
}

const action = fc.constantFrom('none', 'filter', 'remove', 'truncate', 'encode');

export const policyPlan: fc.Arbitrary<PolicyPlan> = fc.record(
  {
    actions: fc
      .oneof(
        { withCrossShrink: true },
        ...[3, 15, 90].map((maxLength) =>
          fc.array(fc.tuple(fc.constantFrom(...TAG_NAMES), action), { maxLength, size: 'max' }),
        ),
      )
      .map(Object.fromEntries),
    missingAttributes: fc.subarray(Object.keys(ATTRIBUTES), { maxLength: 3 }),
    missingProperties: fc.subarray(Object.keys(CSS), { maxLength: 2 }),
    onInvalid: fc.constantFrom('removeAttribute', 'removeTag', 'filterTag', 'encodeTag'),
    directives: fc
      .array(
        fc.oneof(
          fc.tuple(fc.constantFrom(...SWITCHES), fc.boolean()),
          fc.constant(['onUnknownTag', 'encode']),
        ),
        { maxLength: 8 },
      )
      .map(Object.fromEntries),
  },
  { noNullPrototype: true },
);

const without = (table: Record<string, string>, names: string[]) =>
  Object.entries(table).filter(([name]) => !names.includes(name));

export function writePolicy(plan: PolicyPlan): string {
  const attributes = without(ATTRIBUTES, plan.missingAttributes);
  return policyXml({
    directives: plan.directives,
    regexps: SELECTORS.map(
      (kind) => `<regexp name="css${kind}Selector" value=".*"/><regexp name="css${kind}Exclusion" value=""/>`,
    ).join(''),
    common:
      attributes.map(([name, pattern]) => attributeRule(name, pattern, plan.onInvalid)).join('') +
      attributeRule('data-*'),
    global: attributes.map(([name]) => `<attribute name="${name}"/>`).join(''),
    dynamic: '<attribute name="data-*"/>',
    tags: TAG_NAMES.filter((tag) => plan.actions[tag] !== 'none')
      .map((tag) => tagRules(tag, plan.actions[tag]))
      .join(''),
    css: without({ ...CSS, ...MEDIA }, plan.missingProperties)
      .map(
        ([name, pattern]) =>
          `<property name="${name}"><regexp-list><regexp value="${pattern}"/></regexp-list></property>`,
      )
      .join(''),
  });
}

export function allowListOf(plan: PolicyPlan, mode: string): AllowList {
  const matches = (table: Record<string, string>, missing: string[], name: string, value: string) =>
    Object.hasOwn(table, name) &&
    !missing.includes(name) &&
    new RegExp(`^(?:${table[name]})$`, 's').test(value.toLowerCase());
  return {
    comments: plan.directives.preserveComments === true,
    addsRel:
      plan.directives.nofollowAnchors === true || plan.directives.noopenerAndNoreferrerAnchors === true,
    tag: (tag) => TAG_NAMES.includes(tag) && [undefined, 'truncate'].includes(plan.actions[tag]),
    attribute: (tag, name, value) =>
      plan.actions[tag] === undefined &&
      (matches(ATTRIBUTES, plan.missingAttributes, name, value) ||
        (name === 'style' && mode.startsWith('java-sax')) ||
        (name.startsWith('data-') && plan.directives.allowDynamicAttributes === true)),
    css: (property, component) => matches(CSS, plan.missingProperties, property, component),
  };
}
