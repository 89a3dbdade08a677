import { describe, expect, test } from 'vitest';
import { damageIfKept } from '../../../../core/judge/css/damage';
import type { Mode } from '../../../../core/mode';
import { scan } from '../../../../core/scan';
import { expectMarks } from '../../../support/carets';
import { attributeRule, policyOf, tagRules } from '../../../support/policies';
import { property, selectorRegexps } from './support';

const PROPERTIES = `color background border content quotes font font-family transform filter z-index flex-grow
  list-style-type animation-name clip-path grid-template-areas margin`;

const policyIn = (mode: Mode, useXHTML = false) =>
  policyOf(
    {
      directives: { useXHTML },
      regexps: selectorRegexps(),
      common: attributeRule('style'),
      global: '<attribute name="style"/>',
      tags: tagRules('p style'),
      css: PROPERTIES.replace(/\S+/g, (name) => property(name)),
    },
    mode,
  );
const java = policyIn('java-dom');
const styled = (css: string) => `<p style="${css}">x</p>`;
const codesOf = (html: string, policy = java) => scan(html, policy).findings.map(({ code }) => code);

describe('a declaration that stays', () => {
  test.each([
    ['color', 'rgba(0,0,0,.5)', 'rgba(0, ,, 0, ,, 0, ,, 0.5)'],
    ['color', 'hsl(120, 50%, 50%)', 'hsl(120, ,, 50.0%, ,, 50.0%)'],
    ['color', 'rgb(0 0 0 / 50%)', 'rgb(0, 0, 0, /, 50.0%)'],
    ['color', 'rgb(0 50% 0)', 'rgb(0, 50.0%, 0)'],
    ['color', 'rgb(0.5,1,2)', 'rgb(0.5, ,, 1, ,, 2)'],
    ['background', 'linear-gradient(red,blue)', 'linear-gradient(red, ,, blue)'],
    ['background', '-webkit-linear-gradient(red)', 'webkit-linear-gradient(red)'],
    ['background', "url('a b.png')", 'url(a b.png)'],
    ['background', "image-set('a.png')", 'image-set(a.png)'],
    ['border', 'solid hsl(0 0% 0%)', 'hsl(0, 0.0%, 0.0%, solid)'],
    ['transform', 'scale(2) rotate(3deg)', 'rotate(3.0deg, scale(2))'],
    ['clip-path', 'inset(1px 2px)', 'inset(1.0px, 2.0px)'],
    ['content', "'a'", 'a'],
    ['content', "''", 'nothing'],
    ['content', "'none'", 'none'],
    ['quotes', "'«' '»'", '«'],
    ['list-style-type', "'disc'", 'disc'],
    ['grid-template-areas', "'a b' 'c'", 'c'],
    ['font-family', "Arial,'3Dumb'", '3Dumb'],
    ['font-family', "'serif','Inter-4.0'", 'Inter-4.0'],
    ['font-family', "'inherit'", 'inherit'],
    ['font-family', String.raw`A\ B C`, String.raw`'A\ B'`],
    ['font', "9px 'A,B'", 'A,B'],
    ['animation-name', "'none'", 'none'],
    ['z-index', '9999999999', '1.0E10'],
  ])('is marked when Java damages it: %s: %s', (name, value, written) => {
    const css = `${name}:${value}`;
    for (const html of [styled(css), `<style>p{${css}}</style>`]) {
      const { findings, hasErrors, details } = scan(html, java, { details: true });
      expect(findings).toMatchObject([{ code: 'css-damaged', effect: 'none', severity: 'warning' }]);
      expect(findings[0].message).toContain(` as ${written}, since `);
      expect(hasErrors).toBe(false);
      expect(details!.rewrites.filter(({ start }) => start >= findings[0].start)).toEqual([]);
      expect(findings[0].message).toContain(damageIfKept(java.traits, name, value));
    }
    expect(damageIfKept(policyIn('documented').traits, name, value)).toBeUndefined();
  });

  test.each([
    'color:#abc',
    'color:rgb(1,2,3)',
    'color:rgb(1 2 3)',
    'color:hsl(120deg 50% 50%)',
    'border:1px solid rgb(10%,20%,30%)',
    'transform:rotate(3deg)',
    "background:red url('a.png')",
    "content:'a b'",
    "font-family:'Arial','宋体','Book Antiqua',Times New Roman,serif",
    String.raw`font-family:A\ B`,
    "animation-name:'spin'",
    'margin:0.00001px',
    'z-index:2147483647',
    'flex-grow:9999999999',
    "color:'red'",
  ])('is not marked when it means the same, or was invalid before: %s', (css) => {
    expect(codesOf(styled(css))).toEqual([]);
  });

  test('gets only a note where a quoted font name becomes generic', () => {
    expect(scan(styled("font-family:'serif'"), java).findings).toMatchObject([
      { code: 'css-font-unquoted', severity: 'information' },
    ]);
    expect(damageIfKept(java.traits, 'font-family', "'serif'")).toBeUndefined();
  });

  test.each<Mode>(['java-sax', 'java-dom@1.4.4', 'java-sax@1.6.8', 'esapi', 'sling'])(
    'is marked in %s, beside the losses',
    (mode) => {
      expectMarks(
        `
        <p style="top:0;content:'a';left:0">x</p>
                  ^^^^^^ css-property-not-allowed
                        ^^^^^^^^^^^^ css-damaged
                                    ^^^^^^ css-property-not-allowed`,
        (html) => scan(html, policyIn(mode)).findings.filter(({ code }) => code.startsWith('css-')),
      );
    },
  );

  test.each([
    ['color:hsl(120deg 50% 50%)', 'css-damaged'],
    ["content:'a'", 'css-damaged'],
    ['color:rgba(0,0,0,.5)', 'css-not-parsed'],
  ])('has one mark when Java scans its output again: %s', (css, code) => {
    expect(codesOf(`<x>${styled(css)}`)).toEqual(['tag-not-allowed', code]);
  });

  test('is not called a harmless rewrite where Sling repeats its !important', () => {
    const { findings, details } = scan('<style>p{margin:1px 2px!important}</style>', policyIn('sling'), {
      details: true,
    });
    expect([findings.map(({ code }) => code), details!.rewrites]).toEqual([['sling-breaks-value'], []]);
  });

  test('takes over none of the errors around it', () => {
    const { findings } = scan(styled("content:'a';top:0;content:'b'"), java);
    expect(findings.map(({ rejects }) => rejects)).toEqual([undefined, true, undefined]);
  });

  test('is not marked in documented mode', () => {
    expect(codesOf(styled("color:rgba(0,0,0,.5);content:'a'"), policyIn('documented'))).toEqual([]);
  });
});

