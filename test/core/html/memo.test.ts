import { expect, test } from 'vitest';
import { policyOf, tagRules } from '../../support/policies';
import { clean } from '../judge/support';

test('long stylesheets that differ in one character are told apart', () => {
  const policy = policyOf({
    tags: tagRules('style'),
    regexps: '<regexp name="cssElementSelector" value=".*"/><regexp name="cssElementExclusion" value="-"/>',
  });
  const sheet = (first: string) => `<style>${first}{}${'p{}'.repeat(300)}</style>`;
  expect(clean(policy, sheet('a'))).toContain('a {');
  expect(clean(policy, sheet('b'))).toContain('b {');
});
