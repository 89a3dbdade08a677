import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CONTENT_CODES } from '../../../core/judge/codes';
import { POLICY_CHECKS } from '../../../core/lint/catalogue';
import { checkPolicy } from '../../../core/lint/check-policy';
import { MOST_OF_ONE_CODE } from '../../../core/policy/checks/run-checks';
import { compilePolicy } from '../../../core/policy/compile';
import { STARTERS } from '../../../core/policy/starters';
import { applyEdits } from '../../../core/text/span';
import { ANTISAMY_MODES } from '../../support/modes';
import { policyXml, tagRules } from '../../support/policies';
import { open } from './support';

it('gives each code to one check, and none that content has', () => {
  const codes = [...POLICY_CHECKS.map(({ code }) => code), ...Object.keys(CONTENT_CODES)];
  expect(new Set(codes).size).toBe(codes.length);
});

describe.each(ANTISAMY_MODES)('the starters in %s mode', (mode) => {
  it.each(STARTERS)('$name', ({ file, warning }) => {
    const found = checkPolicy(open(readFileSync(`policies/${file}`, 'utf8'), { mode }));
    if (!warning)
      return expect(found.filter(({ severity }) => severity === 'error' || severity === 'warning')).toEqual(
        [],
      );
    expect(found.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(found.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['script-tag-kept', 'script-attribute-allowed', 'script-url-allowed']),
    );
  });
});

it('shows all that keeps an old policy from loading in Java, and its fixes make it load', () => {
  let xml = `<anti-samy-rules><css-rules/><tag-rules>${tagRules('p')}</tag-rules><html-entities/></anti-samy-rules>`;
  const errors = () =>
    checkPolicy(open(xml, { mode: 'java-dom' })).filter(({ severity }) => severity === 'error');
  expect(errors().map(({ code }) => code)).toEqual(['missing-section', 'element-order', 'obsolete-section']);
  for (let step = 0; step < 3; step++) xml = applyEdits(xml, errors()[0].fixes[0].edits);
  expect([...compilePolicy(open(xml, { mode: 'java-dom' })).tags.keys()]).toEqual(['p']);
});

it('offers the missing sections to a policy that only includes another', () => {
  const setting = { mode: 'java-dom', files: { 'base.xml': policyXml({ tags: tagRules('p') }) } } as const;
  const xml = '<anti-samy-rules><include href="base.xml"/></anti-samy-rules>';
  const mended = applyEdits(xml, checkPolicy(open(xml, setting))[0].fixes[0].edits);
  expect([...compilePolicy(open(mended, setting)).tags.keys()]).toEqual(['p']);
});

it('caps the marks of one code, but never hides the one that stops loading', () => {
  const xml = policyXml({
    css: '<property name="a" note=""/>'.repeat(MOST_OF_ONE_CODE + 50) + '<property nme="a"/>',
  });
  const found = checkPolicy(open(xml)).filter(({ code }) => code === 'unknown-xml-attribute');
  expect(found).toHaveLength(MOST_OF_ONE_CODE);
  expect(() => compilePolicy(open(xml))).toThrow('Did you mean "name"?');
});
