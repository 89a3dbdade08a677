import { expect, test } from 'vitest';
import { Memo } from '../../../core/text/memo';
import { SequenceMemo } from '../../../core/text/sequence-memo';
import { policyOf, tagRules } from '../../support/policies';
import { clean } from '../judge/support';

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

test('a text is foreseen only where it stands whole, and only if it has an ending', () => {
  const upper = { learn: (text: string) => text.toUpperCase() };
  const after = (second: string, hasEnding: boolean) => {
    const memo = new SequenceMemo<string>();
    memo.recall('a;', upper);
    memo.recall(second, upper, hasEnding);
    memo.recall('a;', upper);
    return memo;
  };
  expect(after('bc;', true).foresee('a;bc;', 2, 5)?.value).toBe('BC;');
  expect(after('bc;', true).foresee('a;bd;', 2, 5)).toBeUndefined();
  expect(after('bc;', true).foresee('a;bc;', 2, 4)).toBeUndefined();
  expect(after('bc', false).foresee('a;bcd;', 2, 6)).toBeUndefined();
});

test('long stylesheets that differ in one character are told apart', () => {
  const policy = policyOf({
    tags: tagRules('style'),
    regexps: '<regexp name="cssElementSelector" value=".*"/><regexp name="cssElementExclusion" value="-"/>',
  });
  const sheet = (first: string) => `<style>${first}{}${'p{}'.repeat(300)}</style>`;
  expect(clean(policy, sheet('a'))).toContain('a {');
  expect(clean(policy, sheet('b'))).toContain('b {');
});
