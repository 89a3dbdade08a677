// Seeded CSS, from today's style sheets to plain damage, and a policy for it.
import { literalList } from '../support/policies';
import type { Random } from './random';

const list = (text: string) => text.trim().split(/\s*¦\s*/);
const words = (text: string) => text.trim().split(/\s+/);
const regexpList = (pattern: string) => `<regexp-list><regexp value="${pattern}"/></regexp-list>`;
const shorthandList = (names: string) =>
  `<shorthand-list>${words(names)
    .map((name) => `<shorthand name="${name}"/>`)
    .join('')}</shorthand-list>`;
const property = (name: string, lists: string) => `<property name="${name}">${lists}</property>`;

const LENGTH = regexpList('-?[0-9]+(\\.[0-9]+)?(px|pt|r?em|in|%)?');
/** Wide, but without the characters that would make Java write CSS that we refuse to. */
const WIDE = regexpList("[^;{}&quot;'&lt;&amp;\\\\\\[\\]]*|'[^'&lt;&amp;\\\\]*'");

/** The inside of `common-regexps` for the generated selectors. */
export const CSS_REGEXPS = Object.entries({
  Element: ['[a-z][a-z0-9]*|\\*|:after', 'blink'],
  Class: ['\\.[\\w\\\\:-]+', '\\.secret.*'],
  ID: ['#[a-z][\\w-]*', '#login'],
  PseudoElement: [':[a-z-]+', ':visited'],
  Attribute: ['\\[[a-z-]+([~|]?=&quot;[\\w ]*&quot;)?\\]', '\\[value.*'],
})
  .map(
    ([kind, [allowed, excluded]]) =>
      `<regexp name="css${kind}Selector" value="${allowed}"/><regexp name="css${kind}Exclusion" value="${excluded}"/>`,
  )
  .concat('<regexp name="cssPsuedoElementExclusion" value=":first-child"/>')
  .join('');

/** The inside of `css-rules` for the generated declarations and media queries. */
export const CSS_RULES = [
  property('color', literalList('red blue inherit Teal') + regexpList('rgba?\\([0-9%., ]+\\)')),
  property('width', literalList('auto') + LENGTH),
  property('margin', shorthandList('width')),
  property('border', literalList('solid none') + shorthandList('margin color')),
  property('font-family', literalList(', serif') + regexpList("[a-z]+|'[a-z ]+'")),
  property('font', literalList('/ bold') + shorthandList('font-family width')),
  property('background', regexpList('url\\([\\w./:]+\\)') + shorthandList('color')),
  ...words('content transform filter -webkit-mask').map((name) => property(name, WIDE)),
  property(
    '_mediatype',
    '<literal-list><literal value=""/><literal value="screen"/><literal value="all"/></literal-list>',
  ),
  property('_mediafeature_max-width', LENGTH),
  property('_mediafeature_-webkit-min-device-pixel-ratio', LENGTH),
  property('_mediafeature_orientation', literalList('portrait')),
  property('_mediafeature_color', regexpList('[0-9]*')),
].join('');

const PROPERTIES = words(`color COLOR width margin border font font-family background content content content
  transform transform filter -webkit-mask -moz-opacity mso-bidi-font-size position`);
const ODD_PROPERTIES = words('--brand --color *width _width #width $color c\\6flor -- - 1x');
const UNITS = words('px px px pt em rem % in cm mm ex pc PX Em vh svh fr deg rad s ms Hz khz dppx e3 Q');
const NAMES =
  words(`red blue RED teal auto solid none bold serif Arial inherit INHERIT sans-serif currentColor
  -webkit-box -apple-system _x café 宋体 red\\9 \\41 \\5B8B\\4F53 a\\:b U+26 U+0025-00FF u+4?? url`);
const STRINGS =
  list(`"Arial" ¦ 'Times New Roman' ¦ "Open Sans" ¦ "" ¦ " " ¦ "\\201C" ¦ "\\f101 x" ¦ 'a\\'b c' ¦ "a, b"
  ¦ "→" ¦ "a;b c" ¦ "/* x */" ¦ "a\\\nb"`);
