// Today's CSS, with addresses wherever a browser might take one, and a policy that lets only some be loaded.
import fc from 'fast-check';
import { property, regexpList, selectorRegexps } from '../core/judge/css/support';
import { attributeRule, policyXml, tagRules } from '../support/policies';
import { numberMarkers } from './documents';
import { CSS_SELECTORS, CSS_VALUES } from './vocabulary';

const { raw } = String;
const oneOf = (...choices: string[]) => fc.constantFrom(...choices);
const filled = (templates: string[], part: fc.Arbitrary<string>) =>
  fc.tuple(oneOf(...templates), part).map(([template, text]) => template.replace('¤', () => text));
const joined = (part: fc.Arbitrary<string>, separator: string) =>
  fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(separator));

/** Every function passes, so that nothing but the judging of addresses keeps one from being loaded. */
const ALL_BUT_OTHER_ADDRESSES = regexpList(raw`url\(/allowed/\w+\)|(?!url\().*`);

export const ADDRESS_POLICY = policyXml({
  directives: { modernCss: true },
  regexps: selectorRegexps(),
  global: '<attribute name="style"/>',
  common: attributeRule('style'),
  tags: tagRules('p style svg'),
  css:
    ['background', 'background-image', 'content']
      .map((name) => property(name, ALL_BUT_OTHER_ADDRESSES))
      .join('') +
    ['--*', '_mediatype', '_mediafeature_min-width', '_mediafeature_max-width']
      .map((name) => property(name))
      .join(''),
});

const address = oneOf(
  '/allowed/§',
  '/allowed/§',
  '/refused/§',
  raw`\2f refused/§`,
  raw`/allowed/..\2f refused/§`,
);

const leaf = fc.oneof(
  {
    weight: 6,
    arbitrary: filled(
      [
        ...['url(¤)', 'URL( "¤" )', raw`u\72l(¤)`, raw`\75rl('¤')`, 'src("¤")', '"¤"', 'image("¤")'],
        ...['image-set("¤" 1x)', '-webkit-image-set(url(¤) 1x)', raw`im\61ge-set('¤' 1x)`],
        'image-set(/*a*/"¤" type("image/png") 1x)',
      ],
      address,
    ),
  },
  {
    weight: 2,
    arbitrary: oneOf('var(--a)', 'calc(100% - 2px)', '#00000080', 'rgb(0 0 0 / 50%)', '[§]', '-§'),
  },
  { weight: 1, arbitrary: oneOf(...CSS_VALUES) },
);

const WRAPPERS = [
  ...['var(--unset, ¤)', 'var(--unset,¤)', 'env(unset, ¤)', 'image-set(¤ 1x)', 'light-dark(¤, none)'],
  ...['-webkit-cross-fade(¤, linear-gradient(red, #0008), 50%)', 'linear-gradient(#0008, red), ¤'],
  ...['if(media(all): ¤)', 'attr(title, ¤)', '(¤)', '{¤}', 'var(--unset, ¤', '¤ !important'],
];
const value = fc.oneof(leaf, filled(WRAPPERS, leaf), filled(WRAPPERS, filled(WRAPPERS, leaf)));

const declarations = joined(
  filled(
    [
      ...['background:¤', 'background-image: ¤', 'content:¤', '--a:¤;background:var(--a)'],
      ...['--a: ¤;--b:var(--a);background:var(--b)', '--a:¤;background:image-set(var(--a) 1x)', '--§:¤'],
    ],
    value,
  ),
  ';',
);

const simple = oneOf(
  'p',
  'p',
  'p::before',
  ':nth-child(1)',
  '.§',
  '[title^="§" i]',
  '.bad',
  ...CSS_SELECTORS.slice(0, 4),
);
const selector = fc.oneof(
  simple,
  filled(
    [':is(¤)', 'p:not(¤)', ':has(> ¤)', ':nth-child(1 of ¤)', '¤ ~ p', '¤, p::after', '¤/*§*/p', '*|¤'],
    simple,
  ),
  filled(['p::after, ¤', ':is(p, ¤)'], oneOf(...CSS_SELECTORS)),
);
const rule = fc.tuple(selector, declarations).map(([head, body]) => `${head}{${body}}`);
const IN_MEDIA = [
  '(width >= 1px)',
  '(1px<width<9999px)',
  'speech, (min-width: calc(1px + 1em))',
  '(height > 1px), not (§)',
].map((query) => `@media ${query}{¤}`);
const stylesheet = joined(fc.oneof(rule, rule, filled(IN_MEDIA, rule)), '');

export const modernDocument = fc
  .oneof(
    declarations.map((css) => `<p style="${css.replaceAll('"', '&quot;')}">a</p>`),
    filled(
      ['<style>¤</style><p>a</p>', '<style>¤</style><p>a</p>', '<p>a</p><svg><style>¤</style></svg>'],
      stylesheet,
    ),
  )
  .map(numberMarkers);
