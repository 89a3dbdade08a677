import { describe, expect, it } from 'vitest';
import { compileRegexp, createMatchBudget } from '../../../core/regexp/compile';
import { escapeRegexp } from '../../../core/regexp/escape';
import { VERDICTS } from './verdicts';

describe.each(Object.entries(VERDICTS))('%s', (_, cases) => {
  it.each(cases)('%s', (source, accepted, refused) => {
    // A word boundary that always holds sends the same pattern to the backtracking matcher.
    for (const pattern of [compileRegexp(source), compileRegexp(`(?:\\b|\\B)${source}`)]) {
      expect(pattern.problem).toBeUndefined();
      expect([...accepted, ...refused].filter((value) => pattern.test(value) === 'match')).toEqual(accepted);
    }
  });
});

it.each([
  ['[a-z/]*', 'ab:c', 2],
  ['https?://.+', 'http:/', 6],
  ['(?!//)[a-z/]*', '//a', 1],
  ['😀+', '😀😀x', 4],
  ['(a)\\1b', 'aac', 2],
  ['(', 'a', 0],
])('%s stops matching %s at %i', (source, value, offset) => {
  expect(compileRegexp(source).stopsAt(value)).toBe(offset);
});

it('escapes any text into a pattern for just that text', () => {
  const text = 'a.b*(c)[d]{2}|^$\\Q?+ \n\té😀';
  expect(compileRegexp(escapeRegexp(text)).test(text)).toBe('match');
  expect(compileRegexp(escapeRegexp('a.c')).test('abc')).toBe('no-match');
  expect(escapeRegexp('a\nb')).toBe('a\\x0ab');
});

describe('limits', () => {
  const slow = compileRegexp('(a+)+\\1b');

  it('answers at once where Java would backtrack without end', () => {
    const spent = { millisecondsLeft: 0 };
    expect(compileRegexp('((\\w+\\s?)*)*').test(`${'a'.repeat(100_000)}!`, spent)).toBe('no-match');
  });

  it('gives up on a slow match, and charges the budget', () => {
    const budget = createMatchBudget();
    const before = budget.millisecondsLeft;
    expect(slow.test('a'.repeat(60), budget)).toBe('timeout');
    expect(budget.millisecondsLeft).toBeLessThan(before);
  });

  it('still makes cheap matches once the budget is spent', () => {
    const spent = { millisecondsLeft: 0 };
    expect(slow.test('aaaab', spent)).toBe('match');
    expect(slow.test('a'.repeat(14), spent)).toBe('timeout');
  });

  it('needs no call stack for a long value', () => {
    const value = 'ab'.repeat(10_000);
    expect(compileRegexp('(a|b)*').test(value)).toBe('match');
    expect(compileRegexp('(a|b)*\\b').test(value)).toBe('match');
  });

  it('goes on by backtracking when a value needs too many states', () => {
    const pattern = compileRegexp('a{3000}');
    expect([2999, 3000, 3001].map((length) => pattern.test('a'.repeat(length)))).toEqual([
      'no-match',
      'match',
      'no-match',
    ]);
  });

  it('does not unfold a huge count', () => {
    expect(compileRegexp('(a{0,2000000000}){1,2000000000}').test('aaa')).toBe('match');
    expect(compileRegexp('(a?){2000000000}').test('aaa')).toBe('match');
  });
});

describe("Java's stack", () => {
  const words = 'some words '.repeat(2_000);

  it.each([
    ['([\\p{L}\\s]|&[0-9]{2};)*', words, true],
    ['([\\p{L}\\s]|&[0-9]{2};)*', `${words}!`, true],
    ['([\\p{L}\\s]|&[0-9]{2};)*', `!${words}`, false],
    ['([\\p{L}\\s]|&[0-9]{2};)*', words.slice(0, 1_100), false],
    ['([\\p{L}\\s]|&[0-9]{2};)*+', words, false],
    ['([\\p{L}\\s])*', words, false],
    ['[\\p{L}\\s]*|(a|b)*', words, false],
    ['([\\p{L}\\s]+,?)*', words, false],
  ])('%s, case %#', (source, value, overflows) => {
    expect(compileRegexp(source).overflowsJavaStack(value)).toBe(overflows);
  });
});
