import { expect, it } from 'vitest';
import { allowInPolicy } from '../../../core/widen/allow';
import { isLoss } from '../../../core/judge/finding';
import type { Mode } from '../../../core/mode';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { attributeRule, literalList, policyFromXml, policyXml, tagRules } from '../../support/policies';
import { open } from '../lint/support';

const XML = policyXml({
  common: attributeRule('id', 'a'),
  global: '<attribute name="id"/>',
  tags: tagRules('i font td') + tagRules('b', 'validate', attributeRule('id', 'a')),
  css: `<property name="color">${literalList('red')}</property>`,
});
const lossesOf = (html: string, xml: string, mode: Mode) =>
  scan(html, policyFromXml(xml, mode)).findings.filter(isLoss);
const allow = (html: string, mode: Mode) => allowInPolicy(open(XML, { mode }), lossesOf(html, XML, mode)[0]);

it.each([
  ['sling', '<i id="B">a</i>'],
  ['sling', '<b id="b">a</b>'],
  ['sling', '<i title="b">a</i>'],
  ['sling', '<i style="color: Blue">a</i>'],
  ['sling', '<font>a</font>'],
  ['java-dom@1.7.8', '<i></i>'],
  ['java-dom@1.6.4', '<i></i>'],
] as const)('in %s, one edit keeps %s', (mode, html) => {
  const allowance = allow(html, mode);
  if ('refusal' in allowance) throw new Error(allowance.refusal);
  expect(lossesOf(html, applyEdits(XML, allowance.edits), mode)).toEqual([]);
});

it('adds no section that a possible server refuses, and says why', () => {
  expect(allow('<i></i>', 'java-dom')).toEqual({ refusal: expect.stringContaining('Name your version') });
});
