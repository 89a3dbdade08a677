import { LIMITS } from '../../limits';
import type { MatchBudget } from '../types';
import type { Allowance } from './backtracker';

const FREE_STEPS = 1_000;
const FREE_STEPS_PER_CHARACTER = 50;
const MOST_FREE_STEPS = 500_000;

/** More steps than a match takes that hardly backtracks. */
export function plainSteps(value: string): number {
  return Math.min(FREE_STEPS + FREE_STEPS_PER_CHARACTER * value.length, MOST_FREE_STEPS);
}

/** The clock starts only once a match has proved slow, so cheap ones succeed even when the budget is spent. */
export function timeLimit(value: string, budget?: MatchBudget): Allowance {
  let spent = 0;
  let lastCheck: number | undefined;
  return {
    freeSteps: plainSteps(value),
    mayGoOn(): boolean {
      const now = performance.now();
      const elapsed = now - (lastCheck ?? now);
      lastCheck = now;
      spent += elapsed;
      if (budget) budget.millisecondsLeft -= elapsed;
      return spent < LIMITS.matchTime.most && (!budget || budget.millisecondsLeft > 0);
    },
  };
}

/** For answers that must not depend on the machine's speed. */
export function stepLimit(steps: number): Allowance {
  return { freeSteps: steps, mayGoOn: () => false };
}
