import { describe, expect, it } from 'vitest';
import { judgeCssValue } from '../../../../core/judge/css';
import type { Mode } from '../../../../core/mode';
import { literalList, policyOf } from '../../../support/policies';
import {
  inAttribute,
  inStylesheet,
  oneLine,
  OPEN_CSS,
  property,
  regexpList,
  selectorRegexps,
} from '../../judge/css/support';

const directives = { modernCss: true };
const OPEN = { ...OPEN_CSS, css: OPEN_CSS.css + property('--*') + property('background') };
const open = policyOf({ ...OPEN, directives });

/** Any function passes, and of addresses only those under /ok. */
const FUNCTIONS_AND_OWN_URLS = regexpList(String.raw`url\(/ok[\w/.]*\)|(?!url)[\w-]+\(.*\)|[\w,]+`);
const guarded = policyOf({
  directives,
  regexps: selectorRegexps(),
  css: property('background', FUNCTIONS_AND_OWN_URLS) + property('--*'),
});

const marks = (css: string, { findings }: ReturnType<typeof inAttribute>) =>
  findings.map(({ code, start, end, focus }) => [
    code,
    css.slice(start, end),
    focus && css.slice(focus.start, focus.end),
  ]);

const DECLARATIONS = [
  'a: calc(100% - 2px)',
  'a: calc((1px + 2em) * 3) clamp(1rem, 2vw + 1rem, 3rem)',
  'a: var(--x)',
  'a: var(--x, var(--y, 1px 2px))',
  'a: var(--x,)',
  '--Brand: #00000080',
  '--empty: ',
  'a: #0008 !important',
  'a: color-mix(in oklch, red 40%, #00000080)',
  'a: rgb(from var(--c) r g b / 50%)',
  'a: linear-gradient(to right, #0008 0 10%, transparent)',
  'a: -webkit-box',
  'a: 100svh',
  'a: [full-start] minmax(1em, 1fr) [full-end]',
  'a: attr(title) counter(item, upper-roman)',
  'a: "\\201C"',
];

const SELECTORS = [
  'p::before',
  'li:nth-child(2)',
  'li:nth-child(2n + 1 of .a, .b)',
  'a:not(.b, #c) ~ d',
  'p:has(> img)',
  ':is(h1, h2):lang(en)',
  'a[href^="https:" i]',
  'x-y::part(label)',
];

