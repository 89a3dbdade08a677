// Every address that a browser could take from a value, however deep it stands.
import type { CssNode, FunctionNode } from 'css-tree';
import { excerpt } from '../../text/quote';
import { words } from '../../text/words';
import { cssTree } from '../browser-grammar';
import type { Component } from '../syntax';
import { childrenOf, parsePiece, spanOf } from './parse';

/** These stand for other text: a fallback, or what only the page knows. */
const SUBSTITUTING = words('var env attr inherit if');
/** A string in these is no address. In any other function, known or not, it is taken for one. */
const TAKING_TEXT = words('type format local counter counters symbols path');
const TAKING_ADDRESSES = /^(?:-\w+-)?(?:image-set|image|src|filter)$/;

interface Surroundings {
  readonly stringsAreAddresses: boolean;
  /** The function further out that would load a string. */
  readonly loader: string | undefined;
}

/** A `url` for each address in one component of a value, and one with a `fault` for each part that could hide one. */
export function addressesIn(css: string, component: CssNode): Component[] {
  const found: Component[] = [];
  const visit = (node: CssNode, around: Surroundings): void => {
    if (node.type === 'Url' || (node.type === 'String' && around.stringsAreAddresses)) {
      found.push({ ...spanOf(node), kind: 'url', normalised: `url(${asLoaded(node.value)})` });
    } else if (node.type === 'Raw') {
      visit(parsePiece(css, spanOf(node), 'value'), around);
    } else {
      const fault = node.type === 'Function' ? faultOf(node, around, node === component) : undefined;
      if (fault) return void found.push({ ...spanOf(node), kind: 'function', normalised: undefined, fault });
      const inside = node.type === 'Function' ? enter(nameOf(node), around) : around;
      for (const child of childrenOf(node)) visit(child, inside);
    }
  };
  visit(component, { stringsAreAddresses: false, loader: undefined });
  return found;
}

const nameOf = ({ name }: FunctionNode): string => cssTree().ident.decode(name).toLowerCase();

/** Without what the URL parser drops. */
const asLoaded = (address: string): string =>
  address.replace(/[\t\n\r]/g, '').replace(/^[\u0000- ]+|(?<![\u0000- ])[\u0000- ]+$/g, '');

function enter(name: string, around: Surroundings): Surroundings {
  if (SUBSTITUTING.has(name)) return around;
  return {
    stringsAreAddresses: !TAKING_TEXT.has(name),
    loader: TAKING_ADDRESSES.test(name) ? name : around.loader,
  };
}

function faultOf(node: FunctionNode, { loader }: Surroundings, isOutermost: boolean): string | undefined {
  const name = nameOf(node);
  if (name === 'url') return 'escapes hide a url() in it, so its address cannot be judged';
  if (name === 'expression' && !isOutermost) return 'expression() inside another function cannot be judged';
  if (loader && (SUBSTITUTING.has(name) || name.startsWith('--')))
    return `${excerpt(name)}() could give ${loader}() any address, which cannot be judged`;
  if (name === 'attr' && asksForAddress(node))
    return 'attr() takes an address from an attribute, which cannot be judged';
  return undefined;
}

/** The type follows the attribute's name. */
function asksForAddress(attr: FunctionNode): boolean {
  const type = childrenOf(attr)[1];
  if (type?.type === 'Identifier') return cssTree().ident.decode(type.name).toLowerCase() === 'url';
  return type !== undefined && type.type !== 'Operator';
}
