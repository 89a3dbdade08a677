import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { grow, GROWING_POLICIES } from '../support/growing-policies';

const COUNTER = join(__dirname, '../support/count-steps.mjs');
/** The first only fills the caches that all runs share. */
const SIZES = [10, 50, 100, 200];

test.each(Object.entries(GROWING_POLICIES))('%s: work grows with the size, not its square', (_, shape) => {
  const input = JSON.stringify(SIZES.map((count) => grow(shape, count)));
  const [, small, middle, large] = JSON.parse(
    execFileSync(process.execPath, [COUNTER], { input, encoding: 'utf8' }),
  );
  expect(large.scan.found).toBe(200);
  expect(large.diff.found).toBeGreaterThan(0);
  for (const job of ['scan', 'checks', 'diff']) {
    // Each doubling adds twice the steps that the last one added, where a square would add four times.
    const added = large[job].steps - middle[job].steps;
    expect.soft(added, job).toBeLessThanOrEqual(2.2 * (middle[job].steps - small[job].steps));
  }
});
