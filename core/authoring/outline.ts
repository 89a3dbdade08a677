import { ROOT, type ElementKind } from '../policy/grammar';
import type { PolicySources } from '../policy/sources';
import { attributeOf, textOf, valueOf, type XmlElement } from '../policy/xml';
import { excerpt } from '../text/quote';
import type { Span } from '../text/span';
import { documentOf } from './cursor';

export type OutlineKind = 'section' | 'include' | 'directive' | 'regexp' | 'tag' | 'attribute' | 'property';

export interface OutlineItem extends Span {
  readonly kind: OutlineKind;
  /** Never blank. */
  readonly name: string;
  readonly detail: string;
  readonly nameSpan: Span;
  readonly children: readonly OutlineItem[];
}

interface Shown {
  readonly kind: OutlineKind;
  /** The attributes that hold the item's name and its detail. */
  readonly name?: string;
  readonly detail?: string;
}

const ATTRIBUTE: Shown = { kind: 'attribute', name: 'name', detail: 'onInvalid' };

const SHOWN: Readonly<Partial<Record<ElementKind, Shown>>> = {
  include: { kind: 'include', name: 'href' },
  directive: { kind: 'directive', name: 'name', detail: 'value' },
  'common-regexp': { kind: 'regexp', name: 'name', detail: 'value' },
  'common-attribute': ATTRIBUTE,
  'global-attribute': ATTRIBUTE,
  'dynamic-attribute': ATTRIBUTE,
  'tag-attribute': ATTRIBUTE,
  'encoded-tag': { kind: 'tag' },
  tag: { kind: 'tag', name: 'name', detail: 'action' },
  property: { kind: 'property', name: 'name' },
};

function itemsOf(element: XmlElement): OutlineItem[] {
  if (element.kind === undefined) return [];
  const shown = SHOWN[element.kind] ?? (element.parent?.kind === ROOT ? { kind: 'section' } : undefined);
  if (!shown) return [];
  const attribute = shown.name === undefined ? undefined : attributeOf(element, shown.name);
  const name = element.kind === 'encoded-tag' ? textOf(element) : attribute?.value.trim();
  return [
    {
      start: element.start,
      end: element.end,
      kind: shown.kind,
      name: excerpt(name || element.name),
      detail: shown.detail === undefined ? '' : excerpt(valueOf(element, shown.detail)),
      nameSpan: attribute?.valueSpan ?? element.nameSpan,
      children: element.children.flatMap(itemsOf),
    },
  ];
}

/** The sections of one file, each with its rules. */
export function outline(sources: PolicySources, file: string): OutlineItem[] {
  return documentOf(sources, file)?.root?.children.flatMap(itemsOf) ?? [];
}
