import { listInWords } from '../../text/quote';
import type { PolicyCheck } from '../checks/check';
import { fix, removal } from '../checks/fixes';
import { asTag, didYouMean, nearest } from '../checks/wording';
import { renameElement } from '../edits';
import { GRAMMAR } from '../grammar';
import { placeOf, type XmlElement } from '../xml';
import { isObsolete } from './obsolete-section';

export const ELEMENT_NAMES: ReadonlySet<string> = new Set(Object.values(GRAMMAR).map(({ name }) => name));

function namesAllowedIn(parent: XmlElement | undefined): string[] {
  return parent?.kind ? GRAMMAR[parent.kind].children.map(({ kind }) => GRAMMAR[kind].name) : [];
}

export function intendedName({ name, parent }: XmlElement): string | undefined {
  return ELEMENT_NAMES.has(name) ? undefined : nearest(name, namesAllowedIn(parent));
}

/** A clause such as `<tag> takes only <attribute>`. */
export function whatParentTakes({ parent }: XmlElement): string {
  const names = namesAllowedIn(parent).map(asTag);
  return `${asTag(parent?.name ?? '')} takes ${names.length === 0 ? 'no elements' : `only ${listInWords(names)}`}`;
}

export const unknownElement: PolicyCheck = {
  code: 'unknown-element',
  severity: 'unclear',
  summary:
    'The policy format has no element of this name, so what it was meant to allow or refuse cannot be told. Java before 1.6 passes it over, so there it is a warning.',
  *run(context) {
    for (const element of context.strangers) {
      if (ELEMENT_NAMES.has(element.name) || isObsolete(element)) continue;
      const intended = intendedName(element);
      yield {
        ...placeOf(element, element.nameSpan),
        message: `${asTag(element.name)} is not part of a policy${intended ? '' : `: ${whatParentTakes(element)}`}.${didYouMean(intended)}`,
        fixes: [
          intended
            ? fix(`Change to <${intended}>`, ...renameElement(element, intended))
            : removal(element, asTag(element.name)),
        ],
      };
    }
  },
};
