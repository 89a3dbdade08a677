// What a match costs in Java, found by taking the same steps.
import { stepLimit } from './match/allowances';
import { Backtracker } from './match/backtracker';
import type { Program } from './match/program';

/**
 * How many calls of its matcher fit in Java 17's default stack of 1 MB. There is no sharp edge: `(a|b)*` takes six
 * calls a character, and overflowed from about 1,600 characters in a fresh JVM, but only from 7,000 once it was
 * compiled. So past `cold` Java can overflow, and past `warm`, which leaves a margin, it does.
 */
export const JAVA_STACK_FRAMES = { cold: 10_000, warm: 60_000 } as const;

export interface JavaCost {
  /** `Infinity` when the match was given up. */
  readonly steps: number;
  readonly frames: number;
}

/** `forgetful` stands for Java 8, which tries a loop again where it has already failed. */
export function costInJava(program: Program, value: string, mostSteps: number, forgetful = false): JavaCost {
  const backtracker = new Backtracker(program, value, { ...stepLimit(mostSteps), forgetful });
  return {
    steps: backtracker.run() === 'timeout' ? Infinity : backtracker.steps,
    frames: backtracker.deepest,
  };
}
