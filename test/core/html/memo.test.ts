import { expect, test } from 'vitest';
import { Memo } from '../../../core/text/memo';

/** Asks for each text `times` times, and gives the share of the texts that were kept. */
function shareKept(memo: Memo<true>, prefix: string, times: number): number {
  const count = 5_000;
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const text = `${prefix}${index}`.padEnd(100);
    for (let asked = 0; asked < times; asked++) {
      if (memo.get(text) || !memo.wantsMore()) continue;
      memo.set(text, true);
      kept++;
    }
  }
  return kept / count;
}

test('a memo takes few new texts while none repeats, and all once they do again', () => {
  const memo = new Memo<true>();
  shareKept(memo, 'first', 1);
  expect(shareKept(memo, 'unique', 1)).toBeLessThan(0.1);
  expect(shareKept(memo, 'repeated', 3)).toBeGreaterThan(0.99);
});
