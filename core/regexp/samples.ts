import { allNodes, type RegexpNode } from './syntax/tree';

/** The most readable first, since an example uses the first character that will do. */
const COMMON = [
  ...'abcdefghijklmnopqrstuvwxyz1023456789-_./:,;#%+=?!@$*~()[]{}|^&\'"`<>\\ ',
  ...'\t\n\r\f\v\u0001\u007f\u0085\u00a0\u2003\u2028\u0301',
  ...'éßñяαאعहกあア中한٣²ⅳ€©×«»–…‿😀𐐨',
].map((character) => character.codePointAt(0) ?? 0);

/** Values are lower-cased before they are matched, so no other character reaches a pattern. */
export function survivesLowerCasing(codePoint: number): boolean {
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
