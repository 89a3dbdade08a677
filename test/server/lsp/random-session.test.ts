import { expect, test } from 'vitest';
import { runRandomSession } from './random-session';

test('through 5,000 random edits, opens and closes, the marks equal those of a fresh scan', async () => {
  expect(await runRandomSession(5000)).toBe(200);
});
