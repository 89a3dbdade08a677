import { GRAMMAR, ROOT, type ElementKind } from './grammar';
import type { PolicyReader } from './loading-traits';
import type { XmlElement } from './xml/tree';

const RULE_KINDS: ReadonlySet<ElementKind | undefined> = new Set<ElementKind>([
  'common-attribute',
  'global-attribute',
  'dynamic-attribute',
  'tag-attribute',
  'property',
  'allowed-empty-tags',
  'require-closing-tags',
]);

const CHILD_KINDS = new Map(
  Object.entries(GRAMMAR).map(([parent, { children }]) => [
    parent,
    new Map(children.map(({ kind }) => [GRAMMAR[kind].name, kind])),
  ]),
);

/** The kind of a child with this name, where the grammar has a place for one. */
export function childKind(parent: ElementKind, name: string): ElementKind | undefined {
  return CHILD_KINDS.get(parent)?.get(name);
}

/** An element, or one that is still being read. */
export interface Nested {
  readonly kind: ElementKind | undefined;
  readonly parent: Nested | undefined;
}

export function kindOf(
  name: string,
  parent: Nested | undefined,
  reader: PolicyReader = 'schema',
  hasChildren = false,
): ElementKind | undefined {
  if (name === '') return undefined;
  if (!parent) return name === ROOT || reader !== 'schema' ? ROOT : undefined;
  if (reader === 'schema') return kindBySchema(name, parent);
  if (reader === 'binding') {
    const isList = hasChildren && isItemInProperty(name, parent);
    return parent.kind && (itemKindOf(parent.kind) ?? childKind(parent.kind, isList ? `${name}-list` : name));
  }
  for (let outer: Nested | undefined = parent; outer; outer = outer.parent) {
    const kind = outer.kind && childKind(outer.kind, name);
    if (kind) return kind;
  }
  return undefined;
}

/** Binding takes such an element for the list that it lacks: its children are items, and it is none itself. */
export function isItemInProperty(name: string, parent: Nested | undefined): boolean {
  return parent?.kind === 'property' && /^(?:literal|regexp|shorthand)$/.test(name);
}

const PLAIN_LISTS = /^(?:directives|common-.*s|.*-rules|.*-list)$/;

/** For a section or list that binding reads as a plain list, in which each child is an item whatever its name. */
export function itemKindOf(container: ElementKind): ElementKind | undefined {
  return container !== ROOT && PLAIN_LISTS.test(container) ? GRAMMAR[container].children[0]?.kind : undefined;
}

/** The nearest element around this one that has a place for its kind. */
export function ownerOf({ kind, parent }: XmlElement): XmlElement | undefined {
  let outer = kind && parent;
  while (outer && !(outer.kind && rankIn(outer.kind, kind) !== -1)) outer = outer.parent;
  return outer;
}

/** Inside one rule, a list or an item that is nested wrongly keeps its kind, because its meaning is clear. */
function kindBySchema(name: string, parent: Nested): ElementKind | undefined {
  if (parent.kind === undefined) return undefined;
  const proper = childKind(parent.kind, name);
  if (proper !== undefined || GRAMMAR[parent.kind].content !== 'elements') return proper;
  const rule = RULE_KINDS.has(parent.kind)
    ? parent.kind
    : RULE_KINDS.has(parent.parent?.kind) && parent.parent?.kind;
  if (!rule) return undefined;
  const lists = GRAMMAR[rule].children.map(({ kind }) => kind);
  return lists.map((list) => (list === name ? list : childKind(list, name))).find(Boolean);
}

/** The attribute, property or tag list that a list or an item belongs to. */
export function ruleAround({ parent }: XmlElement): XmlElement | undefined {
  return parent === undefined || RULE_KINDS.has(parent.kind) ? parent : ruleAround(parent);
}

/** Where the grammar wants this kind among the children of `parent`, or -1. */
export function rankIn(parent: ElementKind, kind: ElementKind | undefined): number {
  return GRAMMAR[parent].children.findIndex((child) => child.kind === kind);
}
