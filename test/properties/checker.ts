// Judges parsed output against an allow-list. It must share no logic with the scanner, so it imports none.
import * as cssTree from 'css-tree';
import { defaultTreeAdapter, html, parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';

export interface MarkupAllowList {
  comments: boolean;
  /** A comment of one space may stand between two braces. */
  splitsBraces?: boolean;
  addsRel: boolean;
  tag(name: string): boolean;
  attribute(tag: string, name: string, value: string): boolean;
}

export interface AllowList extends MarkupAllowList {
  css(property: string, component: string): boolean;
}

/** A node as some parser saw it, with names in lower case. `text` is what stands directly in it. */
export interface SeenNode {
  name: string;
  attributes: [string, string][];
  text: string;
}

/** Every element and comment that a parser makes of markup inside a `div`. */
export function parseInsideDiv(markup: string, scriptingEnabled = true): SeenNode[] {
  const div = defaultTreeAdapter.createElement('div', html.NS.HTML, []);
  const see = (node: Tree.ChildNode): SeenNode[] => {
    if ('data' in node) return [{ name: '#comment', attributes: [], text: node.data }];
    if ('value' in node) return [{ name: '#text', attributes: [], text: node.value }];
    if (!('tagName' in node)) return [];
    const children = ('content' in node ? node.content : node).childNodes;
    const name = node.tagName.toLowerCase();
    const attributes = node.attrs.map(({ prefix, name, value }): [string, string] => [
      (prefix ? `${prefix}:${name}` : name).toLowerCase(),
      value,
    ]);
    const text = children.map((child) => ('value' in child ? child.value : '')).join('');
    return [
      { name, attributes, text },
      ...children.filter((c) => name !== 'style' || !('value' in c)).flatMap(see),
    ];
  };
  return parseFragment(div, markup, { scriptingEnabled }).childNodes.flatMap(see);
}

/** A parser puts these into any table by itself. */
const IMPLIED = ['tbody', 'tr', 'colgroup'];

export function forbiddenMarkup(nodes: SeenNode[], allowed: MarkupAllowList): string[] {
  return nodes.flatMap(({ name: tag, attributes, text }) => {
    if (tag === '#text' || (tag === '#comment' && text === ' ' && allowed.splitsBraces)) return [];
    // A browser reads the XML declaration that a policy may ask for as a comment.
    if (tag === '#comment')
      return allowed.comments || /^\?xml [\w ."=-]+\?$/.test(text) ? [] : [`<!--${text}-->`];
    if (!allowed.tag(tag) && !(IMPLIED.includes(tag) && attributes.length === 0)) return [`<${tag}>`];
    return attributes
      .filter(
        ([name, value]) => !allowed.attribute(tag, name, value) && !isAddedRel(tag, name, value, allowed),
      )
      .map(([name, value]) => `<${tag} ${name}=${JSON.stringify(value)}>`);
  });
}

function isAddedRel(tag: string, name: string, value: string, allowed: MarkupAllowList): boolean {
  if (!allowed.addsRel || tag !== 'a' || name !== 'rel') return false;
  const written = value.replace(/ ?\b(nofollow|noopener|noreferrer)\b/g, '').trim();
  return written === '' || allowed.attribute(tag, name, written);
}

export function stylesIn(nodes: SeenNode[]): cssTree.CssNode[] {
  return nodes.flatMap(({ name, attributes, text }) => [
    ...(name === 'style' ? [cssTree.parse(text)] : []),
    ...attributes
      .filter(([attribute]) => attribute === 'style')
      .map(([, value]) => cssTree.parse(value, { context: 'declarationList' })),
  ]);
}

export function forbiddenCss(nodes: SeenNode[], allowed: AllowList): string[] {
  const found: string[] = [];
  for (const style of stylesIn(nodes)) {
    cssTree.walk(style, (node) => {
      if (node.type === 'Atrule' && node.name !== 'media') found.push(`@${node.name}`);
      if (node.type !== 'Declaration') return;
      const property = cssTree.ident.decode(node.property).toLowerCase();
      const components = node.value.type === 'Value' ? node.value.children.toArray() : [node.value];
      for (const component of components.map(spell)) {
        if (!allowed.css(property, component)) found.push(`${property}: ${component}`);
      }
    });
  }
  return found;
}

function spell(component: cssTree.CssNode): string {
  if (component.type === 'Url') return `url(${component.value})`;
  return cssTree.ident.decode(cssTree.generate(component)).trim();
}
