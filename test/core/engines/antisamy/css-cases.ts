// What Java AntiSamy 1.7.8 writes under OPEN_CSS, without line breaks and tabs. The conformance run checks each value.
import { CSS_DIFFERENCES } from '../../../../core/engines/antisamy/versions/css';
import type { Difference } from '../../../../core/engines/antisamy/versions/difference';
import { attributeRule, policyXml, tagRules } from '../../../support/policies';
import { property, selectorRegexps } from '../../judge/css/support';

export const THROWS = Symbol('Java throws');

export type JavaCases = Record<string, [css: string, output: string | typeof THROWS][]>;

export const ATTRIBUTE_CASES: JavaCases = {
  'numbers are 32-bit floats, unless they are whole and have no unit': [
    ['a:1 +1 -1 007 -0', 'a: 1 1 -1 7 0;'],
    ['a:1.50 .5 -.5 -0.0', 'a: 1.5 0.5 -0.5 -0.0;'],
    ['a:10px 33.333333333% 1.23456789em', 'a: 10.0px 33.333332% 1.2345679em;'],
    ['a:0.0001pt 0.001px 9999999px 10000000px', 'a: 1.0E-4pt 0.001px 9999999.0px 1.0E7px;'],
    ['a:123456789px 2147483648 99999999999', 'a: 1.23456792E8px 2.14748365E9 9.9999998E10;'],
    ['a:9999999999999999999999999999999999999999px', 'a: Infinitypx;'],
  ],
  'known units get one spelling, and others keep theirs': [
    ['a:1PX 1HZ 1khz 1REM 1e3', 'a: 1.0px 1.0Hz 1.0kHz 1.0REM 1.0e3;'],
    ['a:100svh', 'a: 100.0s vh;'],
    ['a:1px\\9', 'a: 1.0px \\9;'],
  ],
  'colours become rgb()': [
    ['a:#fff #A0b1C2', 'a: rgb(255,255,255) rgb(160,177,194);'],
    ['a:RGB( 300 , -2 , 3 )', 'a: rgb(300,-2,3);'],
    ['a:rgb(1.25%,1.75%,99.99%)', 'a: rgb(1.2%,1.8%,100%);'],
    ['a:#abcd;b:#11223344;c:#xyz', ''],
  ],
  'functions list their commas and repeat the component before them': [
    ['a:rgba(0,0,0,.5)', 'a: rgba(0, ,, 0, ,, 0, ,, 0.5);'],
    ['a:solid rgb(1 2 3)', 'a: solid rgb(1, 2, 3, solid);'],
    ['a:f(1) g(2) h(3)', 'a: f(1) g(2, f(1)) h(3, g(2, f(1)));'],
    ['a:f(1,g(2))', 'a: f(1, ,, g(2, ,));'],
    ['a:-webkit-f(1)', 'a: webkit-f(1);'],
    ['a:calc(4px/2);b:calc(1px + 2px);c:f()', 'a: calc(4.0px, /, 2);'],
    ['a:attr(x);b:counter(x,y);c:counters(x,".",y)', ''],
    ['a:attr(x y);b:counter(x);c:counters(x,".")', 'a: attr(x, y);b: counter(x);c: counters(x, ,, .);'],
    ['a:rect(0,1px,auto,2%);b:rect(0 0 0 0)', 'b: rect(0, 0, 0, 0);'],
  ],
  'strings are quoted only around a space, and escapes stay': [
    ['a:"x" "x y" ""', "a: x 'x y' ;"],
    ["a:'\\41 b' \\41 b", "a: '\\41 b' '\\41 b';"],
    ['a:URL( "a.png" );b:url();c:url(a b)', 'a: url(a.png);'],
    ['a:"\\201C";b:c', ''],
    ['A:Red,INHERIT/x ! IMPORTANT', 'A: Red , inherit / x !important;'],
    ['a:x/**/y', 'a: x y;'],
  ],
  'a bad value costs one declaration': [
    ['a:;b:c', 'b: c;'],
    ['a:-x;b:c', 'b: c;'],
    ['a:var(--x);b:c', 'b: c;'],
    ['a:x:y;b:c', 'b: c;'],
    ['a:x !ie;b:c', 'b: c;'],
    ['a:x,;b:c', 'b: c;'],
    ['a:x=}b:c', 'b: c;'],
    ['n:ok no;z:ok;b:c', 'b: c;'],
  ],
  'a bad property or a brace costs the rest': [
    ['a:b;*b:c;c:d', 'a: b;'],
    ['a:b;b;c:d', 'a: b;'],
    ['a:b;b:c{d}e;c:d', 'a: b;'],
    ['a:b;b:c}c:d', 'a: b;b: c;'],
    ['a:b; --v:c;c:d', 'a: b;'],
    ['--v:b;b:c', ''],
  ],
  'characters that are no token take on the type of the token before': [
    ['a:b;--b:c;-x:d', 'a: b;b: c;-x: d;'],
    ['a:x$y', 'a: x $ y;'],
    ['a:red!ie', 'a: red !ie e;'],
    ['a:-?;b:c;c:d', 'c: d;'],
    ['a:1?;b:c', THROWS],
    ['a:U+26;b:c;c:d;a:e', 'a: e;'],
    ['a:U+0025-00FF;b:U+4??;c:d', 'a: U+0025-00FF;c: d;'],
  ],
};

