// Documents that try each known way past a policy, in and around other markup, and policies that open some of them.
// Their only script is `go()`, which nothing defines or runs.
import { attributeRule, policyXml, tagRules } from '../support/policies';
import { CSS_REGEXPS } from './css-generator';
import type { Options } from './options';
import { Random } from './random';

const POLICIES = { sample: 20, full: 80 };
const DOCUMENTS_A_POLICY = 50;

const list = (text: string) => text.trim().split(/\s*¦\s*/);
const words = (text: string) => text.trim().split(/\s+/);

const MARKUP =
  list(`<b onclick=go()> ¦ <img src=x onerror=go()> ¦ <iframe src=x></iframe> ¦ <u>a</u> ¦ <b>a</b> ¦ a
  ¦ <a href=javascript:go()>a</a> ¦ <svg onload=go()>`);
const TEXT_ONLY = words('noscript noembed noframes title textarea xmp');
const AROUND = words('p p div b a foo foo span svg math select');
const DECLARATIONS =
  list(String.raw`color:red ¦ color:red ¦ position:fixed ¦ content:'a b' ¦ content:'a;position:fixed'
  ¦ content:'a b;position:fixed;' ¦ content:'a}p{position:fixed' ¦ content:'/*' ¦ content:'(' ¦ content:\66ixed ¦ content:fixed
  ¦ background:url('a);position:fixed;b:(') ¦ background:url(\6a avascript\3a go) ¦ background:url(a.png)`);
const ADDRESSES =
  words(`/a?b=1&amp;c=2 javascript:go() javascript&amp;colon;go() javascript&colon;go() javascript&#00058go()
  &amp;#106;avascript&amp;#58;go() mailto&amp;#58;a /a?b&amp;amp;c /a&quot;onclick=go() /a?b&amp;copy;`);

const escaped = (markup: string) => markup.replaceAll('<', '&lt;');

const TRICKS: ((random: Random, markup: string) => string)[] = [
  (random, markup) =>
    `<!--${random.pick(list('[if]>> ¦ > ¦ -> ¦ a--!> ¦ a-[if a]-> ¦ a ¦ [i[if]f IE]>'))}${markup}-->`,
  (random, markup) => {
    const name = random.pick(TEXT_ONLY);
    const opening = random.pick([`<${name}>`, `<${name}>`, `<${name}/>`, `<${name}></${name}><p>`]);
    const end = `</${random.chance(0.85) ? name : 'b'}${random.pick(['>', '>', ' >'])}`;
    const carrier = random.chance(0.8) ? `<!--${end}${markup}-->` : `<a href="${end}${markup}">a</a>`;
    return opening + carrier + (random.chance(0.7) ? `</${name}>` : '');
  },
  (random, markup) => {
    const pieces = [
      'p{color:red}',
      'p{position:fixed}',
      '<br>',
      '<b onclick=go()>a</b>',
      '<!--a-->',
      escaped(`</style>${markup}`),
      `<![CDATA[</style>${markup}]]>`,
      `<foo>${escaped(`</style>${markup}`)}</foo>`,
    ];
    return `<style/>${random.chance(0.7) ? 'p{}' : ''}${random.some(1, 3, () => random.pick(pieces)).join('')}</style>`;
  },
  (random) =>
    `<style${random.pick(['', '', ' onload=go()', ' media=all'])}>p{${random.pick(DECLARATIONS)}}</style>`,
  (random, markup) =>
    `<style>p{content:'${random.pick(['', 'a '])}${random.pick(['</style/>', ''])}${markup}'}</style>`,
  (random) => `<p style="${random.some(1, 2, () => random.pick(DECLARATIONS)).join(';')}">a</p>`,
  (random) => `<a href="${random.pick(ADDRESSES)}"${random.pick(['', '', ' rel=opener', ' rel=me'])}>a</a>`,
  (random, markup) => `<script>a${random.pick(['</script/>', '<!--</script>', ''])}${markup}--></script>`,
  (random, markup) =>
    random.pick([
      '<image src=a>a</image>',
      '<plaintext>a',
      '<xmp id=a>a</xmp>',
      '<listing>a</listing>',
      `<comment>${markup}</comment>`,
      '<style></style>p{position:fixed}',
    ]),
];

function trick(random: Random): string {
  let html = random.pick(TRICKS)(random, random.pick(MARKUP));
  for (const name of random.some(0, 2, () => random.pick(AROUND)))
    html = `<${name}>${random.pick(['', 'a'])}${html}</${name}>`;
  return html;
}

const generateDocument = (random: Random): string =>
  random.some(1, 2, () => (random.chance(0.85) ? trick(random) : '<p>a</p>')).join('');

const property = (name: string, pattern: string) =>
  `<property name="${name}"><regexp-list><regexp value="${pattern}"/></regexp-list></property>`;

/** Every release of every product loads it. */
function generatePolicy(random: Random): string {
  const some = (names: string[], share: number) => names.filter(() => random.chance(share)).join(' ');
  const style = attributeRule('style');
  const isStyleGlobal = random.chance(0.6);
  const link = attributeRule('href', '[^:]*') + (random.chance(0.3) ? attributeRule('rel', 'me') : '');
  return policyXml({
    directives: {
      omitDoctypeDeclaration: true,
      omitXmlDeclaration: true,
      preserveComments: random.chance(0.75),
      useXHTML: random.chance(0.25),
      formatOutput: random.chance(0.25),
      nofollowAnchors: random.chance(0.2),
    },
    regexps: CSS_REGEXPS,
    common: style,
    global: isStyleGlobal ? '<attribute name="style"/>' : '',
    tags:
      tagRules('p', 'validate', isStyleGlobal ? '' : style) +
      tagRules('a', 'validate', link) +
      tagRules('div b br') +
      tagRules('span', random.pick(['filter', 'remove'])) +
      tagRules('style', random.pick(words('validate validate validate truncate remove'))) +
      tagRules(some([...TEXT_ONLY, ...words('svg math select script')], 0.7)) +
      tagRules(
        some(words('image plaintext listing comment pre img'), 0.5),
        'validate',
        attributeRule('src', 'a'),
      ),
    css:
      property('color', 'red') +
      property('content', random.pick(['(?!fixed).*', '(?!fixed).*', "[\\w '&quot;]*"])) +
      property('background', 'url\\((?!javascript).*\\)'),
    allowedEmpty: random.chance(0.4) ? 'br textarea style noscript' : undefined,
  });
}

export function hostileCases({ full, seed }: Options): { xml: string; documents: string[] }[] {
  const random = new Random(seed);
  return Array.from({ length: POLICIES[full ? 'full' : 'sample'] }, () => ({
    xml: generatePolicy(random),
    documents: Array.from({ length: DOCUMENTS_A_POLICY }, () => generateDocument(random)),
  }));
}
