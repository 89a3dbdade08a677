import { childrenOf, type CharSet, type RegexpNode } from '../syntax/tree';

const MOST_REMEMBERED = 20_000;

function collectSets(node: RegexpNode, sets: Set<CharSet>): Set<CharSet> {
  if ('set' in node) sets.add(node.set);
  if ('meaning' in node) collectSets(node.meaning, sets);
  for (const child of childrenOf(node)) collectSets(child, sets);
  return sets;
}

/** Sorts characters into the few kinds that a pattern can tell apart. */
export class Alphabet {
  /** How many times a set has been asked about a character. */
  steps = 0;
  private readonly sets: readonly CharSet[];
  private readonly kindsByMembership = new Map<string, number>();
  private readonly kinds = new Map<number, number>();

  constructor(tree: RegexpNode) {
    this.sets = [...collectSets(tree, new Set())];
  }

  /** Kinds are numbered from 0 as they are met. */
  kindOf(codePoint: number): number {
    let kind = this.kinds.get(codePoint);
    if (kind !== undefined) return kind;
    this.steps += this.sets.length;
    let membership = '';
    for (const [index, set] of this.sets.entries()) if (set(codePoint)) membership += `${index} `;
    kind = this.kindsByMembership.get(membership) ?? this.kindsByMembership.size;
    this.kindsByMembership.set(membership, kind);
    if (this.kinds.size >= MOST_REMEMBERED) this.kinds.clear();
    this.kinds.set(codePoint, kind);
    return kind;
  }
}