export const STYLESHEET_CASES: JavaCases = {
  'selectors are written part by part': [
    ['P.A#B:HOVER,q{a:b;b:c}', 'P.A#B:HOVER, q {a: b;b: c;}'],
    ['.a #b>[x]+:hover{}', '*.a *#b > *[x] + *:hover {}'],
    ["a[x=y],a[ x ~= 'y z' ]{}", 'a[x="y"], a[x~="y z"] {}'],
    ['a:before.b{}', 'a.b:before {}'],
    ['v\\:*,{}', 'v\\: *, * {}'],
    ['.bad,q{a:b}.bad{a:b}', 'q {a: b;}'],
    ['a:lang(en),b{}', 'b {}'],
  ],
  'a selector that Java cannot parse costs the rest': [
    ['o{}a::before{a:b}q{}', 'o {}'],
    ['o{}a:not(b){a:b}q{}', 'o {}'],
    ['o{}a[x^=y]{a:b}q{}', 'o {}'],
    ['o{}a ~ b{a:b}q{}', 'o {}a {}'],
    ['o{}a:before b{a:b}q{}', 'o {}'],
  ],
  'recovery inside a rule': [
    ['p{a:b;b:c:d;}q{a:b}', 'p {a: b;}q {a: b;}'],
    ['p{a:b;b:c:d}q{a:b}', 'p {a: b;}'],
    ['p{a:b;*b:c;c:d}q{a:b}', 'p {a: b;}c:d {}q {a: b;}'],
    ['p{a:b;*b:c;c:d;}q{a:b}', 'p {a: b;}c:d {}q {a: b;}'],
    ['p{--v:b;c:d}q{a:b}', 'p {}'],
    ['p{a:b}}q{a:b};r{}', 'p {a: b;}* {}q {a: b;}* {}r {}'],
    ['p{a:b', 'p {a: b;}'],
  ],
  'media queries': [
    [
      '@MEDIA ONLY SCREEN AND (X:1PX),not print{p{a:b}}',
      '@media only screen and (X: 1.0px), not print {p {a: b;}}',
    ],
    ['@media (x) or (x:a){p{}}', '@media (x), (x: a) {p {}}'],
    ['@media screen,(y){p{}}', '@media screen {p {}}'],
    ['@media (y){p{a:b}}q{}', 'p {a: b;}q {}'],
    ['@media screen and(x){p{}}q{}', '@media screen {}'],
    ['@media screen{@media print{p{}}}q{}', '@media screen {* {}}'],
    ['@media tv{p{}}', THROWS],
    ['@media (x:16/9){p{}}', THROWS],
    ['@media {p{}}', THROWS],
  ],
  'other at-rules go, and often leave empty rules behind': [
    ['@charset "x";@font-face{a:b}@page x:first{a:b}q{}', 'q {}'],
    ['o{}@page :first{a:b}q{}', 'o {}'],
    ['@keyframes x{from{a:b}to{a:b}}q{}', '* {}q {}'],
    ['@list l0:level1{a:b;c:d;}q{}', '* {}q {}'],
    ['@viewport{a:b;c:d}q{}', '* {}c:d {}q {}'],
    ['o{}@-ms-viewport{a:b}q{}', 'o {}* {}* {}'],
    ['@import "x"; q{a:b}', 'q {a: b;}'],
    ['@import "x";q{a:b}', '* {a: b;}'],
    ['o{}@import "x";q{}', 'o {}* {}q {}'],
  ],
  wrappers: [
    ['<!-- p{a:b} -->', 'p {a: b;}'],
    [' <![CDATA[p{a:b}]]> ', '<![CDATA[p {a: b;}]]>'],
    ['/*<![CDATA[*/p{a:b}/*]]>*/', 'p {a: b;}'],
    ['?p{a:b}', ''],
  ],
};

/** Keeps all that the examples in the table of differences hold. */
export const EXAMPLES_POLICY = policyXml({
  directives: { omitDoctypeDeclaration: true, omitXmlDeclaration: true },
  regexps: selectorRegexps({ cssPsuedoElementExclusion: '' }),
  tags: tagRules('p', 'validate', attributeRule('style')) + tagRules('style'),
  css: 'top left font transform -ms-zoom _mediatype _mediafeature_min-width'
    .split(' ')
    .map((name) => property(name))
    .join(''),
});

/** Each example of the table, in the last release that has the difference and in the newest. */
export const VERSION_EXAMPLES = Object.entries<Difference>(CSS_DIFFERENCES).flatMap(
  ([name, { to, example }]) =>
    example
      ? [
          { name, version: to, input: example.input, output: example.there },
          { name, version: '1.7.8', input: example.input, output: example.newest },
        ]
      : [],
);
