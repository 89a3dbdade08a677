import type { Span } from '../../text/span';

export type CharSet = (codePoint: number) => boolean;

/** `a-z` as written in a class. */
export interface WrittenRange extends Span {
  readonly from: number;
  readonly to: number;
  /** The offset of the hyphen. */
  readonly hyphen: number;
}

/** One character: a literal, a dot, an escape or a class. */
export interface CharacterNode extends Span {
  readonly kind: 'character';
  readonly set: CharSet;
  readonly literal?: number;
  /** Present for a class in brackets. */
  readonly ranges?: readonly WrittenRange[];
}

export interface RepeatNode extends Span {
  readonly kind: 'repeat';
  readonly body: RegexpNode;
  readonly min: number;
  readonly max: number;
  readonly greed: 'greedy' | 'lazy' | 'possessive';
}

export interface LookNode extends Span {
  readonly kind: 'lookahead' | 'lookbehind';
  readonly body: RegexpNode;
  readonly negated: boolean;
  /** Java measures a lookbehind in UTF-16 units, unless the pattern has a surrogate from there on. */
  readonly countsCodePoints?: boolean;
}

export interface BackreferenceNode extends Span {
  readonly kind: 'backreference';
  readonly capture: number;
  /** What the group holds, if it is closed before the reference. */
  readonly target: RegexpNode | undefined;
  readonly fold: (codePoint: number) => number;
}

/** A parsed pattern. Inline flags are already applied, and spans are offsets into its source. */
export type RegexpNode =
  | CharacterNode
  | RepeatNode
  | LookNode
  | BackreferenceNode
  | (Span &
      (
        | { readonly kind: 'sequence' | 'alternation'; readonly items: readonly RegexpNode[] }
        | { readonly kind: 'group'; readonly body: RegexpNode; readonly capture?: number }
        | { readonly kind: 'atomic'; readonly body: RegexpNode }
        /** `^`, `$`, `\R` and their kin: `meaning` spells them out in simpler nodes, which have no spans. */
        | { readonly kind: 'anchor' | 'line-break'; readonly meaning: RegexpNode }
        /** Tests the character just read, which is -1 at the start. Only anchors use it. */
        | { readonly kind: 'after'; readonly set: CharSet }
        | { readonly kind: 'boundary'; readonly negated: boolean; readonly isWord: CharSet }
      ));

/** The nodes written inside this one. */
export function childrenOf(node: RegexpNode): readonly RegexpNode[] {
  if ('items' in node) return node.items;
  return 'body' in node ? [node.body] : [];
}

export function someNode(node: RegexpNode, test: (node: RegexpNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}

/** Every written node, parents first. */
export function allNodes(node: RegexpNode, found: RegexpNode[] = []): RegexpNode[] {
  found.push(node);
  for (const child of childrenOf(node)) allNodes(child, found);
  return found;
}

/** What stands inside any number of plain brackets. */
export function ungrouped(node: RegexpNode): RegexpNode {
  return node.kind === 'group' ? ungrouped(node.body) : node;
}
