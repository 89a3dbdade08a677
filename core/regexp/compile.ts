import { LIMITS } from '../limits';
import { JAVA_STACK_FRAMES } from './java-cost';
import { Automaton } from './match/automaton';
import { Backtracker } from './match/backtracker';
import { unfoldsExactly } from './match/positions';
import { compileProgram, type Program } from './match/program';
import { plainSteps, stepLimit, timeLimit } from './match/allowances';
import { parsePattern, type ParsedPattern } from './syntax/parse';
import { recursesInJava } from './syntax/shape';
import { someNode, type RegexpNode } from './syntax/tree';
import type { JavaRegexp, MatchBudget, MatchOutcome, RegexpProblem } from './types';

/** No pattern of a sane size fills Java's stack on a shorter value. */
const SHORTEST_OVERFLOW = 1_000;

/** Never throws, and does no work until the pattern is used. */
export function compileRegexp(source: string, dotMatchesLineBreaks = true): JavaRegexp {
  return new LazyRegexp(source, dotMatchesLineBreaks);
}

export function createMatchBudget(): MatchBudget {
  return { millisecondsLeft: LIMITS.slowMatchTime.most };
}

class LazyRegexp implements JavaRegexp {
  #parsed: ParsedPattern | undefined;
  /** `null` for a pattern that only backtracking can match. */
  #automaton: Automaton | null | undefined;
  #program: Program | undefined;
  #recurses: boolean | undefined;
  #stop = 0;

  constructor(
    readonly source: string,
    readonly dotMatchesLineBreaks: boolean,
  ) {}

  get problem(): RegexpProblem | undefined {
    return (this.#parsed ??= parsePattern(this.source, this.dotMatchesLineBreaks)).problem;
  }

  get tree(): RegexpNode | undefined {
    return (this.#parsed ??= parsePattern(this.source, this.dotMatchesLineBreaks)).tree;
  }

  test(value: string, budget?: MatchBudget): MatchOutcome {
    const { tree } = this;
    if (!tree) return 'no-match';
    if (this.#automaton === undefined) this.#automaton = unfoldsExactly(tree) ? new Automaton(tree) : null;
    const accepted = this.#automaton?.run(value, budget);
    if (this.#automaton && accepted !== undefined) {
      this.#stop = this.#automaton.stop;
      return accepted ? 'match' : 'no-match';
    }
    const backtracker = new Backtracker(
      (this.#program ??= compileProgram(tree)),
      value,
      timeLimit(value, budget),
    );
    const ending = backtracker.run();
    this.#stop = backtracker.stop;
    return ending === 'overflow' ? 'timeout' : ending;
  }

  stopsAt(value: string, budget?: MatchBudget): number {
    this.test(value, budget);
    return this.#stop;
  }

  overflowsJavaStack(value: string): boolean {
    if (value.length < SHORTEST_OVERFLOW) return false;
    const { tree } = this;
    if (!tree || !(this.#recurses ??= someNode(tree, recursesInJava))) return false;
    const allowance = { ...stepLimit(plainSteps(value)), mostFrames: JAVA_STACK_FRAMES.warm };
    return new Backtracker((this.#program ??= compileProgram(tree)), value, allowance).run() === 'overflow';
  }
}
