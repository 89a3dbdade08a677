import { actionsIn } from '../../policy/actions';
import { GRAMMAR, type ElementKind } from '../../policy/grammar';
import { styleOf } from '../../policy/layout';
import type { XmlElement } from '../../policy/xml';
import type { Suggestion } from './suggestion';

/** The usual ways to write the elements whose attributes the grammar leaves optional. */
const FORMS: Readonly<Partial<Record<ElementKind, readonly (readonly string[])[]>>> = {
  'common-regexp': [['name', 'value']],
  regexp: [['name'], ['value']],
  literal: [['value']],
};

/** These may have content, but whitespace in an attribute would stop it being a reference. */
const USUALLY_EMPTY = new Set<ElementKind>(['tag', 'tag-attribute', 'global-attribute', 'dynamic-attribute']);

function closingOf(kind: ElementKind, selfClose: string, asSnippet: boolean): string {
  const { name, content } = GRAMMAR[kind];
  if (content === 'empty' || USUALLY_EMPTY.has(kind)) return selfClose;
  if (!asSnippet) return `></${name}>`;
  return content === 'elements' ? `>\n\t$0\n</${name}>` : `>$0</${name}>`;
}

function tabStop(attribute: string, number: number, { document }: XmlElement): string {
  return attribute === 'action' ? `\${${number}|${actionsIn(document.traits).join(',')}|}` : `$${number}`;
}

/** The children that `parent` may still have. `typed` is the one at the cursor, which does not count. */
function openKinds(
  { kind, children, document: { traits } }: XmlElement,
  typed: XmlElement | undefined,
): ElementKind[] {
  const present = new Set(children.filter((child) => child !== typed).map((child) => child.kind));
  return (kind === undefined ? [] : GRAMMAR[kind].children)
    .filter((child) => child.occurs === 'many' || !present.has(child.kind))
    .map((child) => child.kind)
    .filter((child) => !traits?.refusedSections.includes(child) && !traits?.skippedSections.includes(child));
}

function suggestName(kind: ElementKind): Suggestion {
  return { label: GRAMMAR[kind].name, kind: 'element', documentation: GRAMMAR[kind].description };
}

/** For an element that already has the rest of its tag. */
export function suggestElementNames(parent: XmlElement, typed: XmlElement): Suggestion[] {
  return openKinds(parent, typed).map(suggestName);
}

/** Whole elements. With `typed`, the `<` is already there. */
export function suggestElements(parent: XmlElement, typed?: XmlElement): Suggestion[] {
  const { quote, selfClose } = styleOf(parent.document);
  return openKinds(parent, typed).flatMap((kind) => {
    const { name, attributes } = GRAMMAR[kind];
    const forms = FORMS[kind] ?? [attributes.filter(({ required }) => required).map((each) => each.name)];
    return forms.map((form) => {
      const write = (asSnippet: boolean): string => {
        const written = form.map(
          (each, index) => ` ${each}=${quote}${asSnippet ? tabStop(each, index + 1, parent) : ''}${quote}`,
        );
        return (typed ? '' : '<') + name + written.join('') + closingOf(kind, selfClose, asSnippet);
      };
      const label = forms.length > 1 ? [name, ...form].join(' ') : name;
      return {
        ...suggestName(kind),
        label,
        text: write(false),
        snippet: write(true),
        leadsOn: form[0] === 'name',
      };
    });
  });
}
