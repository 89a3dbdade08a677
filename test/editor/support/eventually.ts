import { setTimeout as pause } from 'node:timers/promises';

/** Generous, because it passes in full only when a test fails. */
export const PATIENCE_MS = 40_000;

/** Repeats `check` until it stops throwing, and returns its result. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(50);
    }
  }
}
