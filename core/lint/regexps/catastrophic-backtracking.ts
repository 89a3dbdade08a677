import type { PolicyCheck } from '../../policy/checks/check';
import { costInJava } from '../../regexp/java-cost';
import { compileProgram, type Program } from '../../regexp/match/program';
import { NOTHING } from '../../regexp/syntax/char-sets';
import type { RegexpNode } from '../../regexp/syntax/tree';
import type { JavaRegexp } from '../../regexp/types';
import { quote } from '../../text/quote';
import { describeRun, recursiveLoops, type Loop } from './loops';
import { onEachPattern, type Flaw } from './pattern-check';

/** Ends that are likely to make the match fail, so that every way is tried. */
const SPOILERS = ['!', '<', '"', '\u0001', ''];
const FEW_ROUNDS = 7;
const MOST_STEPS = 30_000;
const FEWEST_HARMFUL_ROUNDS = 30;

/** Twice and three times the rounds cost 12 and 150 times the work only when it grows faster than a fourth power. */
function explodes(program: Program, spell: (rounds: number) => string, forgetful: boolean): boolean {
  const steps = (rounds: number, most: number): number =>
    costInJava(program, spell(rounds), most, forgetful).steps;
  const few = steps(FEW_ROUNDS, MOST_STEPS);
  if (few === Infinity) return steps(2, MOST_STEPS / 10) < Infinity;
  return steps(2 * FEW_ROUNDS, 12 * few) === Infinity && steps(3 * FEW_ROUNDS, 150 * few) === Infinity;
}

const NEVER: RegexpNode = { kind: 'character', start: 0, end: 0, set: NOTHING };

/** A round whose repeats the loop alone can split in more and more ways. */
function findAmbiguousRound({ node, rounds }: Loop): string | undefined {
  const program = compileProgram({ ...node, kind: 'sequence', items: [node, NEVER] });
  return rounds.find((round) => explodes(program, (times) => round.repeat(times), true));
}

function findExplosion(pattern: JavaRegexp, tree: RegexpNode): Flaw[] {
  let program: Program | undefined;
  for (const loop of recursiveLoops(pattern, tree, FEWEST_HARMFUL_ROUNDS)) {
    const round = findAmbiguousRound(loop);
    if (round === undefined) continue;
    program ??= compileProgram(tree);
    for (const spoiler of SPOILERS) {
      const spell = (times: number): string => loop.prefix + round.repeat(times) + spoiler;
      if (!explodes(program, spell, true)) continue;
      const value = describeRun(loop.prefix, round, '60') + (spoiler && `, then ${quote(spoiler)}`);
      const outcome = explodes(program, spell, false)
        ? `A short value can hang Java: ${value}.`
        : `A short value can hang Java 8: ${value}. Later versions remember where this loop has failed, and escape that.`;
      const message = `This repeat can match the same text in exponentially many ways. ${outcome}`;
      return [{ start: loop.node.start, end: loop.node.end, message }];
    }
  }
  return [];
}

export const catastrophicBacktracking: PolicyCheck = {
  code: 'catastrophic-backtracking',
  severity: 'warning',
  summary:
    'A repeated group such as `(\\w+\\s?)*` can split the same text in many ways, and on a value that does not match, Java tries them all. A few dozen characters can then hang the server. Java 9 and later escape the simplest cases; the mark says which kind this is, and gives the value. Repeat one class instead, as in `[\\w\\s]*`, or make the inner repeat possessive (`\\w++`).',
  run: onEachPattern(findExplosion),
};
