import { allNodes, childrenOf, type RegexpNode } from './syntax/tree';

/** The most readable first, since an example uses the first character that will do. */
const COMMON = [
  ...'abcdefghijklmnopqrstuvwxyz1023456789-_./:,;#%+=?!@$*~()[]{}|^&\'"`<>\\ ',
  ...'\t\n\r\f\v\u0001\u007f\u0085\u00a0\u2003\u2028\u0301',
  ...'éßñяαאعहกあア中한٣²ⅳ€©×«»–…‿😀𐐨',
].map((character) => character.codePointAt(0) ?? 0);

/** Values are lower-cased before they are matched, so no other character reaches a pattern. */
function survivesLowerCasing(codePoint: number): boolean {
  const character = String.fromCodePoint(codePoint);
  return character.toLowerCase() === character;
}

/** Characters worth trying in values: one of each common kind, and those at the edges of what the patterns name. */
export function sampleCharacters(trees: readonly RegexpNode[]): number[] {
  const named = new Set<number>();
  for (const node of trees.flatMap((tree) => allNodes(tree))) {
    if (node.kind !== 'character') continue;
    if (node.literal !== undefined) named.add(node.literal);
    for (const { from, to } of node.ranges ?? [])
      named
        .add(from)
        .add(to)
        .add(from - 1)
        .add(to + 1);
  }
  const isUsable = (codePoint: number): boolean =>
    codePoint > 0x7f &&
    codePoint <= 0x10ffff &&
    (codePoint < 0xd800 || codePoint > 0xdfff) &&
    survivesLowerCasing(codePoint);
  return [...new Set([...COMMON, ...[...named].filter(isUsable)])];
}

const LONGEST_SPELT = 200;

/** A quick guess at the shortest value for a node. It pays no heed to lookarounds and anchors. */
export function shortestValue(node: RegexpNode): string {
  switch (node.kind) {
    case 'character':
      return String.fromCodePoint(COMMON.find(node.set) ?? node.literal ?? node.ranges?.[0]?.from ?? 0);
    case 'sequence':
      return node.items.map(shortestValue).join('');
    case 'alternation':
      return node.items.map(shortestValue).reduce((a, b) => (b.length < a.length ? b : a));
    case 'group':
    case 'atomic':
      return shortestValue(node.body);
    case 'repeat':
      return node.min === 0
        ? ''
        : shortestValue(node.body).repeat(Math.min(node.min, LONGEST_SPELT)).slice(0, LONGEST_SPELT);
    default:
      return '';
  }
}

/** A quick guess at the shortest text that brings matching from the start of `node` to `part`. */
export function shortestWayTo(node: RegexpNode, part: RegexpNode): string {
  const children = childrenOf(node);
  const index = children.findIndex(({ start, end }) => start <= part.start && part.end <= end);
  const child = children[index];
  if (node === part || !child) return '';
  const earlier = node.kind === 'sequence' ? children.slice(0, index) : [];
  return earlier.map(shortestValue).join('') + shortestWayTo(child, part);
}
