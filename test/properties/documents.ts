// Documents aimed at the places where parsers disagree.
import fc from 'fast-check';
import * as words from './vocabulary';

const oneOf = (choices: readonly string[]) => fc.constantFrom(...choices);
const weighted = (...choices: [number, fc.Arbitrary<string>][]) =>
  fc.oneof({ withCrossShrink: true }, ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const joined = (part: fc.Arbitrary<string>, maxLength: number, separator = '', minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));

const attack = fc
  .tuple(oneOf(['', ...words.BREAKOUTS]), oneOf(words.PAYLOADS))
  .map((parts) => parts.join(''));

const declaration = weighted(
  [1, oneOf(['color:red', 'width: 10px', 'font-family: §', 'margin:0 auto'])],
  [
    1,
    fc
      .tuple(oneOf(['font-family', 'content', 'background']), oneOf(words.CSS_VALUES))
      .map((d) => d.join(':')),
  ],
  [2, fc.tuple(oneOf(words.CSS_PROPERTIES), joined(oneOf(words.CSS_VALUES), 3, ' ')).map((d) => d.join(':'))],
);
const declarations = joined(declaration, 3, ';', 1);
const cssRule = fc
  .tuple(weighted([1, fc.constant('p')], [1, oneOf(words.CSS_SELECTORS)]), declarations)
  .map(([selector, body]) => `${selector}{${body}}`);
const stylesheet = joined(
  weighted(
    [6, cssRule],
    [1, oneOf(words.CSS_AT_RULES)],
    [1, fc.tuple(oneOf(words.CSS_MEDIA), cssRule).map(([query, rule]) => `@media ${query}{${rule}}`)],
    [1, cssRule.map((rule) => `p{color:red;${rule}}`)],
  ),
  3,
  '\n',
  1,
);

const QUOTINGS = [
  (value: string) => `"${value.replaceAll('"', '&quot;')}"`,
  (value: string) => `'${value.replaceAll("'", '&#39;')}'`,
  (value: string) => `"${value.replace(/["<>]/g, (character) => `&#${character.charCodeAt(0)};`)}"`,
  (value: string) => `"${value}"`,
  (value: string) => value,
];
const attributeOf = (names: string[], value: fc.Arbitrary<string>) =>
  fc
    .tuple(oneOf(names), fc.constantFrom(...QUOTINGS), value)
    .map(([name, quote, text]) => `${name}=${quote(text)}`);
const attribute = weighted(
  [3, attributeOf(words.TEXT_ATTRIBUTES, joined(oneOf(words.TEXTS), 2))],
  [2, attributeOf(['title'], attack)],
  [3, attributeOf(words.URL_ATTRIBUTES, oneOf(words.URLS))],
  [3, attributeOf(['style'], declarations)],
  [2, oneOf(words.FIXED_ATTRIBUTES)],
);
const attributes = joined(
  fc
    .tuple(weighted([9, fc.constant(' ')], [1, oneOf(['\n', '/', '', '\f'])]), attribute)
    .map((a) => a.join('')),
  2,
);

const tag = weighted(
  [4, oneOf(words.PLAIN_TAGS)],
  [1, oneOf(words.VOID_TAGS)],
  [2, oneOf(words.TABLE_TAGS)],
  [2, oneOf(words.RAW_TEXT_TAGS)],
  [2, oneOf(words.FOREIGN_TAGS)],
  [2, oneOf(words.ODD_TAGS)],
  [1, oneOf(words.TAGS).map((name) => name.toUpperCase())],
);

