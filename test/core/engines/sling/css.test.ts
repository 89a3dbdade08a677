// The expected outputs are those of Sling XSS 2.4.10, but for the named divergences.
import { describe, expect, test } from 'vitest';
import { expectMarks } from '../../../support/carets';
import { attributeRule, tagRules } from '../../../support/policies';
import { scanner } from './support';

const GLOBAL_STYLE = { common: '<attribute name="style"/>', global: '<attribute name="style"/>' };
const once = scanner();
const twice = scanner(GLOBAL_STYLE);
const styled = (css: string) => `<p style="${css}"></p>`;

describe('a style attribute', () => {
  test('keeps the parts that pass, in their letter case', () => {
    expect(once.clean(styled("margin:0 auto 2PX;color:RED;font-family:'A B',serif"))).toBe(
      styled('\tmargin: 0 2.0px;\n\tfont-family: &#34;A B&#34; , serif;\n'),
    );
    expectMarks(
      `
      <p style="margin:0&#32;auto/2px;COLOR:red;color:rgba(0,0,0,1);-x:y;color:red">
                             ^^^^ css-value-not-allowed
                                 ^ css-not-parsed
                                      ^^^^^^^^^^ css-property-not-allowed
                                                ^^^^^^^^^^^^^^^^^^^^ css-not-parsed
                                                                    ^^^^^^^^^^^^^^ css-not-parsed`,
      once.marks,
    );
  });

  test('has its marks in place after line ends and dropped characters', () => {
    const html = styled('color:red;\r\n\u0001top:0');
    const { start, end } = once.marks(html).at(-1)!;
    expect(html.slice(start, end)).toMatch(/^.?top:0$/);
  });

  test('never fails the check', () => expect(once.run(styled('top:0')).hasErrors).toBe(false));

  test('gets !important after each part, which is a warning', () => {
    expect(once.run(styled('margin:0 0 !important'))).toMatchObject({
      cleanHtml: styled('\tmargin: 0 !important 0 !important;\n'),
      findings: [{ code: 'sling-breaks-value', effect: 'none' }],
    });
  });

  test('is cleaned twice under a global rule, from 2.4.2', () => {
    const html = styled('margin:0 2px !important;color:red');
    expect(twice.clean(html)).toBe(styled('\tmargin: 0 !important;\n'));
    expect(
      scanner(
        { ...GLOBAL_STYLE, directives: { allowDynamicAttributes: false }, dynamic: '' },
        'sling@2.4.0',
      ).clean(html),
    ).toContain('color: red');
    expectMarks(
      `
      <p style="font-family:Arial,serif;margin:0 2px !important;color:red">
                ^^^^^^^^^^^^^^^^^^^^^^^^ css-value-not-allowed
                                                 ^^^ css-not-parsed
                                                                ^^^^^^^^^ css-not-parsed`,
      twice.marks,
    );
  });

  test('is scanned even where Sling leaves it unscanned', () => {
    const beside = (name: string) =>
      scanner({ tags: tagRules('p', 'validate', attributeRule('style') + attributeRule(name)) });
    const html = styled('color:red;top:0');
    expect(beside('src').clean(html)).toBe(styled('\tcolor: red;\n'));
    expect(beside('src').marks(html)[0].message).toContain('gets through');
    expect(beside('href').marks(html)[0].message).not.toContain('gets through');
    expect(beside('src').clean(styled('color:red'))).toBe(styled('color:red'));
  });

  test('cannot break out of its declaration', () => {
    expect(once.run(styled("content:'a;top:0'"))).toMatchObject({
      cleanHtml: styled(''),
      findings: [{ code: 'server-lets-through' }],
    });
  });
});

describe('a stylesheet', () => {
  test('loses attribute selectors and the @media around its rules', () => {
    expect(once.clean('<style>@media print{p>b,.c{color:red}}p[id]{color:red}</style>')).toBe(
      '<style>p > b, *.c {\n\tcolor: red;\n}\n</style>',
    );
    expectMarks(
      `
      <style>@import "a"; @media print{p{color:red}}p[id]{color:red}</style>
             ^^^^^^^^^^^^ css-at-rule-removed
                          ^^^^^^^^^^^^^ css-at-rule-removed
                                                   ^ css-at-rule-removed
                                                    ^^^^^^^^^^^^^^^^ css-not-parsed`,
      once.marks,
    );
  });
});

describe('where Sling blanks the whole value', () => {
  test.for([
    ['<p>a</p><p style="top:rgb(1%,2%,3%)">', 'top:rgb(1%,2%,3%)'],
    ['<p style="margin:0!ie">', 'margin:0!ie'],
    ['<style>#a{color:red}</style>', '#a{color:red}'],
    ['<style>$a{}</style>', '$a{}'],
  ])('%s is marked at the cause', ([html, cause]) => {
    const { findings, hasErrors } = once.run(html);
    const crash = findings.find(({ code }) => code === 'java-would-throw')!;
    expect([html.slice(crash.start, crash.end), hasErrors]).toEqual([cause, true]);
    expect(crash.message).toMatch(/Sling then blanks the whole value\.$/);
  });

  test('the cause may be in a stylesheet that goes anyway', () => {
    const codes = scanner({ tags: tagRules('p') })
      .marks('<style>p{margin:0!ie}</style>')
      .map(({ code }) => code);
    expect(codes).toEqual(['tag-not-allowed', 'java-would-throw']);
  });
});
