import { ANY_CHARACTER, notBefore } from '../syntax/anchors';
import { isOptional, lengthsOf, recursesInJava } from '../syntax/shape';
import { childrenOf, someNode, type RegexpNode, type RepeatNode } from '../syntax/tree';

/** A place in a pattern: `node` is still to match, then all that follows. With no node, the pattern is done. */
export interface Position {
  readonly id: number;
  readonly node: RegexpNode | undefined;
  readonly next: Position | undefined;
  /** Of a repeat, the rounds done; of a sequence, the items done. */
  readonly done: number;
  inner: Position[] | undefined;
}

/** Unfolds a pattern into positions as they are reached, so that a long pattern or a large count costs nothing yet. */
export class Positions {
  private count = 0;
  readonly end = this.at(undefined, undefined);
  /** Where a lookahead ends: whatever follows is fine. */
  readonly rest = this.at(
    { kind: 'repeat', start: 0, end: 0, body: ANY_CHARACTER, min: 0, max: Infinity, greed: 'greedy' },
    this.end,
  );

  at(node: RegexpNode | undefined, next: Position | undefined, done = 0): Position {
    return { id: this.count++, node, next, done, inner: undefined };
  }

  /** The positions that this one leads to without reading; for a lookahead, the start of what it looks for. */
  inside(position: Position): readonly Position[] {
    return (position.inner ??= this.unfold(position));
  }

  private unfold(position: Position): Position[] {
    const { node, next, done } = position;
    if (!node || !next) return [];
    switch (node.kind) {
      case 'sequence': {
        const item = node.items[done];
        return [item ? this.at(item, this.at(node, next, done + 1)) : next];
      }
      case 'alternation':
        return node.items.map((item) => this.at(item, next));
      case 'group':
      case 'atomic':
        return [this.at(node.body, next)];
      case 'anchor':
      case 'line-break':
        return [this.at(node.meaning, next)];
      case 'lookahead':
        return [this.at(node.body, this.rest)];
      case 'repeat':
        return this.unfoldRepeat(position, node, next);
      case 'backreference':
        return node.target ? [this.at(node.target, next)] : [];
      default:
        return [next];
    }
  }

  private unfoldRepeat(position: Position, node: RepeatNode, next: Position): Position[] {
    const { done } = position;
    if (done >= node.max) return [next];
    if (done < node.min) return [this.at(node.body, this.at(node, next, done + 1))];
    const again = node.max === Infinity ? position : this.at(node, next, done + 1);
    const takesAll = node.greed === 'possessive' && node.body.kind === 'character';
    return [this.at(node.body, again), takesAll ? this.at(notBefore(node.body), next) : next];
  }
}

/** Whether positions say exactly what Java does. Otherwise they are a near reading, good only for guessing values. */
export function unfoldsExactly(node: RegexpNode): boolean {
  switch (node.kind) {
    case 'atomic':
    case 'backreference':
    case 'boundary':
    case 'lookbehind':
      return false;
    case 'repeat':
      return repeatsPlainly(node) && unfoldsExactly(node.body);
    default:
      return childrenOf(node).every(unfoldsExactly);
  }
}

function repeatsPlainly(node: RepeatNode): boolean {
  const { body } = node;
  if (body.kind === 'character') return true;
  if (node.greed === 'possessive') return false;
  if (body.kind === 'group' && isOptional(node)) return true;
  // Java's plain loop never takes back half of a "\r\n".
  if (!recursesInJava(node)) return !someNode(body, ({ kind }) => kind === 'line-break');
  // Its recursive loop ends at an empty round, even if more were due.
  return node.min < 2 || lengthsOf(body).min > 0 || !someNode(body, isConditional);
}

function isConditional(node: RegexpNode): boolean {
  if (node.kind === 'repeat') return node.greed === 'possessive';
  return node.kind === 'anchor' || node.kind === 'lookahead';
}
