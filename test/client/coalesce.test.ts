import { setImmediate as settle } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { coalesce } from '../../client/coalesce';

test('calls during a run become one more run, which sees the last state', async () => {
  const seen = [];
  let state = 0;
  const refresh = coalesce(async () => void seen.push(state), vi.fn());
  for (state = 1; state < 10; state++) refresh();
  await settle();
  expect(seen).toEqual([1, 10]);
});

test('a run that fails is reported, and the next still happens', async () => {
  const task = vi.fn().mockRejectedValueOnce('broken').mockResolvedValue(undefined);
  const report = vi.fn();
  const refresh = coalesce(task, report);
  refresh();
  refresh();
  await settle();
  expect(report.mock.calls).toEqual([['broken']]);
  expect(task).toHaveBeenCalledTimes(2);
});
