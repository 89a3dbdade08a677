import type { AttributeSelector, CssNode } from 'css-tree';
import { tokenize, tokenTypes as Type } from 'css-tree/tokenizer';
import type { Span } from '../../text/span';
import { PSEUDO_ELEMENTS } from '../grammar/selectors';
import type { Selector, SelectorPart } from '../syntax';
import { childrenOf, parsePiece, sourceOf, spanOf, tidy, Unreadable } from './parse';

/** Arguments that the parser leaves unread may only be names, as in `::part(label)`. */
const ONLY_NAMES = /^[\w\s,-]*$/;

export function parseModernSelectors(css: string, head: Span): Selector[] {
  const list = parsePiece(css, head, 'selectorList');
  refuseJoiningComments(css, head);
  const selectors = childrenOf(list).map((node) => ({
    ...spanOf(node),
    normalised: tidy(sourceOf(css, node)),
    parts: partsOf(css, node, true),
  }));
  // The parser lets a list be empty or end in a comma, where a browser drops the rule.
  const end = selectors.at(-1)?.end;
  if (end === undefined || end < head.end) throw new Unreadable({ start: end ?? head.start, end: head.end });
  return selectors;
}

/** Comments are left out of the output, where the two sides of one could become another name. */
function refuseJoiningComments(css: string, head: Span): void {
  const text = css.slice(head.start, head.end);
  let previous: number = Type.WhiteSpace;
  let comment: Span | undefined;
  const separates = (type: number): boolean => type === Type.WhiteSpace || type === Type.Comma;
  tokenize(text, (type, start, end) => {
    if (type === Type.Comment) return void (comment = { start: head.start + start, end: head.start + end });
    if (comment && (text.includes('\\') || !(separates(previous) || separates(type))))
      throw new Unreadable(comment, 'without its comment, the selector could mean something else');
    comment = undefined;
    previous = type;
  });
}

/** As in AntiSamy, an outermost compound that names no element is tested as if it began with `*`. */
function partsOf(css: string, selector: CssNode, isOutermost: boolean): SelectorPart[] {
  const nodes = childrenOf(selector);
  return nodes.flatMap((node, index): SelectorPart[] => {
    const span = spanOf(node);
    const startsCompound = index === 0 || nodes[index - 1]?.type === 'Combinator';
    if (node.type === 'Combinator') {
      // Only an argument, as of :has(), may start with one.
      const isMisplaced = index === nodes.length - 1 || (index === 0 ? isOutermost : startsCompound);
      if (isMisplaced || !' >+~'.includes(node.name)) throw new Unreadable(span);
      return [];
    }
    if (node.type === 'TypeSelector' && !startsCompound) throw new Unreadable(span);
    const parts = [{ ...span, ...formOf(css, node) }, ...partsInArguments(css, node)];
    if (node.type === 'TypeSelector' || !startsCompound || !isOutermost) return parts;
    return [{ start: span.start, end: span.start, kind: 'element', normalised: '*' }, ...parts];
  });
}

/** `:not(.a)` is tested whole, and `.a` by itself too, so that no exclusion can be got round. */
function partsInArguments(css: string, node: CssNode): SelectorPart[] {
  const inside = node.type === 'Nth' && node.selector ? [node.selector] : childrenOf(node);
  return inside.flatMap((child) => {
    if (child.type === 'Raw' && !ONLY_NAMES.test(child.value))
      throw new Unreadable(spanOf(child), 'what stands in its brackets cannot be judged');
    return child.type === 'Selector' ? partsOf(css, child, false) : partsInArguments(css, child);
  });
}

function formOf(css: string, node: CssNode): Pick<SelectorPart, 'kind' | 'normalised'> {
  const normalised = tidy(sourceOf(css, node));
  switch (node.type) {
    case 'TypeSelector':
      refuseNamespace(node, node.name);
      return { kind: 'element', normalised };
    case 'ClassSelector':
      return { kind: 'class', normalised };
    case 'IdSelector':
      return { kind: 'id', normalised };
    case 'AttributeSelector':
      refuseNamespace(node, node.name.name);
      return { kind: 'attribute', normalised: normaliseAttribute(css, node) };
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      // Only the four old names with one colon meet the regexp for elements.
      return {
        kind: PSEUDO_ELEMENTS.has(normalised.toLowerCase()) ? 'pseudo-element' : 'pseudo-class',
        normalised,
      };
    default:
      throw new Unreadable(spanOf(node));
  }
}

/** `*|script` would get round an exclusion of `script`. */
function refuseNamespace(node: CssNode, name: string): void {
  if (name.includes('|')) throw new Unreadable(spanOf(node), 'a selector with a namespace cannot be judged');
}

function normaliseAttribute(css: string, { name, matcher, value, flags }: AttributeSelector): string {
  const written = value ? sourceOf(css, value) : '';
  const test = value ? `${matcher}"${value.type === 'String' ? written.slice(1, -1) : written}"` : '';
  return `[${name.name}${test}${flags ? ` ${flags}` : ''}]`;
}
