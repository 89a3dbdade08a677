import { expect, it } from 'vitest';
import { compileRegexp } from '../../../core/regexp/compile';
import { generatePattern } from '../../conformance/generated-regexps';
import { Random } from '../../conformance/random';

const r = String.raw;

function problemOf(source: string) {
  const { problem } = compileRegexp(source);
  return problem && [problem.kind, source.slice(problem.start, problem.end)];
}

it.each([
  ['a(b', '('],
  ['ab)', ')'],
  ['a[bc', '['],
  ['[]', '['],
  ['*a', '*'],
  ['a**', '*'],
  ['a{x}', '{'],
  ['a{2', '{2'],
  ['a{3,2}', '{3,2}'],
  ['a{99999999999}', '{99999999999}'],
  ['[z-a]', 'z-a'],
  [r`[a-\d]`, r`a-\d`],
  [r`a\y`, r`\y`],
  [r`[\b]`, r`\b`],
  ['a\\', '\\'],
  [r`\p{Letter}`, r`\p{Letter}`],
  [r`\p{constructor}`, r`\p{constructor}`],
  [r`\u12`, r`\u12`],
  ['(?P<n>a)', '(?P'],
  ['(?<n>a)(?<n>b)', '(?<n>'],
  [r`\k<n>`, r`\k<n>`],
  ['(?<=(a|b)*)c', '(?<=(a|b)*)'],
  [r`\Q(.\E[z-a]`, 'z-a'],
  [r`\X(`, '('],
])('%s is invalid at %s', (source, part) => {
  expect(problemOf(source)).toEqual(['invalid', part]);
});

it.each([
  [r`a\X`, r`\X`],
  [r`\N{SPACE}`, r`\N{SPACE}`],
  [r`\p{InOgham}`, r`\p{InOgham}`],
  ['(?c)a', '(?c'],
  ['(?<=a+)b', '(?<=a+)'],
  ['[a-z&&]', '&&'],
])('%s cannot be predicted at %s, and accepts nothing', (source, part) => {
  expect(problemOf(source)).toEqual(['untranslatable', part]);
  expect(['', 'a', ' '].map((value) => compileRegexp(source).test(value))).not.toContain('match');
});

it.each(['(', '[', '(?=', '(?:a|'])('stops at %s nested without end', (opening) => {
  expect(compileRegexp(opening.repeat(100_000)).problem?.message).toMatch(/nested more than/);
});

it('takes very long patterns', () => {
  expect(compileRegexp('a'.repeat(30_000)).test('ab')).toBe('no-match');
  expect(compileRegexp(`${'a|'.repeat(10_000)}b`).test('b')).toBe('match');
  expect(compileRegexp(`[${'a'.repeat(30_000)}b]`).test('b')).toBe('match');
});

it('keeps the problem of any half-typed pattern inside it', () => {
  const random = new Random(7);
  const stray = random
    .some(60, 60, () => generatePattern(random))
    .flatMap((whole) =>
      Array.from(whole.slice(0, 40), (_, length) => whole.slice(0, length)).filter((source) => {
        const { problem } = compileRegexp(source);
        return (
          problem && !(problem.start >= 0 && problem.start < problem.end && problem.end <= source.length)
        );
      }),
    );
  expect(stray).toEqual([]);
});
