import { expect, it } from 'vitest';
import { compileRegexp } from '../../../core/regexp/compile';
import { findAccepted, findDifference } from '../../../core/regexp/examples';

it.each([
  ['[a-z]+:\\d', 'javascript:', 'javascript:1'],
  ['(?!javascript).*', 'javascript:', undefined],
  ['(?!.*a)\\w{2}', '', 'bb'],
  ['[A-Z]+', '', undefined],
  ['[ա-ֆ]', '', 'ա'],
  ['a*', '', 'a'],
  ['', '', ''],
  ['(ab)-\\1', '', 'ab-ab'],
  ['a*+a', '', undefined],
  ['(', '', undefined],
])('%s, after %j, accepts %j', (source, prefix, value) => {
  expect(findAccepted(compileRegexp(source), { prefix })).toBe(value);
});

it.each([
  [['\\d+(px|em)'], ['\\d+px'], '1em'],
  [['\\d{1,4}'], ['\\d{1,3}'], '1111'],
  [['[a-c]'], ['a', 'b'], 'c'],
  [['a', '\\p{L}'], ['[a-z]'], 'é'],
  [['[0-9]+'], ['\\d\\d*'], undefined],
  [['(a|b)*a(a|b){20}'], ['[ab]*a[ab]{20}'], undefined],
])('%j but not %j: %j', (accepting, refusing, value) => {
  expect(findDifference(accepting.map(compileRegexp), refusing.map(compileRegexp))).toBe(value);
});

it('keeps to a shape, and goes on until a value is confirmed', () => {
  const search = { shape: compileRegexp('x\\d+'), confirm: (value: string) => value.length > 2 };
  expect(findAccepted(compileRegexp('.+'), search)).toBe('x11');
});