const URLS =
  list(`url(a.png) ¦ url("a/b.png") ¦ URL( 'http://example.com/a.png' ) ¦ url() ¦ url("") ¦ url(a b)
  ¦ url("a b.png") ¦ url(data:image/png;base64,AA==) ¦ url(javascript:go()) ¦ url(#id) ¦ url(a\\)b)`);
const COLOURS = list(`#fff ¦ #A0b1C2 ¦ #000000 ¦ #abcd ¦ #11223344 ¦ #xyz ¦ rgb(1,2,3) ¦ RGB( 255 , 0 , 10 )
  ¦ rgb(10%,20.25%,30%) ¦ rgb(1 2 3) ¦ rgb(1 2 3 / 50%) ¦ rgb(1.5,2,3) ¦ rgba(0,0,0,.5) ¦ hsl(120,50%,50%)`);
const CALLS =
  list(`var(--brand) ¦ var(--gap, 1px) ¦ calc(100% - 2px) ¦ calc(1px + 2px) ¦ calc(4px/2) ¦ calc((1px)*2)
  ¦ attr(title) ¦ counter(n) ¦ counter(n, disc) ¦ counters(n, ".") ¦ counters(n, ".", disc) ¦ rect(0,1px,auto,2%)
  ¦ rect(0 0 0 0) ¦ alpha(opacity=50) ¦ progid:DXImageTransform.Microsoft.Blur(a=1) ¦ expression(go(1)) ¦ blur()`);
const FUNCTIONS = words('linear-gradient -webkit-linear-gradient translate rotate rgb rect min format attr');
const DAMAGE = [
  ...list(`; ¦ : ¦ { ¦ } ¦ ( ¦ ) ¦ [ ¦ ] ¦ " ¦ ' ¦ , ¦ / ¦ ! ¦ @ ¦ # ¦ . ¦ - ¦ + ¦ * ¦ = ¦ ? ¦ $ ¦ ~ ¦ > ¦ \\
  ¦ /* ¦ */ ¦ /**/ ¦ // ¦ <!-- ¦ --> ¦ !ie ¦ \u00a0`),
  ' ',
  '\n',
];

const ELEMENTS = words('p a td H1 * body blink my-tag o\\:p');
const CONDITIONS =
  words(`.a .b .MsoNormal .secret .sm\\:wide #top #login #1 :hover :visited :first-child :before :after
  :FIRST-LINE [href] [type=text] [lang|="en"] [rel~='a'] [value=x] :lang(en) :root`);
const MODERN_CONDITIONS = words(`::before ::-moz-selection :not(.a) :nth-child(2n+1) :is(a,b) [href^="http"]
  [class*=a] [x=1] .-a .2x &`);
const QUERIES =
  list(`screen ¦ print ¦ all ¦ SCREEN ¦ only screen ¦ not print ¦ (color) ¦ (max-width:600px) ¦ not (color)
  ¦ screen and (max-width: 40em) ¦ only screen and (min-width : 320px) and (max-width : 480px)
  ¦ all and (orientation: portrait) ¦ screen and (-webkit-min-device-pixel-ratio:1.5) ¦ (prefers-color-scheme: dark)
  ¦ (color) or (max-width:0)`);
const ODD_QUERIES = list(
  'tv ¦ screen and(color) ¦ (width >= 600px) ¦ (aspect-ratio: 16/9) ¦ screen\\0 ¦ screen print',
);
const DESCRIPTOR_RULES =
  list(`@font-face ¦ @page ¦ @page :first ¦ @page WordSection1 ¦ @list l0:level1 ¦ @-ms-viewport
  ¦ @viewport ¦ @counter-style dots ¦ @property --brand`);
const GROUP_RULES = list(
  '@supports (display:grid) ¦ @layer base ¦ @container (width > 1px) ¦ @-moz-document url-prefix()',
);
const STATEMENTS = list(`@import "a.css"; ¦ @import url(b.css) screen, print; ¦ @import url("c.css") layer(a);
  ¦ @charset "utf-8"; ¦ @namespace svg url(svg); ¦ @layer a, b; ¦ <!-- ¦ --> ¦ /* note */`);

const space = (random: Random) => random.pick(['', '', ' ', ' ', '\n  ']);

