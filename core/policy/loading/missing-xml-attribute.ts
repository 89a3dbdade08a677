import { TAG_ACTIONS } from '../actions';
import type { PolicyCheck, PolicyFix } from '../checks/check';
import { fix, removal } from '../checks/fixes';
import { setAttribute } from '../edits';
import { GRAMMAR } from '../grammar';
import { attributeOf, placeOf, type XmlElement } from '../xml';
import { intendedAttribute } from './unknown-xml-attribute';

function isMissing(element: XmlElement, name: string): boolean {
  const attribute = attributeOf(element, name);
  // Java throws on a dynamic attribute whose name is empty.
  if (attribute) return element.kind === 'dynamic-attribute' && attribute.value === '';
  return !element.attributes.some((other) => intendedAttribute(element, other) === name);
}

function fixesFor(element: XmlElement, name: string): PolicyFix[] {
  if (name !== 'action') return [removal(element, `this <${element.name}>`)];
  return Object.keys(TAG_ACTIONS).map((action) =>
    fix(`Add action="${action}"`, setAttribute(element, name, action)),
  );
}

export const missingXmlAttribute: PolicyCheck = {
  code: 'missing-xml-attribute',
  severity: 'error',
  summary: 'An element of the policy lacks an XML attribute that it needs, such as `action` on a `<tag>`.',
  *run({ elements }) {
    for (const element of elements) {
      for (const { name, required } of element.kind ? GRAMMAR[element.kind].attributes : []) {
        if (!required || !isMissing(element, name)) continue;
        yield {
          ...placeOf(element, element.nameSpan),
          message: `<${element.name}> needs the attribute "${name}".`,
          fixes: fixesFor(element, name),
        };
      }
    }
  },
};
