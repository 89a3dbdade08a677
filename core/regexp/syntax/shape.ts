// What Java works out about a pattern before it matches, since that decides how it repeats and looks behind.
import { childrenOf, type RegexpNode, type RepeatNode } from './tree';

export interface Lengths {
  readonly min: number;
  readonly max: number;
}

/** How many characters the node can match. */
export function lengthsOf(node: RegexpNode): Lengths {
  switch (node.kind) {
    case 'character':
      return { min: 1, max: 1 };
    case 'line-break':
      return { min: 1, max: 2 };
    case 'backreference':
      return { min: 0, max: Infinity };
    case 'group':
    case 'atomic':
      return lengthsOf(node.body);
    case 'repeat': {
      const { min, max } = lengthsOf(node.body);
      return { min: node.min && min * node.min, max: max && node.max && max * node.max };
    }
    case 'sequence':
      return node.items
        .map(lengthsOf)
        .reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), { min: 0, max: 0 });
    case 'alternation':
      return node.items
        .map(lengthsOf)
        .reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
    default:
      return { min: 0, max: 0 };
  }
}

/** Like `someNode`, but blind to what stands in lookarounds. */
export function someConsuming(node: RegexpNode, test: (node: RegexpNode) => boolean): boolean {
  if (node.kind === 'lookahead' || node.kind === 'lookbehind') return false;
  return test(node) || childrenOf(node).some((child) => someConsuming(child, test));
}

function isChoice(node: RegexpNode): boolean {
  return node.kind === 'alternation' || (node.kind === 'repeat' && node.min !== node.max);
}

export function isOptional({ min, max }: RepeatNode): boolean {
  return min === 0 && max === 1;
}

/** Java repeats a group that holds a choice by recursion, and everything else in a plain loop. */
export function recursesInJava(node: RegexpNode): boolean {
  return (
    node.kind === 'repeat' &&
    node.body.kind === 'group' &&
    node.greed !== 'possessive' &&
    !isOptional(node) &&
    someConsuming(node.body, isChoice)
  );
}
