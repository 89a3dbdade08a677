import { expect, it } from 'vitest';
import { scan } from '../../../../core/scan';
import { attributeRule, policyOf, tagRules } from '../../../support/policies';

const parts = {
  directives: { omitDoctypeDeclaration: true, omitXmlDeclaration: true },
  tags: tagRules('a', 'validate', attributeRule('href', '[!-~]*')),
};

it.each([
  ['1.4.4', '&lang=de', false],
  ['1.5.3', '&lang=de', true],
  ['1.5.8', '&image=1&part=2&euro', true],
  ['1.6.5', '&OElig=1', true],
  ['1.6.5', '&yuml=1', false],
  ['1.6.5', '&lang;=de', false],
  ['1.6.5', '&#945=1', false],
])('in %s, an address that must be ASCII and ends in %s stays: %s', (release, query, stays) => {
  for (const scanner of ['java-dom', 'java-sax'] as const) {
    const { cleanHtml } = scan(`<a href="/s?q=1${query}">x</a>`, policyOf(parts, `${scanner}@${release}`));
    expect(cleanHtml.replaceAll('&amp;', '&')).toBe(stays ? `<a href="/s?q=1${query}">x</a>` : '<a>x</a>');
  }
});
