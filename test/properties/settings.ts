import type { Parameters } from 'fast-check';

/** `ANTISAMY_RUNS=20000` asks for a longer run, and `ANTISAMY_SEED` for other cases. */
const SEED = Number(process.env.ANTISAMY_SEED ?? 1);

export function runs<T>(quick: number): Parameters<T> {
  return { seed: SEED, numRuns: Number(process.env.ANTISAMY_RUNS ?? quick), includeErrorInReport: true };
}

/** A long run takes as long as it was asked to. */
export const TIMEOUT = process.env.ANTISAMY_RUNS ? 0 : undefined;
