import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../../core/limits';
import { ANTISAMY_MODES } from '../../../support/modes';
import { inAttribute, inStylesheet, openPolicyIn } from './support';

const TOO_DEEP = expect.objectContaining({ code: 'css-too-deep' });
const nestedCalls = (depth: number) => `a:${'f('.repeat(depth)}1${')'.repeat(depth)}`;

describe.each(ANTISAMY_MODES)('in %s', (mode) => {
  const policy = openPolicyIn(mode);

  test('functions may nest up to the limit', () => {
    expect(inAttribute(policy, nestedCalls(LIMITS.cssNesting.most)).findings).toEqual([]);
    expect(() => inAttribute(policy, nestedCalls(LIMITS.cssNesting.most + 1))).toThrow(TOO_DEEP);
  });

  test.each(['p{', '@media print{', '@supports (a:b){', '(', 'p['])('10,000 of %s are refused', (opening) => {
    expect(() => inStylesheet(policy, opening.repeat(10_000))).toThrow(TOO_DEEP);
  });

  test('brackets in a string are not nesting', () => {
    expect(inStylesheet(policy, `a::b{a:"${'('.repeat(100)}"}`).findings).toHaveLength(1);
  });

  test('a value whose normalised form would double at every level goes', () => {
    const doubling = `a:${'f('.repeat(40)}1${') g(1)'.repeat(40)}`;
    expect(inAttribute(policy, doubling)).toMatchObject({
      cleanCss: '',
      findings: [{ code: 'css-not-parsed' }],
    });
  });

  test('more distinct declarations than are remembered all get their marks', () => {
    const css = Array.from({ length: 12_000 }, (_, index) => `z:${index};`).join('');
    expect(inAttribute(policy, css).findings).toHaveLength(12_000);
  });
});