describe('a stylesheet under useXHTML', () => {
  const check = (mode: Mode, fixture: string, useXHTML = true) =>
    expectMarks(fixture, (html) => scan(html, policyIn(mode, useXHTML)).findings);

  test.each<Mode>(['java-sax@1.5.3', 'java-sax@1.6.8', 'sling@2.2.16'])(
    'is marked where %s escapes it',
    (mode) =>
      check(
        mode,
        `
      <style>p>b,i{font-family:'A B';color:red}</style><p style="font-family:'A B'">x</p>
             ^^^ css-for-xhtml
                   ^^^^^^^^^^^^^^^^^^ css-for-xhtml`,
      ),
  );

  test('is marked once where it is put in CDATA', () =>
    check(
      'java-dom@1.6.8',
      `
      <style>p{color:red}i{color:red}</style>
             ^ css-for-xhtml`,
    ));

  test('is not marked where an HTML page can read it', () => {
    const html = "<style>p>b{font-family:'A B'}</style>";
    for (const mode of ['documented', 'java-sax', 'java-dom@1.7.0', 'java-sax@1.4.4', 'sling'] as const)
      check(mode, html);
    check('java-dom@1.6.8', html, false);
  });
});

test('a selector is marked where the space after its attribute is lost', () => {
  const html = '<style>p[id] .a,p[id] b,p[id="a"] .b{color:red}</style>';
  expect(scan(html, policyIn('java-dom@1.5.3')).findings).toMatchObject([
    { code: 'css-damaged', start: 7, end: 15, message: expect.stringContaining('as p[id].a.') },
  ]);
  expect(codesOf(html, policyIn('java-dom@1.5.5'))).toEqual([]);
});
