import { ruleAround } from './kinds';
import type { PolicySources } from './sources';
import { descendantsOf, hasChildNodes, ofKind, valueOf, type XmlElement } from './xml';

export const isBound = ({ document }: XmlElement): boolean => document.traits?.policyReader === 'binding';

export const listsValues = (rule: XmlElement): boolean =>
  descendantsOf(rule, 'literal').length + descendantsOf(rule, 'regexp').length > 0;

/** Whether an `<attribute>` takes its values from the common attribute of its name. */
export function refersToCommonAttribute(element: XmlElement): boolean {
  const { kind } = element;
  return (
    kind === 'global-attribute' ||
    kind === 'dynamic-attribute' ||
    (kind === 'tag-attribute' && !(isBound(element) ? listsValues(element) : hasChildNodes(element)))
  );
}

/** Lists inside a global or dynamic attribute are never read. */
export function isRead(item: XmlElement): boolean {
  const rule = ruleAround(item);
  return rule === undefined || !refersToCommonAttribute(rule);
}

/** The name of a tag, attribute or property as the scanner looks it up. */
export function keyOf(element: XmlElement): string {
  return valueOf(element, 'name').toLowerCase();
}

/**
 * Maps each reference to a common regexp or attribute to its definition, or to `undefined` if it has none.
 * A file sees its own definitions and those of the files read before it, never later ones.
 */
export function resolveReferences({ layers }: PolicySources): Map<XmlElement, XmlElement | undefined> {
  const regexps = new Map<string, XmlElement>();
  const attributes = new Map<string, XmlElement>();
  const resolved = new Map<XmlElement, XmlElement | undefined>();
  for (const layer of layers) {
    const { passedOver } = layer;
    const elements =
      passedOver.size > 0 ? layer.elements.filter((each) => !passedOver.has(each)) : layer.elements;
    for (const element of ofKind(layer, 'common-regexp')) regexps.set(valueOf(element, 'name'), element);
    for (const element of ofKind(layer, 'common-attribute')) attributes.set(keyOf(element), element);
    for (const element of elements) {
      if (resolved.has(element) && resolved.get(element) === undefined) continue;
      const regexpName = element.kind === 'regexp' ? valueOf(element, 'name') : '';
      if (regexpName !== '' && isRead(element)) resolved.set(element, regexps.get(regexpName));
      else if (refersToCommonAttribute(element)) resolved.set(element, attributes.get(keyOf(element)));
    }
  }
  return resolved;
}