function number(random: Random): string {
  const digits = (most: number) => random.some(1, most, () => random.below(10)).join('');
  const whole = random.chance(0.1) ? digits(11) : digits(3);
  const plain = random.chance(0.3)
    ? `${random.pick(['', '0', whole])}.${random.pick(['', '', '000'])}${digits(7)}`
    : whole;
  return random.pick(['', '', '', '', '-', '+']) + plain + (random.chance(0.8) ? random.pick(UNITS) : '');
}

function component(random: Random, depth: number): string {
  if (random.chance(0.3)) return number(random);
  if (depth < 2 && random.chance(0.12)) return `${random.pick(FUNCTIONS)}(${value(random, depth + 1)})`;
  return random.pick(random.pick([NAMES, NAMES, NAMES, COLOURS, COLOURS, STRINGS, URLS, CALLS]));
}

function value(random: Random, depth = 0): string {
  return random
    .some(1, random.pick([1, 1, 2, 4]), () => component(random, depth))
    .reduce((text, next) => text + random.pick([' ', ' ', ' ', ',', ', ', '/', ' /* c */ ']) + next);
}

function declaration(random: Random): string {
  const name = random.pick(random.chance(0.04) ? ODD_PROPERTIES : PROPERTIES);
  const priority = random.chance(0.12) ? random.pick([' !important', '!important', ' ! IMPORTANT']) : '';
  return `${name}${random.pick([':', ': ', ': ', ' : '])}${random.chance(0.02) ? '' : value(random)}${priority}`;
}

function declarations(random: Random): string {
  return (
    random.some(1, 4, () => declaration(random)).join(`;${space(random)}`) +
    random.pick(['', ';', '; ', ';;'])
  );
}

function selector(random: Random): string {
  const condition = () => random.pick(random.chance(0.05) ? MODERN_CONDITIONS : CONDITIONS);
  const compound = () =>
    random.chance(0.6)
      ? random.pick(ELEMENTS) + random.some(0, 1, condition).join('')
      : random.some(1, 2, condition).join('');
  const combinator = () => (random.chance(0.05) ? ' ~ ' : random.pick([' ', ' ', '>', ' > ', ' + ']));
  return random.some(1, 2, compound).reduce((text, next) => text + combinator() + next);
}

function styleRule(random: Random): string {
  const selectors = random.some(1, random.pick([1, 3]), () => selector(random)).join(`,${space(random)}`);
  return `${selectors}${space(random)}{${space(random)}${declarations(random)}${space(random)}}`;
}

function rule(random: Random, depth: number): string {
  const inner = () => random.some(0, 2, () => rule(random, depth + 1)).join(space(random));
  if (random.chance(depth === 0 ? 0.6 : 0.92)) return styleRule(random);
  switch (random.below(8)) {
    case 0:
      return `${random.pick(DESCRIPTOR_RULES)}${space(random)}{${declarations(random)}}`;
    case 1:
      return `${random.pick(GROUP_RULES)} {${inner()}}`;
    case 2:
      return `@keyframes spin { from {${declarations(random)}} ${random.pick(['to', '50%'])} {${declarations(random)}} }`;
    case 3:
    case 4:
      return random.pick(STATEMENTS);
    default: {
      const queries = random.some(1, 2, () => random.pick(random.chance(0.04) ? ODD_QUERIES : QUERIES));
      return `@media ${queries.join(', ')}${space(random)}{${inner()}}`;
    }
  }
}

/** Puts a character in, takes one out, or cuts the text short. */
export function damage(random: Random, css: string): string {
  const offset = random.below(css.length + 1);
  if (random.chance(0.1)) return css.slice(0, offset);
  return (
    css.slice(0, offset) +
    (random.chance(0.7) ? random.pick(DAMAGE) + css.slice(offset) : css.slice(offset + 1))
  );
}

/** The value of a `style` attribute, before HTML escaping. */
export function generateDeclarations(random: Random): string {
  const css = declarations(random);
  return random.chance(0.15) ? damage(random, css) : css;
}

/** The text of a `style` element. */
export function generateStylesheet(random: Random): string {
  const css = space(random) + random.some(1, 4, () => rule(random, 0)).join(space(random));
  if (random.chance(0.03)) return `<![CDATA[${css}]]>`;
  return random.chance(0.15) ? damage(random, css) : css;
}
