import { expect, it } from 'vitest';
import { checkPolicy } from '../../../core/lint/check-policy';
import type { Mode } from '../../../core/mode';
import { applyEdits } from '../../../core/text/span';
import { attributeRule, literalList, policyXml, tagRules, type PolicyParts } from '../../support/policies';
import { open } from './support';

const check = (xml: string, mode: Mode = 'sling@2.4.10') =>
  checkPolicy(open(xml, { mode })).filter(
    ({ code }) => code !== 'doctype-added' && code !== 'missing-selector-regexps',
  );
const CSS = `<property name="color">${literalList('red')}</property>`;
const FAMILY = {
  directives: { allowDynamicAttributes: true },
  common: attributeRule('data-*'),
  dynamic: '<attribute name="data-*"/>',
};
const OWN_STYLE = { tags: tagRules('p', 'validate', attributeRule('style')), css: CSS };

it.each<[string, string, PolicyParts]>([
  ['removal-keeps-content', 'content of <form> stays', { tags: tagRules('form script', 'remove') }],
  [
    'removal-keeps-content',
    'on every tag',
    { tags: tagRules('b', 'validate', attributeRule('id', 'a', 'removeTag')) },
  ],
  [
    'ignored-on-invalid',
    'filterTag',
    { tags: tagRules('b', 'validate', attributeRule('id', 'a', 'filterTag')) },
  ],
  ['ignored-directive', 'Sling XSS 2.4.10 ignores maxInputSize.', { directives: { maxInputSize: 9 } }],
  ['dynamic-attribute-incomplete', 'It needs "data-"', FAMILY],
  ['style-unscanned', 'style on <p>', OWN_STYLE],
  [
    'tag-rule-overruled',
    'id="b"',
    {
      common: attributeRule('id', 'a'),
      global: '<attribute name="id"/>',
      tags: tagRules('b', 'validate', attributeRule('id', 'a|b')),
    },
  ],
])('marks %s (%s) only for the new engine', (code, words, parts) => {
  expect(check(policyXml(parts))).toMatchObject([{ code, message: expect.stringContaining(words) }]);
  expect(check(policyXml(parts), 'sling@2.2.16')).toEqual([]);
});

it.each<PolicyParts>([FAMILY, OWN_STYLE, { tags: tagRules('b', 'encode') }, { requireClosing: 'i' }])(
  'has a fix that leaves no mark, case %#',
  (parts) => {
    const xml = policyXml(parts);
    expect(check(applyEdits(xml, check(xml)[0].fixes[0].edits))).toEqual([]);
  },
);

it('wants the selector regexps even where <style> is removed', () => {
  const found = checkPolicy(open(policyXml({ tags: tagRules('style', 'remove') }), { mode: 'sling' }));
  expect(found.map(({ code }) => code)).toEqual(['missing-selector-regexps']);
});

it('leaves data-* alone while the server may be of the old engine', () => {
  expect(check(policyXml(FAMILY), 'sling')[0].fixes).toEqual([]);
});
