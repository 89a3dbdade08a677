import type { CssNode, FeatureRange } from 'css-tree';
import type { Span } from '../../text/span';
import type { Component, MediaFeature, MediaQuery } from '../syntax';
import { childrenOf, parsePiece, spanOf, tidy, Unreadable } from './parse';
import { componentsOf } from './values';

/** `span` is what follows `@media`. */
export function parseModernQueries(css: string, span: Span): MediaQuery[] {
  const nodes = childrenOf(parsePiece(css, span, 'mediaQueryList'));
  if (nodes.length === 0 || css[span.end - 1] === ',') throw new Unreadable(span);
  return nodes.map((node) => {
    if (node.type !== 'MediaQuery' || !(node.mediaType ?? node.condition)) throw new Unreadable(span);
    const { start, end } = spanOf(node);
    const source = css.slice(start, end).trim();
    const from = css.indexOf(source, start);
    if (source.includes('\\')) throw new Unreadable(span, 'a query with an escape in it cannot be judged');
    return {
      start: from,
      end: from + source.length,
      modifier: node.modifier ?? '',
      type: node.mediaType?.toLowerCase() ?? '',
      features: node.condition ? featuresOf(css, node.condition) : [],
      // With a letter right after it, "<" could open a tag.
      written: tidy(source).replace(/ ?([<>]=?) ?/g, ' $1 '),
    };
  });
}

function featuresOf(css: string, node: CssNode): MediaFeature[] {
  if (node.type === 'Condition') return childrenOf(node).flatMap((child) => featuresOf(css, child));
  if (node.type === 'Identifier' && /^(?:and|or|not)$/i.test(node.name)) return [];
  if (node.type === 'FeatureRange') return boundsOf(css, node);
  if (node.type !== 'Feature') throw new Unreadable(spanOf(node));
  return [{ ...spanOf(node), name: node.name, value: node.value ? valueOf(css, node.value) : undefined }];
}

/** `width >= 600px` is judged as `min-width: 600px`, so that one rule serves both. */
function boundsOf(css: string, range: FeatureRange): MediaFeature[] {
  const { left, leftComparison, middle, rightComparison, right } = range;
  const bound = (name: CssNode, sign: string, value: CssNode, lowerSign: string): MediaFeature => {
    if (name.type !== 'Identifier') throw new Unreadable(spanOf(range));
    const prefix = sign === '=' ? '' : sign.startsWith(lowerSign) ? 'min-' : 'max-';
    return { ...spanOf(range), name: prefix + name.name, value: valueOf(css, value) };
  };
  if (right && rightComparison)
    return [bound(middle, leftComparison, left, '<'), bound(middle, rightComparison, right, '>')];
  return [
    left.type === 'Identifier'
      ? bound(left, leftComparison, middle, '>')
      : bound(middle, leftComparison, left, '<'),
  ];
}

function valueOf(css: string, node: CssNode): Component {
  const span = spanOf(node);
  const [value, ...inside] = componentsOf(css, span, [node]);
  const hasText = /["']|url\(/i.test(css.slice(span.start, span.end));
  if (!value || inside.length > 0 || hasText)
    throw new Unreadable(span, 'this value in a query cannot be judged');
  return value;
}