/** Runs of start tags after which a parser's state depends on every one of them. */
const CONFUSIONS = [
  ...[
    'svg style',
    'svg p style',
    'svg title style',
    'svg desc textarea',
    'svg foreignObject style',
    'svg a',
    'svg image',
  ],
  ...['math style', 'math mtext style', 'math mtext table mglyph style', 'math mi malignmark xmp', 'math a'],
  ...[
    'form math mtext /form form mglyph style',
    'math annotation-xml svg title',
    'svg /p style',
    'svg textarea',
  ],
  ...[
    'noscript p',
    'noscript style',
    'template style',
    'template td',
    'select style',
    'select option xmp',
    'select svg',
  ],
  ...[
    'table style',
    'table tr td',
    'table caption table',
    'table colgroup template',
    'a table a',
    'p button p',
  ],
  ...[
    'b p /b',
    'h1 span h2',
    'li button li',
    'form div /form form',
    'frameset noframes',
    'head noscript style',
  ],
].map((tags) => tags.replace(/(\S+) ?/g, '<$1>'));

const leaf = weighted(
  [6, oneOf(words.TEXTS)],
  [2, oneOf(words.ODD_MARKUP)],
  [3, fc.tuple(tag, attributes, oneOf(['>', '>', '>', '/>'])).map((parts) => `<${parts.join('')}`)],
  [2, tag.map((name) => `</${name}>`)],
  [2, oneOf(CONFUSIONS)],
  [2, attack],
  [1, attack.map((text) => `<!--${text}-->`)],
  [1, attack.map((text) => text.replaceAll('<', '&lt;'))],
  [2, attack.map((text) => `<a title="${text.replaceAll('"', '')}">§</a>`)],
  [2, oneOf(words.URLS).map((url) => `<a href="${url}">§</a>`)],
  [3, stylesheet.map((css) => `<style>${css}</style>`)],
  [2, attributeOf(['style'], declarations).map((style) => `<p ${style}>§</p>`)],
);

function markup(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return joined(leaf, 3);
  const element = fc
    .tuple(tag, attributes, markup(depth - 1))
    .map(([name, written, inner]) => `<${name}${written}>${inner}</${name}>`);
  return joined(weighted([3, leaf], [2, element]), 4, '', 1);
}

/** The words that stand for `§`. Their letters are no hex digits, so no escape or entity can swallow one. */
export const MARKER = /zq\d+qz/gi;

export function numberMarkers(text: string): string {
  let count = 0;
  return text.replaceAll('§', () => `zq${count++}qz`);
}

const SWITCHING_TAGS = [
  words.TABLE_TAGS,
  words.RAW_TEXT_TAGS,
  words.FOREIGN_TAGS,
  words.FOREIGN_TAGS,
  words.ODD_TAGS,
].flat();

/** Script or forbidden CSS, in a place where it is harmless only as long as the place is read as it was meant. */
const smuggled = weighted(
  [3, attack.map((text) => `<p title="${text.replaceAll('"', '')}">§`)],
  [2, attack.map((text) => `<!--${text}-->`)],
  [2, attack],
  [1, fc.constant('<image src=/§>')],
  [2, attack.map((text) => text.replaceAll('<', '&lt;'))],
  [1, attack.map((text) => `<![CDATA[${text}]]>`)],
  [4, oneOf(words.CSS_VALUES).map((value) => `<style>p{font-family:${value}}</style>`)],
  [1, oneOf(words.CSS_SELECTORS).map((selector) => `<style>${selector}{color:red}</style>`)],
);

/** Few tags, each of which switches a parser's state, and no noise between them. */
const ambush = joined(
  fc
    .tuple(
      joined(
        weighted(
          [4, oneOf(SWITCHING_TAGS).map((name) => `<${name}>`)],
          [
            2,
            oneOf(['<svg>', '<math>', '<annotation-xml encoding="text/html">', '<font color=red>', '<svg/>']),
          ],
          [2, oneOf(words.PLAIN_TAGS).map((name) => `<${name}>`)],
          [2, tag.map((name) => `</${name}>`)],
          [2, oneOf(CONFUSIONS)],
        ),
        5,
      ),
      smuggled,
    )
    .map((parts) => parts.join('')),
  2,
  '',
  1,
);

export const hostileDocument = weighted([1, ambush], [1, markup(3)]).map(numberMarkers);
