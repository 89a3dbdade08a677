import { describe, expect, test } from 'vitest';
import { inAttribute, inStylesheet, oneLine, openPolicyIn } from '../../judge/css/support';
import { ATTRIBUTE_CASES, STYLESHEET_CASES, THROWS } from './css-cases';

const policy = openPolicyIn('java-sax');

describe.each([
  { where: 'a style attribute', cases: ATTRIBUTE_CASES, scan: inAttribute },
  { where: 'a stylesheet', cases: STYLESHEET_CASES, scan: inStylesheet },
])('$where as Java writes it', ({ cases, scan }) => {
  describe.each(Object.keys(cases))('%s', (behaviour) => {
    test.each(cases[behaviour])('%s', (css, output) => {
      const { cleanCss, findings } = scan(policy, css);
      const throws = findings.some(({ code }) => code === 'java-would-throw');
      expect(throws ? THROWS : oneLine(cleanCss)).toBe(output);
    });
  });
});

test('a stylesheet has one line for each declaration', () => {
  expect(inStylesheet(policy, '@media print{p,q{a:b;b:c}}').cleanCss).toBe(
    '@media print {\np, q {\n\ta: b;\n\tb: c;\n}\n}\n',
  );
});

test('Java gives up on the element only when its very first character is no token', () => {
  expect(inStylesheet(policy, '?p{a:b}').removesElement).toBe(true);
  expect(inStylesheet(policy, ' ?p{a:b}').removesElement).toBeUndefined();
});

test('stray text after a whole number makes the SAX scanner throw, and the DOM scanner drop the element', () => {
  const css = 'o{a:b}p{a:0!ie}';
  expect(inStylesheet(policy, css).findings).toMatchObject([{ code: 'java-would-throw' }]);
  expect(inStylesheet(openPolicyIn('java-dom'), css)).toMatchObject({
    cleanCss: '',
    removesElement: true,
    findings: [{ code: 'css-not-parsed', start: 0, end: css.length }],
  });
});
