import type { PolicySources } from '../../policy/sources';
import { keyOf } from '../../policy/references';
import { placeOf, valueOf, type XmlElement } from '../../policy/xml';
import { excerpt } from '../../text/quote';
import { touches, type Place } from '../../text/span';
import { documentOf } from '../cursor';

export interface TestTarget {
  readonly kind: 'attribute' | 'property' | 'regexp';
  /** Such as `href on <a>`. */
  readonly label: string;
  readonly place: Place;
}

export function targetOf(element: XmlElement): TestTarget | undefined {
  const { kind, parent } = element;
  const name = excerpt(valueOf(element, 'name'));
  const place = placeOf(element);
  if (kind === 'common-regexp' || kind === 'regexp') {
    return { kind: 'regexp', label: name || excerpt(valueOf(element, 'value')), place };
  }
  if (kind === 'property') return { kind, label: name, place };
  if (kind === undefined || element.name !== 'attribute') return undefined;
  const onTag = kind === 'tag-attribute' && parent ? ` on <${excerpt(keyOf(parent))}>` : '';
  return { kind: 'attribute', label: name + onTag, place };
}

/** The innermost element that can be tested. A cursor in the indentation counts for what follows it. */
export function targetElementAt(
  sources: PolicySources,
  file: string,
  offset: number,
): XmlElement | undefined {
  const { text = '', elements = [] } = documentOf(sources, file) ?? {};
  const next = offset + text.slice(offset).search(/[^ \t]|$/);
  return elements.findLast(
    (element) => (element.start === next || touches(element, offset)) && targetOf(element),
  );
}

/** Each rule that holds values of its own, to choose from. */
export function listTestTargets({ documents }: PolicySources): TestTarget[] {
  const hasOwnValues = ({ kind, children }: XmlElement): boolean =>
    kind === 'common-regexp' ||
    kind === 'common-attribute' ||
    kind === 'property' ||
    (kind === 'tag-attribute' && children.length > 0);
  return documents.flatMap(({ elements }) =>
    elements.filter(hasOwnValues).flatMap((element) => targetOf(element) ?? []),
  );
}
