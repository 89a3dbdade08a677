import type { Span } from '../text/span';
import type { RegexpNode } from './syntax/tree';

/** `invalid`: Java refuses the pattern too. `untranslatable`: Java takes it, but we cannot predict it. */
export interface RegexpProblem extends Span {
  readonly kind: 'invalid' | 'untranslatable';
  readonly message: string;
}

export type MatchOutcome = 'match' | 'no-match' | 'timeout';

/** Time left for slow matches. One scan shares it, so that many slow values cannot add up to a hang. */
export interface MatchBudget {
  millisecondsLeft: number;
}

/** A `java.util.regex` pattern, matched against whole values. */
export interface JavaRegexp {
  readonly source: string;
  readonly dotMatchesLineBreaks: boolean;
  /** With a problem, the pattern accepts nothing. Offsets are into `source`. */
  readonly problem: RegexpProblem | undefined;
  /** The parsed pattern, unless it has a problem. */
  readonly tree: RegexpNode | undefined;
  test(value: string, budget?: MatchBudget): MatchOutcome;
  /** For a refused value: the offset of the first character that cannot match, or its length if it ends too early. */
  stopsAt(value: string, budget?: MatchBudget): number;
  /** Whether Java's recursive matcher would run out of stack on this value. Immediate for short values. */
  overflowsJavaStack(value: string): boolean;
}
