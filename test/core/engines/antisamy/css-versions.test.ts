import { describe, expect, test } from 'vitest';
import { judgeCssValue } from '../../../../core/judge/css';
import { scan } from '../../../../core/scan';
import { expectMarks } from '../../../support/carets';
import { literalList, policyFromXml, policyOf } from '../../../support/policies';
import {
  inAttribute,
  inStylesheet,
  oneLine,
  OPEN_CSS,
  property,
  regexpList,
  selectorRegexps,
} from '../../judge/css/support';
import { EXAMPLES_POLICY, VERSION_EXAMPLES } from './css-cases';

const css = OPEN_CSS.css + property('q', regexpList("'[a-z ]+'"));
const regexps = selectorRegexps({ cssPsuedoElementExclusion: '' });
const policyIn = (version: string, parts = {}) => policyOf({ css, regexps, ...parts }, `java-sax@${version}`);
const read = (version: string, text: string, parts?: object) =>
  (text.includes('{') ? inStylesheet : inAttribute)(policyIn(version, parts), text).findings;

test.each(VERSION_EXAMPLES)('the example of $name holds in $version', ({ version, input, output }) => {
  expect(oneLine(scan(input, policyFromXml(EXAMPLES_POLICY, `java-sax@${version}`)).cleanHtml)).toBe(output);
});

test('a loss is marked where it is', () => {
  expectMarks(
    `
    a: b ! important; b: 1/2; c: f(1); -x: y; a: b
         ^^^^^^^^^^^ css-important-removed
                      ^^^^^^^ css-not-parsed
                              ^^^^^^^^ css-not-parsed
                                       ^^^^^^^^^^^ css-not-parsed
    `,
    (text) => read('1.5.3', text),
  );
  expectMarks(
    `
    @media print { p { a: b } } @media (x) { p { a: b } } q { a: b }
    ^^^^^^^^^^^^^^ css-media-not-allowed
                              ^ css-media-not-allowed
                                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ css-not-parsed
    `,
    (text) => read('1.7.7', text),
  );
});

describe('a message names the release, and a later one only if that helps', () => {
  test.each([
    [
      '1.6.8',
      '@media (x: 600px) {p{a:b}} q{a:b}',
      '@media (x: 600px) and every rule after it are removed: AntiSamy 1.6.8 cannot read media queries; 1.7.8 can.',
    ],
    [
      '1.6.8',
      '@media only screen {p{a:b}}',
      '@media only screen and its rules are removed: AntiSamy 1.6.8 cannot read media queries; 1.7.8 can.',
    ],
    [
      '1.6.8',
      '@media (x > 1px) {p{a:b}}',
      '@media (x > 1px) and its rules are removed: AntiSamy 1.6.8 cannot read media queries.',
    ],
    [
      '1.7.7',
      '@media print {p{a:b}}',
      '@media print is removed, and its rules then always apply: AntiSamy 1.7.7 never keeps @media, whatever the policy says; 1.7.8 keeps it.',
    ],
    [
      '1.7.7',
      '@media tv {p{a:b}}',
      '@media tv is removed, and its rules then always apply: AntiSamy 1.7.7 never keeps @media, whatever the policy says.',
    ],
    [
      '1.6.4',
      '-x:y;a:b',
      '-x:y and every declaration after it are removed: AntiSamy 1.6.4 cannot read a property that starts with a hyphen; 1.6.5 can.',
    ],
    ['1.6.2', 'a:b!important', '!important is removed: AntiSamy 1.6.2 never writes it; 1.6.3 keeps it.'],
    [
      '1.7.7',
      'z:rgb(1%,2,3)',
      'z is removed: AntiSamy 1.7.7 throws an IllegalStateException on a percentage in rgb().',
    ],
  ])('%s: %s', (version, text, message) => {
    expect(read(version, text)[0].message).toBe(message);
  });

  test.each([
    ['a:f(1)', '1.7.7'],
    ['a:f(1)/2', '1.7.8'],
    ['a:rgb(1%,2,3)', '1.7.8'],
    ['q:"a b"', '1.7.1'],
    ['q:"a 1"', undefined],
    ['n:f(1)', undefined],
    ['a:attr(x)', undefined],
  ])('what 1.5.3 loses of %s is kept by %s', (text, version) => {
    expect(/; (\S+) keeps it\.$/.exec(read('1.5.3', text)[0].message)?.[1]).toBe(version);
  });
});

test('the regexp that excludes pseudo-classes is read under the spelling of the release', () => {
  const parts = { regexps: selectorRegexps() };
  expect(read('1.7.7', 'a:hover{}', parts)).toEqual([]);
  expect(read('1.7.6', 'a:hover{}', parts)).toMatchObject([
    { code: 'java-would-throw', message: expect.stringContaining('spells it "Pseudo"') },
  ]);
  expect(read('1.7.7', 'a:bad{}')).toMatchObject([{ code: 'css-selector-not-allowed' }]);
  expect(read('1.7.6', 'a:bad{}')).toEqual([]);
});

test.each(['.b{}', '.a bad{}'])('up to 1.5.7 a refusal in %s does not spare a missing regexp', (text) => {
  const parts = { regexps: selectorRegexps({ cssClassSelector: '.a', cssClassExclusion: null }) };
  expect(read('1.5.7', text, parts)).toMatchObject([{ code: 'java-would-throw' }]);
  expect(read('1.5.8', text, parts)).toMatchObject([{ code: 'css-selector-not-allowed' }]);
});

test.each([
  ['1.7.8', 'z:b', true],
  ['1.6.5', 'z:b', false],
  ['1.6.5', 'p{z:b}', true],
  ['1.6.2', 'a:b!important', false],
  ['1.7.8', 'a:calc(1 + 2 * 3)', false],
  ['1.7.8', 'a:b/**/', true],
  ['1.7.8', '@font-face{a:b}', false],
  ['1.7.8', '@foo{a:b}', true],
  ['1.7.7', '@media (x){p{z:b}}', false],
  ['1.7.7', '@media (x){/**/}', true],
  ['1.7.7', '@import "a" screen and (x); p{}', true],
])('in %s, whether %s counts as an error is %s', (version, text, counts) => {
  const findings = read(version, text);
  expect(findings).not.toEqual([]);
  expect(findings.some(({ rejects }) => rejects)).toBe(counts);
});

test('a value is tried in the form that the release tests', () => {
  const parts = { css: property('a', literalList('/') + regexpList('.* .*')) };
  const tried = (version: string) => judgeCssValue(policyIn(version, parts), 'a', `'A B'/"c d"`);
  expect(tried('1.7.0').components.map(({ tested }) => tested)).toEqual(['"a b"', undefined, '"c d"']);
  expect(tried('1.7.0').reason).toMatch(/"\/".*; 1\.7\.8 keeps it$/);
  expect(tried('1.7.8').components.map(({ tested }) => tested)).toEqual(["'a b'", '/', "'c d'"]);
  expect(tried('1.7.8').accepted).toBe(true);
});

test('a string cannot end its double quotes early', () => {
  expect(read('1.7.0', `a:'b" url(c) "d'`)).toMatchObject([{ code: 'browser-would-misread' }]);
});
