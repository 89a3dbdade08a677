import { describe, expect, it } from 'vitest';
import { invisibleLosses } from '../../../core/content/visibility';
import { browserVerdict } from '../../../core/css/browser-grammar';
import { isLoss } from '../../../core/judge/finding';
import { scan } from '../../../core/scan';
import { attributeRule, policyOf, tagRules } from '../../support/policies';

const PARTS = {
  regexps: Object.entries({
    cssElementSelector: '[a-z]+',
    cssClassSelector: '[.][A-Za-z]+',
    cssElementExclusion: 'none',
    cssClassExclusion: 'none',
  })
    .map(([name, value]) => `<regexp name="${name}" value="${value}"/>`)
    .join(''),
  global: attributeRule('style'),
  common: attributeRule('style'),
  tags:
    tagRules('p b i html body') +
    tagRules('style', 'validate', attributeRule('type')) +
    tagRules('script', 'remove'),
  encode: '<tag>g</tag>',
  css: '<property name="color"><literal-list><literal value="red"/></literal-list></property>',
};
const styled = (css) => `<p style="color:red;${css}">a</p>`;
const sheet = (css) => `<style>p{color:red} ${css}</style><p>a</p>`;

const INVISIBLE = [
  '<p>a<!-- note --></p>',
  '<p><!--[if gte mso 9]><b>b</b><![endif]-->a</p>',
  '<p>a<o:p>b</o:p></p>',
  '<p>a<span>b</span></p>',
  '<p>a<i style="mso-bidi-font-style:normal"><o:p></o:p></i></p>',
  '<p xmlns:o="urn:x" v:shapes="a" data-id="1" class="MsoNormal" dir="ltr">a</p>',
  '<meta name="Generator" content="Word"><p>a</p>',
  '<p lang=EN-US><b lang="fr-BE">a</b><span lang=X-NONE>b</span></p>',
  '<p><w:Sdt ShowingPlcHdr="t" DocPart="4A" Text="t" Title="Name" ID="-1207">a<w:sdtPr></w:sdtPr></w:Sdt></p>',
  styled('mso-list:l0 level1'),
  styled('mso-bidi-font-family:&quot;Arial&quot;;tab-stops:list 18pt'),
  styled('color:12 blue'),
  styled('-any-width:100%'),
  sheet('/* note */'),
  sheet('@list l0 {mso-list-id:1}'),
  sheet('@font-face {font-family:Cambria; panose-1:2 4}'),
];

const VISIBLE = [
  '<p><u>a</u></p>',
  '<p>a<img src="a.png"></p>',
  '<p><a href="/a">a</a></p>',
  '<p>a<script>go()</script></p>',
  '<p>a<g>b</g></p>',
  '<p onclick="go()" class="wide" aria-label="b" hidden>a</p>',
  '<p dir="rtl">a</p>',
  '<p dir="ltr">\u05d0</p>',
  '<p>a<o:p style="color:red">b</o:p></p>',
  '<meta name="viewport" content="width=400"><p>a</p>',
  '<style>span{color:red}</style><p><span>a</span></p>',
  '<style>.MsoNormal{color:red}</style><p class="MsoNormal">a</p>',
  '<p lang="ja">a</p>',
  '<p lang="tr">fi</p>',
  '<p lang="en">\u76f4</p>',
  '<p lang="en">&#30452;</p>',
  '<p><w:Sdt hidden>a</w:Sdt></p>',
  '<p><w:Sdt ID="12"><a href="#12">a</a></w:Sdt></p>',
  styled('color:blue'),
  styled('color:var(--ink)'),
  styled('width:100'),
  styled('border:solid windowtext 1.0pt'),
  styled('color:0000ff'),
  styled('-webkit-font-smoothing:none'),
  styled('font-family:&quot;Arial&quot;'),
  sheet('@font-face {font-family:a; src:url(a.woff)}'),
  sheet('@keyframes a {to {color:red}}'),
  sheet('a:hover, p {color:red}'),
];

describe.each(['documented', 'java-dom', 'java-sax'] as const)('visible or not, in %s', (mode) => {
  const policy = policyOf(PARTS, mode);
  function verdicts(html) {
    const { findings } = scan(html, policy);
    const invisible = invisibleLosses(html, findings);
    return [
      ...new Set(findings.filter(isLoss).map((loss) => (invisible.has(loss) ? 'invisible' : 'visible'))),
    ];
  }

  it.each(INVISIBLE)('nobody notices what %s loses', (html) => expect(verdicts(html)).toEqual(['invisible']));
  it.each(VISIBLE)('a reader may notice what %s loses', (html) =>
    expect(verdicts(html)).toEqual(['visible']),
  );

  it('counts the rules that go with an unknown at-rule', () => {
    const html = '<style>@list l0 {a:b} p{color:blue}</style><p>a</p>';
    expect(verdicts(html)).toContain('visible');
  });
});

it.each([
  '<p lang="de"><q>a</q></p>',
  '<p lang="de" style="hyphens: auto">a</p>',
  '<p lang="nl" style="text-transform: capitalize">ijs</p>',
  '<style>:lang(de){color:red}</style><p lang="de">a</p>',
  '<div lang="ko"><p lang="en">a</p></div>',
])('a reader may notice the language that %s loses', (html) => {
  const { findings } = scan(html, policyOf(PARTS));
  const lang = findings.find(({ subject }) => subject.kind === 'attribute' && subject.attribute === 'lang');
  expect(lang && invisibleLosses(html, findings).has(lang)).toBe(false);
});

it.each(['java-dom', 'sling'] as const)('a reader notices rules that lose their @media in %s', (mode) => {
  const html = sheet('@media print {p{color:red}}');
  const { findings } = scan(html, policyOf({ ...PARTS, encode: undefined }, mode));
  expect(findings.map(({ effect }) => effect)).toEqual(['unwrapped', 'unwrapped']);
  expect([...invisibleLosses(html, findings)]).toEqual([]);
});

it.each([
  ['color', 'red', 'valid'],
  ['COLOR', 'rgba(0, ,, 0, 0.5)', 'invalid-value'],
  ['tab-stops', '18pt', 'unknown-property'],
  ['--ink', 'red', 'unsure'],
  ['display', '-webkit-anything', 'unsure'],
])('a browser takes %s: %s as %s', (property, value, verdict) => {
  expect(browserVerdict(property, value)).toBe(verdict);
});
