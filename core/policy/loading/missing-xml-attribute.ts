import { actionsIn } from '../actions';
import type { PolicyCheck, PolicyFix } from '../checks/check';
import { fix, removal } from '../checks/fixes';
import { derived } from '../../text/memo';
import { setAttribute } from '../edits';
import { GRAMMAR, type ElementGrammar, type ElementKind } from '../grammar';
import { ruleAround } from '../kinds';
import type { PolicyReader } from '../loading-traits';
import { attributeOf, placeOf, valueOf, type XmlElement } from '../xml';
import { intendedAttribute } from './unknown-xml-attribute';

/** Every engine that reads it throws on a dynamic attribute whose name is empty. */
const isNamelessFamily = (element: XmlElement): boolean =>
  element.kind === 'dynamic-attribute' &&
  valueOf(element, 'name') === '' &&
  !element.document.passedOver.has(element);

/** Where binding needs other attributes than the schema does. */
const BOUND: Readonly<Partial<Record<ElementKind, readonly string[]>>> = {
  directive: ['value'],
  'common-regexp': ['value'],
  literal: ['value'],
  shorthand: [],
  category: [],
};

const requiredBySchema = derived(({ attributes }: ElementGrammar) =>
  attributes.filter(({ required }) => required).map(({ name }) => name),
);

function requiredOf(kind: ElementKind, reader: PolicyReader): readonly string[] {
  return (reader === 'binding' ? BOUND[kind] : undefined) ?? requiredBySchema(GRAMMAR[kind]);
}

function isMissing(element: XmlElement, name: string): boolean {
  // Binding needs the value of a literal everywhere but in CSS.
  if (element.kind === 'literal' && ruleAround(element)?.kind === 'property') return false;
  const attribute = attributeOf(element, name);
  if (isNamelessFamily(element)) return true;
  if (attribute) return false;
  return !element.attributes.some((other) => intendedAttribute(element, other) === name);
}

function fixesFor(element: XmlElement, name: string): PolicyFix[] {
  if (name !== 'action') return [removal(element, `this <${element.name}>`)];
  return actionsIn(element.document.traits).map((action) =>
    fix(`Add action="${action}"`, setAttribute(element, name, action)),
  );
}

export const missingXmlAttribute: PolicyCheck = {
  code: 'missing-xml-attribute',
  severity: 'unclear',
  summary: 'An element of the policy lacks an XML attribute that it needs, such as `action` on a `<tag>`.',
  *run({ elements, traits }) {
    for (const element of elements) {
      for (const name of element.kind ? requiredOf(element.kind, traits.policyReader) : []) {
        if (!isMissing(element, name)) continue;
        yield {
          ...placeOf(element, element.nameSpan),
          ...(isNamelessFamily(element) && { severity: 'error' }),
          message: `<${element.name}> needs the attribute "${name}".`,
          fixes: fixesFor(element, name),
        };
      }
    }
  },
};
