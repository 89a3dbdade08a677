import { defaultTreeAdapter, html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import { Element, type Comment, type Node, type Text } from '../../../html/tree';

export type TreeTypes = TreeAdapterTypeMap<
  Node,
  Element,
  Node,
  Element,
  Element,
  Element,
  Comment,
  Text,
  Element,
  never
>;

const NAMESPACES = { svg: html.NS.SVG, mathml: html.NS.MATHML };

export function namespaceOf(uri: html.NS): Element['namespace'] {
  if (uri === html.NS.HTML) return 'html';
  return uri === html.NS.SVG ? 'svg' : 'mathml';
}

/**
 * Lets parse5 build our nodes. Only what its tree builder calls on a fragment without locations is here:
 * elements, text and comments are made by `BrowserTreeBuilder`.
 */
export const treeAdapter = {
  ...(defaultTreeAdapter as unknown as TreeAdapter<TreeTypes>),
  createElement: (name: string): Element => new Element(name, undefined),
  createDocumentFragment: (): Element => new Element('', undefined),
  appendChild(parent: Element, node: Node): void {
    parent.append(node);
    if (node.kind === 'element') node.parent = parent;
  },
  detachNode(node: Node): void {
    if (node.kind !== 'element' || !node.parent) return;
    node.parent.children.splice(node.parent.children.lastIndexOf(node), 1);
    node.parent = undefined;
  },
  // A template's content is scanned like any other children.
  setTemplateContent(): void {},
  getTemplateContent: (template: Element): Element => template,
  getDocumentMode: (): html.DOCUMENT_MODE => html.DOCUMENT_MODE.NO_QUIRKS,
  getParentNode: (node: Node): Element | null => (node.kind === 'element' && node.parent) || null,
  getTagName: (element: Element): string => element.name,
  getNamespaceURI: ({ namespace }: Element): html.NS =>
    namespace === 'html' ? html.NS.HTML : NAMESPACES[namespace],
  getAttrList: (element: Element): Token.Attribute[] => [...element.attributes],
} satisfies TreeAdapter<TreeTypes>;
