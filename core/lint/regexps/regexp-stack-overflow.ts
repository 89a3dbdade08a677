import type { PolicyCheck } from '../../policy/checks/check';
import { patternOf } from '../../policy/value-rules';
import { costInJava, JAVA_STACK_FRAMES } from '../../regexp/java-cost';
import { compileProgram, type Program } from '../../regexp/match/program';
import { someNode, type RegexpNode, type RepeatNode } from '../../regexp/syntax/tree';
import type { JavaRegexp } from '../../regexp/types';
import { flatteningFixes, mergedClass } from './flatten-loop';
import { describeRun, recursiveLoops } from './loops';
import { locate, remembered, type Flaw } from './pattern-check';

const FEWEST_HARMFUL_ROUNDS = 2_000;
const ROUNDS = 8;
const MOST_STEPS = 20_000;
/** A title, a description or a URL can be this long by accident. */
const ORDINARY_LENGTH = 3_000;
const LONGEST_SUGGESTION = 60;

/** How many repeats of `round` fill a fresh JVM's stack. */
function roundsToOverflow(program: Program, prefix: string, round: string): number {
  const frames = (times: number): number =>
    costInJava(program, prefix + round.repeat(times), MOST_STEPS).frames;
  const perRound = (frames(2 * ROUNDS) - frames(ROUNDS)) / ROUNDS;
  return perRound > 0 ? Number((JAVA_STACK_FRAMES.cold / perRound).toPrecision(1)) : Infinity;
}

function advise(pattern: JavaRegexp, loop: RepeatNode): string {
  const merged =
    someNode(loop, (node) => 'ranges' in node && node.ranges !== undefined) && mergedClass(pattern, loop);
  if (!merged || merged.length > LONGEST_SUGGESTION)
    return 'A single class or a possessive repeat has no such limit.';
  return `A single class, such as ${merged}${pattern.source.slice(loop.body.end, loop.end)}, has no such limit.`;
}

/** One loop for each pattern: the first that a value can send too deep. */
function findDeepLoop(pattern: JavaRegexp, tree: RegexpNode): (Flaw & { length: number })[] {
  let compiled: Program | undefined;
  for (const { node, prefix, rounds } of recursiveLoops(pattern, tree, FEWEST_HARMFUL_ROUNDS)) {
    const program = (compiled ??= compileProgram(tree));
    for (const round of rounds) {
      const times = roundsToOverflow(program, prefix, round);
      if (times === Infinity || times > node.max) continue;
      const length = times * round.length;
      const value = describeRun(prefix, round, `about ${times.toLocaleString('en')}`);
      return [
        {
          start: node.start,
          end: node.end,
          length,
          severity: length <= ORDINARY_LENGTH && /\w/.test(round) ? 'warning' : 'information',
          message: `Java repeats this group by recursion, so a long value (${value}) can end the scan with a StackOverflowError. ${advise(pattern, node)}`,
          fixes: flatteningFixes(pattern, tree, node),
        },
      ];
    }
  }
  return [];
}

const deepLoopsOf = remembered(findDeepLoop);

export const regexpStackOverflow: PolicyCheck = {
  code: 'regexp-stack-overflow',
  severity: 'warning',
  summary:
    'Java uses its call stack for each round of a repeated group that holds a choice, such as `([a-z]|&[0-9]{2};)*`. A value of a few thousand characters can then throw a `StackOverflowError`, and the whole document is lost; the exact length depends on the JVM and on how warm it is. Repeat a single class, or make the repeat possessive (`*+`). When it takes more than 3,000 characters, or only punctuation does it, the mark is only information.',
  *run({ patterns, policy }) {
    for (const element of patterns) {
      for (const { length, ...flaw } of deepLoopsOf(patternOf(element))) {
        if (length <= policy.directives.maxInputSize) yield locate(element, flaw);
      }
    }
  },
};