describe('under modernCss', () => {
  it.each(DECLARATIONS)('%s stays as written', (css) => {
    expect(inAttribute(open, css)).toMatchObject({ cleanCss: `${css};`, findings: [] });
    expect(oneLine(inStylesheet(open, `p{${css}}`).cleanCss)).toBe(`p {${css};}`);
  });

  it.each(SELECTORS)('%s stays as written', (selector) => {
    expect(oneLine(inStylesheet(open, `${selector}{a:b}`).cleanCss)).toBe(`${selector} {a: b;}`);
  });

  it.each([
    ['calc( 100%  -\n2px )', 'calc(100% - 2px)'],
    ['0 VAR(--X) 10px', '0|var(--x)|10.0px'],
    ['#00000080 #FFF rgb(1, 2, 3)', '#00000080|rgb(255,255,255)|rgb(1,2,3)'],
    ['solid rgba(0,0,0,.5)', 'solid|rgba(0,0,0,.5)'],
    ['image-set("a.png" 1x)', 'image-set("a.png" 1x)|url(a.png)'],
  ])('%s is tested as %s', (value, tested) => {
    const { components } = judgeCssValue(open, 'a', value);
    expect(components.map((each) => each.tested).join('|')).toBe(tested);
  });

  it("a rule written for AntiSamy's form of a function still accepts it", () => {
    const tested = 'rgba(0, ,, 0, ,, 0, ,, 0.5, solid)';
    const lists = `<literal-list><literal value="solid"/><literal value="${tested}"/></literal-list>`;
    const policy = policyOf({ directives, css: property('a', lists) });
    expect(inAttribute(policy, 'a: solid rgba(0,0,0,.5)').findings).toEqual([]);
    expect(judgeCssValue(policy, 'a', 'solid rgba(0,0,0,.5)').components[1]).toMatchObject({
      tested,
      acceptedBy: { name: 'a' },
    });
  });

  it('the policy decides, and the mark is on what it refuses', () => {
    const css = 'n: ok calc(1px + 2px); z: var(--x); a: b';
    expect(marks(css, inAttribute(open, css))).toEqual([
      ['css-value-not-allowed', 'n: ok calc(1px + 2px);', 'calc(1px + 2px)'],
      ['css-property-not-allowed', 'z: var(--x);', 'z'],
    ]);
  });

  it('a custom property takes its own rule, or else that of the longest family', () => {
    const rules = { '--*': 'any', '--a-*': 'family', '--a-b': 'own' };
    const css = Object.entries(rules).map(([name, value]) => property(name, literalList(value)));
    const policy = policyOf({ directives, css: css.join('') });
    const declarations = ['--z', '--a-z', '--a-b'].flatMap((name) =>
      Object.values(rules).map((value) => `${name}:${value}`),
    );
    expect(inAttribute(policy, declarations.join(';')).cleanCss).toBe('--z: any;--a-z: family;--a-b: own;');
  });

  describe.each([
    'background: image-set("ADDRESS" 1x)',
    'background: -webkit-image-set(url(ADDRESS) 1x, "/ok" 2x)',
    'background: IMAGE-SET("/ok" type("image/png"), \'ADDRESS\' 2x)',
    'background: src("ADDRESS")',
    'background: image("ADDRESS", red)',
    'background: var(--a, url(ADDRESS))',
    'background: var(--a, var(--b, image-set("ADDRESS" 1x)))',
    'background: env(a, url("ADDRESS"))',
    'background: cross-fade(url(ADDRESS) 50%, red)',
    'background: not-invented-yet(("ADDRESS"))',
    'background: a(var(--b, "ADDRESS"))',
    '--a: url(ADDRESS)',
    '--a: [image-set("ADDRESS" 1x)]',
  ])('%s', (css) => {
    it('stays with an address that the rule accepts', () =>
      expect(inAttribute(guarded, css.replace('ADDRESS', '/ok/a.png')).findings).toEqual([]));

    it.each(['//other.example/a', '\\2f/other.example', '/ok\\3a a'])('goes with %s', (address) => {
      const source = css.replace('ADDRESS', address);
      const result = inAttribute(guarded, source);
      expect(result.cleanCss).toBe('');
      expect(marks(source, result)).toEqual([
        ['css-value-not-allowed', source, expect.stringContaining(address)],
      ]);
    });
  });

  it.each([
    ['a: image-set(var(--x) 1x)', 'var(--x)', 'var() could give image-set() any address'],
    ['--a: src(env(x))', 'env(x)', 'env() could give src() any address'],
    ['a: image-set(--f() 1x)', '--f()', '--f() could give image-set() any address'],
    ['a: attr(title url)', 'attr(title url)', 'takes an address from an attribute'],
    ['a: var(--x, u\\72l("a"))', 'u\\72l("a")', 'escapes hide a url()'],
    ['a: calc(expression(b))', 'expression(b)', 'expression() inside another function'],
    ['a: if(style(--x): b; else: c)', ':', 'the CSS parser stops at ":"'],
    ['a: calc(1px + 2px', 'calc(', 'never closed'],
    ['a: var(--x))', ')', 'the CSS parser stops at ")"'],
    ['a: var(--x) !ie', '!ie', 'the CSS parser stops at "!ie"'],
    ['--a: {b: c}', '{b: c}', 'a block inside a rule'],
    ['*a: var(--x)', '*a', 'a hack or an escape'],
  ])('%s goes whatever the policy says', (css, focus, reason) => {
    const source = `b: c; ${css}`;
    const result = inAttribute(open, source);
    expect(marks(source, result)).toEqual([['css-not-parsed', css, focus]]);
    expect(result.findings[0].message).toContain(reason);
  });

  it.each([
    ['p:not(.a, .bad)', 'css-selector-not-allowed'],
    ['p:nth-child(2 of :is(#b\\61 d))', 'browser-would-misread'],
    ['p::bad', 'css-selector-not-allowed'],
    ['p::after.b/**/ad', 'css-not-parsed'],
    ['*|p', 'css-not-parsed'],
    ['p:new(.a)', 'css-not-parsed'],
    ['p::before,', 'css-not-parsed'],
    ['p::before ~', 'css-not-parsed'],
  ])('the rule for %s goes', (selector, code) => {
    const css = `${selector}{a:b}`;
    const result = inStylesheet(open, css);
    expect(result.cleanCss).toBe('');
    expect(marks(css, result)).toEqual([[code, css, expect.anything()]]);
  });

  it('a selector inside another meets the regexps for its own kind', () => {
    const regexps = selectorRegexps({ cssPseudoElementExclusion: '' });
    const css = 'a::before, p:has(b > .bad), i {a:b}';
    const result = inStylesheet(policyOf({ ...OPEN, regexps, directives }), css);
    expect(marks(css, result)).toEqual([['css-selector-not-allowed', 'p:has(b > .bad),', '.bad']]);
    expect(oneLine(result.cleanCss)).toBe('a::before, i {a: b;}');
  });

  it('a range in a media query is judged as its bounds', () => {
    const css = ['_mediatype', '_mediafeature_min-width', '_mediafeature_aspect-ratio'].map((name) =>
      property(name),
    );
    const policy = policyOf({ directives, regexps: selectorRegexps(), css: css.join('') });
    const source = '@media (600px<width), (1px <= width < 9px), speech and (aspect-ratio: 16 / 9) {p{}}';
    const result = inStylesheet(policy, source);
    expect(oneLine(result.cleanCss)).toBe('@media (600px < width), speech and (aspect-ratio: 16 / 9) {p {}}');
    expect(result.findings).toMatchObject([
      { subject: { needs: [{ property: '_mediafeature_max-width', value: '9.0px' }] } },
    ]);
  });
});

it.each<Mode>(['java-dom', 'java-sax@1.5.3', 'esapi', 'sling'])('modernCss changes nothing in %s', (mode) => {
  const [set, unset] = [policyOf({ ...OPEN, directives }, mode), policyOf(OPEN, mode)];
  for (const css of DECLARATIONS)
    expect(inAttribute(set, css).cleanCss).toBe(inAttribute(unset, css).cleanCss);
  expect(inAttribute(set, 'a: var(--x)').cleanCss).toBe('');
});

it("without modernCss, AntiSamy's parser decides", () => {
  const { findings } = inAttribute(policyOf(OPEN), 'a: calc(100% - 2px); --x: 1');
  expect(findings.map(({ code }) => code)).toEqual(['css-not-parsed', 'css-not-parsed']);
});
