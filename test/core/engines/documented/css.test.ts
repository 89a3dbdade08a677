import { describe, expect, test } from 'vitest';
import { inAttribute, inStylesheet, oneLine, openPolicyIn } from '../../judge/css/support';

const policy = openPolicyIn('documented');

describe("values keep the author's spelling", () => {
  test.each([
    ['a:10px #fff "x" URL("a b")', 'a: 10px #fff "x" URL("a b");'],
    ['a:11pt/15pt x,y', 'a: 11pt/15pt x,y;'],
    ['a: rgba(0,\n  0, /* c */ 0)  x/**/y', 'a: rgba(0, 0, 0) x y;'],
    ['a:"x  /* y */"', 'a: "x  /* y */";'],
    ['A : b ! IMPORTANT', 'A: b !important;'],
    ['a:b\\9!important', 'a: b\\9!important;'],
    ['a:"x;y}";b:url(x;y)', 'a: "x;y}";b: url(x;y);'],
  ])('%s', (css, clean) => expect(inAttribute(policy, css).cleanCss).toBe(clean));

  test('so do selectors and media queries', () => {
    const { cleanCss } = inStylesheet(policy, '@media (x:1px){.a/**/.b>[x=y],\n#c   d{a:0}}');
    expect(oneLine(cleanCss)).toBe('@media (x: 1px) {.a.b>[x=y], #c d {a: 0;}}');
  });
});

describe('what Java cannot parse costs only itself', () => {
  test.each([
    '*b:c',
    '--v:c',
    'b',
    'b:var(--v)',
    'b:c!ie',
    'b:100svh',
    'b:U+26',
    'b:"\\41" url(x) \\41"y"',
    'b:c\\9/**/d',
    'q{b:c;c:d}',
    'b:f(;)',
  ])('the declaration %s', (bad) =>
    expect(inAttribute(policy, `a:b;${bad};c:d`).cleanCss).toBe('a: b;c: d;'),
  );

  test.each([
    'a::before{a:b}',
    'a ~ b{a:b}',
    'a,{a:b}',
    'a: b{a:b}',
    'a/**/b{a:b}',
    '@media tv{p{a:b}}',
    '@keyframes x{from{a:b}to{a:b}}',
    '@page :first{a:b}',
    '@import "x";',
  ])('the rule %s', (bad) => {
    expect(oneLine(inStylesheet(policy, `o{a:b}${bad}q{a:b}`).cleanCss)).toBe('o {a: b;}q {a: b;}');
  });
});

test('@media with no allowed query goes with its rules', () => {
  expect(oneLine(inStylesheet(policy, '@media (y){p{a:b}}q{}').cleanCss)).toBe('q {}');
});
