import type { CssNode } from 'css-tree';
import { ScanError } from '../../scan-error';
import type { Span } from '../../text/span';
import { formatFloat, formatUnit } from '../grammar/numbers';
import { quoteIfSpaced } from '../grammar/values';
import { WHOLE_GRAMMAR } from '../grammar/variant';
import { readValue } from '../read-alone';
import type { Component, DeclarationBody } from '../syntax';
import { addressesIn } from './addresses';
import { childrenOf, parsePiece, sourceOf, spanOf, tidy, Unreadable } from './parse';

const PLAIN_NAME = /^[\w\u0080-\uffff-]+$/;

/** AntiSamy's grammar sees all that there is in such a value, so css-tree's parser need not be loaded for it. */
export const hasNoFunction = (components: readonly Component[]): boolean =>
  components.every(({ kind }) => kind !== 'function');

/** `head` is the declaration without its semicolon, and `end` is after that. */
export function parseModernDeclaration(css: string, head: Span, end: number): DeclarationBody {
  const node = parsePiece(css, head, 'declaration');
  if (node.type !== 'Declaration') throw new Unreadable(head);
  const { property } = node;
  if (!PLAIN_NAME.test(property)) {
    const name = { start: head.start, end: Math.min(head.start + property.length, head.end) };
    throw new Unreadable(name, 'the name of its property has a hack or an escape in it');
  }
  const nodes = childrenOf(node.value);
  const [first, last] = [nodes[0], nodes.at(-1)];
  const value = first && last ? { start: spanOf(first).start, end: spanOf(last).end } : undefined;
  if (!value && !property.startsWith('--')) throw new Unreadable(head, 'it has no value');
  const rest = { start: spanOf(node.value).end, end: head.end };
  if (typeof node.important === 'string' && node.important.toLowerCase() !== 'important')
    throw new Unreadable(rest);
  const empty = { start: rest.start, end: rest.start };
  return {
    css,
    end,
    property,
    value: value ?? empty,
    components: value ? componentsOf(css, value, nodes) : [{ ...empty, kind: 'name', normalised: '' }],
    important: node.important ? rest : undefined,
  };
}

/** The components of a value, with or without its `!important` and semicolon. None if it cannot be parsed. */
export function readModernValue(value: string): readonly Component[] {
  const known = readValue(value, WHOLE_GRAMMAR);
  if (known.length > 0 && hasNoFunction(known)) return known;
  const prefix = 'a:';
  const css = prefix + value.trimEnd().replace(/;$/, '');
  try {
    return parseModernDeclaration(css, { start: 0, end: css.length }, css.length).components.map((each) => ({
      ...each,
      start: each.start - prefix.length,
      end: each.end - prefix.length,
    }));
  } catch (error) {
    if (error instanceof Unreadable || error instanceof ScanError) return [];
    throw error;
  }
}

/** Each is followed by the addresses inside it. What cannot be judged comes first, since no rule can mend that. */
export function componentsOf(css: string, value: Span, nodes: readonly CssNode[]): Component[] {
  // AntiSamy's form of a function depends on what stands before it.
  const inContext = new Map(
    readValue(css.slice(value.start, value.end), WHOLE_GRAMMAR).map((each) => [
      value.start + each.start,
      each,
    ]),
  );
  const components = nodes.flatMap((node): Component[] => {
    const span = spanOf(node);
    const source = sourceOf(css, node);
    const known = inContext.get(span.start) ?? readValue(source, WHOLE_GRAMMAR)[0];
    const isWhole = known !== undefined && known.end - known.start === source.length;
    const component = { ...span, ...formsOf(node, source, isWhole ? known : undefined) };
    const addresses = addressesIn(css, node);
    if (node.type !== 'Url') return [component, ...addresses];
    return isWhole && component.normalised !== addresses[0]?.normalised
      ? [component, ...addresses]
      : addresses;
  });
  return [...components.filter(({ fault }) => fault), ...components.filter(({ fault }) => !fault)];
}

/** `known` is what AntiSamy's grammar makes of it. Policies are tuned to that form, so it always counts. */
function formsOf(
  node: CssNode,
  source: string,
  known: Component | undefined,
): Pick<Component, 'kind' | 'normalised' | 'alternative'> {
  if (node.type === 'Function' || node.type === 'Parentheses' || node.type === 'Brackets') {
    const [written, older] = [tidy(source), known?.normalised];
    // As #fff is tested, so that one literal serves both.
    return older && /^rgb\([^ ]*$/.test(older)
      ? { kind: 'function', normalised: older, alternative: written }
      : { kind: 'function', normalised: written, alternative: older };
  }
  if (known) return { kind: known.kind, normalised: known.normalised };
  switch (node.type) {
    case 'Dimension':
      return { kind: 'number', normalised: formatFloat(Number(node.value)) + formatUnit(node.unit) };
    case 'String':
      return { kind: 'string', normalised: quoteIfSpaced(source.slice(1, -1), WHOLE_GRAMMAR) };
    case 'Hash':
      return { kind: 'colour', normalised: source };
    case 'Ratio':
      return { kind: 'number', normalised: tidy(source).replace(/ ?\/ ?/, '/') };
    default:
      return { kind: node.type === 'Operator' ? 'operator' : 'name', normalised: source };
  }
}
