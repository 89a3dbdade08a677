import { expect, test } from 'vitest';
import { describePolicy } from '../../../core/authoring/effective-policy';
import { comparePolicies } from '../../../core/compare/compare-policies';
import { explainAt } from '../../../core/content/explain';
import { plainStyle } from '../../../core/content/explain/styles';
import { rulesOf } from '../../../core/engines';
import { checkPolicy } from '../../../core/lint/check-policy';
import type { Mode } from '../../../core/mode';
import { buildPolicy } from '../../../core/policy/build';
import { refuses } from '../../../core/rules/model';
import { scan } from '../../../core/scan';
import { attributeRule, policyXml, tagRules, type PolicyParts } from '../../support/policies';
import { open } from '../lint/support';

const MODES: Mode[] = ['documented', 'java-dom@1.7.8', 'java-sax@1.7.8', 'esapi', 'sling@2.2.20', 'sling'];
const sourcesOf = (parts: PolicyParts, mode: Mode) => open(policyXml(parts), { mode });
const policyOf = (parts: PolicyParts, mode: Mode) => buildPolicy(sourcesOf(parts, mode));
const family = (name: string, pattern: string) => ({
  directives: { allowDynamicAttributes: true },
  common: attributeRule(name, pattern),
  dynamic: `<attribute name="${name}"/>`,
});

const OVERLAPPING = {
  directives: { allowDynamicAttributes: true },
  common: ['id', 'lang', 'data-', 'aria-*'].map((name) => attributeRule(name, '[ab]')).join(''),
  global: '<attribute name="id"/><attribute name="lang"/>',
  dynamic: '<attribute name="data-"/><attribute name="aria-*"/>',
  tags: tagRules('p', 'validate', attributeRule('id', '[bc]') + attributeRule('data-own', '[bc]')),
};

test.each(MODES)('the rule model of %s foretells which attributes a scan keeps', (mode) => {
  const policy = policyOf(OVERLAPPING, mode);
  for (const name of ['id', 'lang', 'data-own', 'data-x', 'datax', 'aria-x', 'title']) {
    const plan = rulesOf(policy).planAttribute(policy, policy.tags.get('p')!, name);
    for (const value of ['a', 'b', 'B', 'c', 'd']) {
      const html = `<p ${name}="${value}">x</p>`;
      const passes = plan !== undefined && !plan.tests.some((each) => refuses(each, value));
      expect(scan(html, policy).cleanHtml.includes(`${name}=`), html).toBe(passes);
    }
  }
});

test.each(MODES)('the rule model of %s foretells what an action does', (mode) => {
  const rules = rulesOf({ mode });
  const clean = (action: string, onInvalid?: string) => {
    const tags = tagRules('b', action, attributeRule('id', 'a', onInvalid));
    return scan('<b id="z">x</b>', policyOf({ tags }, mode)).cleanHtml;
  };
  expect(!clean('remove').includes('x')).toBe(rules.removesContent);
  for (const [written, meant] of Object.entries(rules.onInvalid)) {
    const output = clean('validate', written);
    const seen = output.includes('<b')
      ? 'removeAttribute'
      : output.includes('&lt;')
        ? 'encodeTag'
        : undefined;
    expect(seen ?? (output.includes('x') ? 'filterTag' : 'removeTag'), written).toBe(meant);
  }
});

test('a hover explains the rule that refuses, in the letter case that it sees', () => {
  const sources = sourcesOf(OVERLAPPING, 'sling');
  const policy = buildPolicy(sources);
  const html = '<p id="B">x</p>';
  const { findings, details } = scan(html, policy, { details: true });
  const style = plainStyle(() => ({ uri: '', line: 1 }));
  const context = { sources, policy, style, policyName: 'policy.xml' };
  const text = explainAt({ html, findings, details: () => details! }, 4, context)?.text;
  expect(text).toContain('[ab], which stops matching at "B"');
  expect(text).not.toContain('lower case');
});

test('a comparison names a family as the engine reads it', () => {
  const tags = tagRules('p');
  const changes = (name: string) =>
    comparePolicies(
      policyOf({ tags, directives: { allowDynamicAttributes: true } }, 'sling'),
      policyOf({ tags, ...family(name, 'a') }, 'sling'),
    ).map((change) => change.name);
  expect(changes('data-')).toEqual(['data-*']);
  expect(changes('data-*')).toEqual([]);
});

test('a script URL is found in a dynamic rule that overrules the tag’s own', () => {
  const parts = { ...family('sr', '.*'), tags: tagRules('img', 'validate', attributeRule('src', 'a')) };
  const codes = (mode: Mode) => checkPolicy(sourcesOf(parts, mode)).map(({ code }) => code);
  expect(codes('sling')).toContain('script-url-allowed');
});

test('the effective policy does not promise an onInvalid that the scanner ignores', () => {
  const detail = (mode: Mode) =>
    describePolicy(policyOf({ tags: tagRules('b', 'validate', attributeRule('id', 'a', 'encodeTag')) }, mode))
      .sections[0]?.lines[0]?.children?.[0]?.detail;
  expect(detail('java-dom')).toContain('otherwise the tag is written as text');
  expect(detail('java-sax')).not.toContain('otherwise');
});

test.each([
  ['onclick', 'script-attribute-allowed'],
  ['src', 'script-url-allowed'],
])('a global %s with no lists is a danger only where it accepts everything', (name, code) => {
  const reference = `<attribute name="${name}"/>`;
  const parts = { common: reference, global: reference, tags: tagRules('p') };
  const severities = (mode: Mode) =>
    checkPolicy(sourcesOf(parts, mode)).flatMap((each) => (each.code === code ? each.severity : []));
  expect(severities('sling')).toEqual(['warning']);
  expect(severities('java-dom')).toEqual([]);
});
