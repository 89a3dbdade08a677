import type { PolicyCheck, PolicyFix, Problem } from '../checks/check';
import { fix, removal } from '../checks/fixes';
import { severityIn } from '../checks/run-checks';
import type { SectionKind } from '../grammar';
import { childKind, isItemInProperty, ruleAround } from '../kinds';
import { moveElement, moveInto } from '../moves';
import { isBound } from '../references';
import { placeOf, type XmlElement } from '../xml';
import { ELEMENT_NAMES, whatParentTakes } from './unknown-element';

const HOME_SECTIONS: Readonly<Record<string, SectionKind>> = {
  directive: 'directives',
  tag: 'tag-rules',
  property: 'css-rules',
};

function wayHome(element: XmlElement): PolicyFix {
  const { name, kind, document } = element;
  for (let outer = element.parent; outer?.kind; outer = outer.parent) {
    if (childKind(outer.kind, name))
      return fix(`Move it up into <${outer.name}>`, ...moveElement(element, outer));
  }
  const isItem =
    kind !== undefined ||
    (element.parent?.kind !== undefined && childKind(element.parent.kind, `${name}-list`) !== undefined);
  const [owner, container] = isItem
    ? [ruleAround(element), `${name}-list`]
    : [document.root, HOME_SECTIONS[name]];
  return owner && container
    ? fix(`Move it into <${container}>`, ...moveInto(element, owner, container))
    : removal(element, `<${name}>`);
}

const problem = (element: XmlElement): Problem => ({
  ...placeOf(element, element.nameSpan),
  message: `<${element.name}> does not belong here: ${whatParentTakes(element)}.`,
  fixes: [wayHome(element)],
});

export const misplacedElement: PolicyCheck = {
  code: 'misplaced-element',
  severity: 'schema',
  summary:
    'An element stands inside one that cannot hold it. In `documented` mode a list or an item that is nested wrongly within one rule still counts; anything else is an error there too.',
  *run(context) {
    for (const element of context.strangers) {
      if (isBound(element) && isItemInProperty(element.name, element.parent))
        yield { ...problem(element), severity: 'warning' };
      else if (ELEMENT_NAMES.has(element.name))
        yield { ...problem(element), severity: severityIn(context.traits, 'unclear') };
    }
    // The other readers take whatever has a kind.
    if (context.traits.policyReader !== 'schema') return;
    for (const element of context.elements) {
      const { name, parent } = element;
      if (parent?.kind && !childKind(parent.kind, name)) yield problem(element);
    }
  },
};
