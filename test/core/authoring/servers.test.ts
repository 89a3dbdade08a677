import { expect, it } from 'vitest';
import { complete } from '../../../core/authoring/completion';
import { describePolicy } from '../../../core/authoring/effective-policy';
import { hover } from '../../../core/authoring/hover';
import { testValue } from '../../../core/authoring/test-value';
import type { Mode } from '../../../core/mode';
import { attributeRule, literalList, policyOf, policyXml, tagRules } from '../../support/policies';
import { open } from '../lint/support';

const PARTS = {
  directives: { useXHTML: true },
  common: attributeRule('id', 'a.*'),
  global: '<attribute name="id"/>',
  tags: tagRules('b', 'validate', attributeRule('id', '.*')) + tagRules('form', 'remove'),
  css: `<property name="color">${literalList('red')}</property>`,
};
const XML = policyXml(PARTS);
const at = (mode: Mode, text: string) =>
  [open(XML, { mode }), 'policy.xml', XML.lastIndexOf(text) + 1] as const;

it('explains a directive and an action as the server takes them', () => {
  expect(hover(...at('java-dom@1.6.8', 'useXHTML'))?.markdown).toContain('In effect: `true`');
  expect(hover(...at('java-dom@1.7.0', 'useXHTML'))?.markdown).toContain('Ignored');
  expect(hover(...at('sling', 'remove'))?.markdown).toContain('keeps its content');
});

it('offers no action that the server refuses', () => {
  expect(JSON.stringify(complete(...at('java-dom', 'remove')))).toContain('"encode"');
  expect(JSON.stringify(complete(...at('sling', 'remove')))).not.toContain('"encode"');
});

it.each([
  ['java-dom@1.7.8', 'name="id"', 'a\nb', true],
  ['java-dom@1.5.8', 'name="id"', 'a\nb', false],
  ['java-sax', 'name="id"', 'b', true],
  ['sling', 'name="id"', 'b', false],
  ['sling', 'name="id"', 'Ab', false],
  ['sling', 'name="id"', 'aB', true],
  ['java-sax', 'name="color"', 'RED', true],
  ['sling', 'name="color"', 'RED', false],
] as const)('tests a value in %s at %s: %j', (mode, text, value, passes) => {
  expect(testValue(...at(mode, text), value)?.passes).toBe(passes);
});

it("lists both rules that Sling asks about a tag's attribute", () => {
  const [kept] = describePolicy(policyOf(PARTS, 'sling')).sections;
  expect(kept.lines[0].children?.[0].detail).toBe(
    'a match of ".*"; and by the global rule, a match of "a.*", in the letter case written',
  );
});
