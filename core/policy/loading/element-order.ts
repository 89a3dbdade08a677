import type { PolicyCheck } from '../checks/check';
import { fix } from '../checks/fixes';
import { GRAMMAR, type ElementKind } from '../grammar';
import { rankIn } from '../kinds';
import { sortChildren } from '../moves';
import { placeOf, type XmlElement } from '../xml';

interface Run {
  readonly last: XmlElement;
  readonly length: number;
  readonly before: Run | undefined;
}

const longest = (runs: readonly (Run | undefined)[]): Run | undefined =>
  runs.reduce((best, run) => (run && run.length > (best?.length ?? 0) ? run : best), undefined);

/** The largest set of children that is in order, so that as few as can be are blamed. */
function inOrder(children: readonly XmlElement[], parent: ElementKind): Set<XmlElement> {
  const endingAtRank: (Run | undefined)[] = [];
  for (const last of children) {
    const rank = rankIn(parent, last.kind);
    const before = longest(endingAtRank.slice(0, rank + 1));
    endingAtRank[rank] = { last, length: (before?.length ?? 0) + 1, before };
  }
  const kept = new Set<XmlElement>();
  for (let run = longest(endingAtRank); run; run = run.before) kept.add(run.last);
  return kept;
}

export const elementOrder: PolicyCheck = {
  code: 'element-order',
  severity: 'schema',
  appliesTo: ({ policyReader }) => policyReader === 'schema',
  summary:
    'From 1.6, Java refuses sections and lists that are out of order. An attribute has its regexps before its literals; a CSS property has them the other way round.',
  *run({ elements }) {
    for (const parent of elements) {
      const { kind } = parent;
      if (!kind || parent.children.length < 2 || GRAMMAR[kind].children.length < 2) continue;
      const rank = (child: XmlElement): number => rankIn(kind, child.kind);
      const children = parent.children.filter((child) => rank(child) !== -1);
      if (children.map(rank).every((each, index, ranks) => each <= (ranks[index + 1] ?? each))) continue;
      const kept = inOrder(children, kind);
      const lastFirst = [...kept];
      const fixes = [fix(`Put the content of <${parent.name}> in order`, ...sortChildren(parent))];
      for (const child of children.filter((each) => !kept.has(each))) {
        const follower = lastFirst.findLast(
          (other) => other.start < child.start && rank(other) > rank(child),
        );
        const leader = lastFirst.find((other) => rank(other) < rank(child));
        const where = follower ? `before <${follower.name}>` : `after <${leader?.name}>`;
        yield {
          ...placeOf(child, child.nameSpan),
          message: `Java refuses this order: <${child.name}> must come ${where}.`,
          fixes,
        };
      }
    }
  },
};
