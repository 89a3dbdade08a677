import { describe, expect, test } from 'vitest';
import { expectMarks } from '../../../support/carets';
import { ANTISAMY_MODES } from '../../../support/modes';
import { inAttribute, inStylesheet, openPolicyIn } from './support';

describe.each(ANTISAMY_MODES)('in %s', (mode) => {
  const policy = openPolicyIn(mode);
  const checkAttribute = (fixture: string) =>
    expectMarks(fixture, (css) => inAttribute(policy, css).findings);
  const checkStylesheet = (fixture: string) =>
    expectMarks(fixture, (css) => inStylesheet(policy, css).findings);

  test('a declaration is marked with its semicolon', () => {
    checkAttribute(`
      a: b; z: c; n: ok no !important ; b: calc(1px + 2px); z: d
            ^^^^^ css-property-not-allowed
                  ^^^^^^^^^^^^^^^^^^^^^ css-value-not-allowed
                                        ^^^^^^^^^^^^^^^^^^^ css-not-parsed
                                                            ^^^^ css-property-not-allowed
    `);
  });

  test('a custom property or a hack gets one mark', () => {
    checkAttribute(`
      a:b;--v:c;n:ok!ie;b:c
          ^^^^^^ css-not-parsed
                ^^^^^^^^ css-not-parsed
    `);
  });

  test('a selector or query goes with one comma, and a rule with its last selector', () => {
    checkStylesheet(`
      .bad, p, #bad { a: b }
      ^^^^^ css-selector-not-allowed
             ^^^^^^ css-selector-not-allowed
      .bad, #bad { z: b; /* c */ }
      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ css-selector-not-allowed
      @media (y), print { p { z: b } }
             ^^^^ css-media-not-allowed
                              ^^^^ css-property-not-allowed
    `);
  });

  test('an at-rule gets one mark, however Java stumbles through it', () => {
    checkStylesheet(`
      @import url(x.css);
      ^^^^^^^^^^^^^^^^^^^ css-import-removed
      @font-face { z: b; /* c */ }
      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ css-at-rule-removed
      @list l0:level1 { a: b; c: d; }
      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ css-at-rule-removed
      @keyframes x { to { a: b } } /* c */
      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ css-at-rule-removed
                                   ^^^^^^^ css-comment-removed
    `);
  });

  test('wrappers and spare semicolons lose nothing', () => {
    expect(inStylesheet(policy, '<!-- p { ;a: b;; } -->').findings).toEqual([]);
    expect(inStylesheet(policy, '<![CDATA[ p { a: b } ]]>').findings).toEqual([]);
  });

  test('a repeated declaration is marked where it stands each time', () => {
    const css = 'n:ok no;a:b;n:ok no;';
    const blamed = inAttribute(policy, css).findings.map(({ focus }) => focus);
    expect(blamed).toEqual([
      { start: 5, end: 7 },
      { start: 17, end: 19 },
    ]);
  });

  test.each([
    ['--v: b', 'custom properties'],
    ['a: var(--v)', 'custom properties'],
    ['*a: b', 'a hack in front of a property'],
    ['a: calc(1px + 2px)', 'arithmetic'],
    ['a: -webkit-box', 'keywords that start with a hyphen'],
    ['a: #abcd', 'hex colours with an alpha channel'],
    ['a: alpha(opacity=5)', "Internet Explorer's filter syntax"],
    ['a: "\\201C"', 'a string that ends in an escape'],
  ])('the message for %s names the syntax', (css, syntax) => {
    expect(inAttribute(policy, css).findings[0].message).toBe(
      `${css} is removed: AntiSamy's CSS parser does not know ${syntax}.`,
    );
  });

  test.each([
    ['a::before', 'pseudo-elements with two colons'],
    ['a:not(.b)', 'pseudo-classes with arguments'],
    ['a[x^=y]', 'the attribute operators ^=, $= and *='],
    ['a ~ b', 'the ~ combinator'],
  ])('the message for %s names the syntax', (selector, syntax) => {
    expect(inStylesheet(policy, `${selector} { a: b }`).findings[0].message).toBe(
      `${selector} is removed: AntiSamy's CSS parser does not know ${syntax}.`,
    );
  });
});

describe('what Java skips to recover', () => {
  const policy = openPolicyIn('java-dom');
  const check = (fixture: string) => expectMarks(fixture, (css) => inStylesheet(policy, css).findings);

  test('is part of the mark, which leaves out the brace that stays', () => {
    check(`
      p { a: b; *b: c; c: d } q { a: b }
                ^^^^^^^^^^^ css-not-parsed
      a::before { a: b } q { a: b }
      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ css-not-parsed
    `);
  });

  test.each(['a::before{} q{}', 'p{*b:c;c:d}', '@page :first{} q{}'])(
    'is named in the message for %s',
    (css) => {
      expect(inStylesheet(policy, css).findings[0].message).toContain('Java skips the rest');
    },
  );

  test('includes the token after an import', () => {
    check(`
      @import "x";q{a:b}
      ^^^^^^^^^^^^ css-import-removed
                  ^ css-not-parsed
    `);
  });

  test('does not include the rules after one that makes Java throw', () => {
    check(`
      @media tv { p { a: b } } q { z: b }
      ^^^^^^^^^^^^^^^^^^^^^^^^ java-would-throw
                                   ^^^^ css-property-not-allowed
    `);
  });
});

test('a refused @media is unwrapped in the Java modes, and says what would keep it', () => {
  const [opening, closing] = inStylesheet(openPolicyIn('java-sax'), '@media (y: 1px) { p {} }').findings;
  expect(opening).toMatchObject({
    effect: 'unwrapped',
    start: 0,
    end: 17,
    subject: { query: '(y: 1px)', needs: [{ property: '_mediafeature_y', value: '1.0px' }] },
  });
  expect(closing).toMatchObject({ start: 23, end: 24, closes: 0 });
});

test('details tell what is kept, and rewrites from losses', () => {
  const css = '.x { a: 1px b; z: 2px }';
  const { kept, rewrites } = inStylesheet(openPolicyIn('java-sax'), css, true).details!;
  expect(kept.map(({ start, end }) => css.slice(start, end))).toEqual(['.x', 'a: 1px b;']);
  expect(rewrites.map(({ start, end, text }) => [css.slice(start, end), text])).toEqual([
    ['.x', '*.x'],
    ['1px', '1.0px'],
  ]);
  expect(inStylesheet(openPolicyIn('documented'), css, true).details!.rewrites).toEqual([]);
});
