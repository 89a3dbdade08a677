// The parts of a pattern that are written for CSS as authors spell it, not as AntiSamy tests it.
import { testedComponents } from '../../judge/css';
import { compileRegexp } from '../../regexp/compile';
import { areDisjoint, someValues } from '../../regexp/examples';
import { shortestValue } from '../../regexp/samples';
import { allNodes, ungrouped, type RegexpNode } from '../../regexp/syntax/tree';
import type { JavaRegexp } from '../../regexp/types';
import { applyEdits, type Span } from '../../text/span';
import { remembered, textOf, type PatternFix } from './pattern-check';

export interface DeadBranch extends Span {
  /** A value that the branch is written for. */
  readonly value: string;
  readonly fixes: readonly PatternFix[];
}

const MOST_BRANCHES = 100;
const MOST_VALUES = 20;

function branchesOf(tree: RegexpNode): readonly RegexpNode[] {
  const inner = ungrouped(tree);
  return inner.kind === 'alternation' ? inner.items.flatMap(branchesOf) : [tree];
}

/** Lets a fraction follow the digits, if that is all that is missing. */
function allowFraction(pattern: JavaRegexp, branch: RegexpNode, tested: readonly string[]): PatternFix[] {
  const edit = allNodes(branch)
    .filter((node) => node.kind === 'repeat' && /^\(?(?:\\d|\[0-9\])\)?[*+{]/.test(textOf(pattern, node)))
    .map(({ end }) => ({ start: end, end, text: String.raw`(\.[0-9]+)?` }))
    .find((each) => {
      const mended = compileRegexp(applyEdits(pattern.source, [each]));
      return tested.every((component) => mended.test(component) === 'match');
    });
  return edit ? [{ title: 'Accept a fraction after the digits', edits: [edit] }] : [];
}

export const deadBranchesOf = remembered((pattern, tree): DeadBranch[] =>
  branchesOf(tree)
    .slice(0, MOST_BRANCHES)
    .filter((branch) => TESTED_COMPONENT.test(shortestValue(branch)) !== 'match')
    .filter((branch) => TESTED_COMPONENT.tree && areDisjoint(branch, TESTED_COMPONENT.tree))
    .flatMap((branch) => {
      const value = someValues(branch, MOST_VALUES).find((each) => testedComponents(each).length > 0);
      if (value === undefined) return [];
      const tested = testedComponents(value);
      return {
        start: branch.start,
        end: branch.end,
        value,
        fixes: allowFraction(pattern, branch, tested),
      };
    }),
);

const WHOLE = String.raw`(?:0|[1-9]\d*)`;
const FRACTION = String.raw`\.(?:0|\d*[1-9])`;
const EXPONENT = String.raw`e(?:-[4-9]|[7-9]|-?[1-9]\d)`;
const CHANNEL = String.raw`-?${WHOLE}(?:(?:\.[1-9])?%)?`;

/** The forms that a component of a CSS value takes once it is normalised. */
export const TESTED_COMPONENT = compileRegexp(
  [
    String.raw`[,/]|-?[a-z_\x80-\x{10ffff}][-\w\x80-\x{10ffff}]*|'.* .*'`,
    String.raw`-?${WHOLE}|-?(?:${WHOLE}${FRACTION}|[1-9]${FRACTION}${EXPONENT})(?:%|[a-z]*)`,
    String.raw`url\(.*\)|rgb\(${CHANNEL},${CHANNEL},${CHANNEL}\)`,
    // In any other function, a comma or slash is an argument of its own.
    String.raw`[-\w]+\([^,]*(?:(?:, [^,]*)*, [,/], [^,]*)*(?:, [^,]*)?\)`,
  ].join('|'),
);

/** What an author writes to have a component tested as `tested`. */
export function sourceOfTested(tested: string): string {
  return tested.replace(/, ([,/]), /g, '$1');
}
