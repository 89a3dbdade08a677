// Small documents and policies that aim at what the corpus lacks.
import { attributeRule, literalList, policyXml, tagRules } from '../support/policies';
import { CSS_REGEXPS, CSS_RULES, generateDeclarations, generateStylesheet } from './css-generator';
import type { Random } from './random';

const list = (names: string) => names.trim().split(/\s+/);

const EVERYDAY = list('p div span b i a font ul li table tr td br img h1 em strong pre');
const STRUCTURAL =
  list(`tbody thead tfoot th caption col colgroup ol dl dt dd h2 hr blockquote center form input
  select option optgroup button label object param embed html head body meta link svg math foo o:p`);
const TEXT_ONLY = list('script textarea title xmp iframe noscript noembed noframes');
const RARE =
  list(`abbr acronym address applet area article aside audio base basefont bdi bdo bgsound big blink canvas
  cite code command comment data datalist del desc details dfn dialog dir fieldset figcaption figure footer
  foreignobject frame frameset g h3 h4 h5 h6 header hgroup ilayer image ins isindex kbd keygen layer legend listing
  main map mark marquee menu menuitem meter multicol nav nextid nobr nolayer output path picture plaintext progress q
  rb rbc rp rt rtc ruby s samp search section slot small sound source spacer strike sub summary sup template time
  track tt u var video wbr xml`);
const ALL_TAGS = [...EVERYDAY, ...STRUCTURAL, ...TEXT_ONLY, ...RARE, 'style'];

const ATTRIBUTES = list(
  'id class href title rel target name value checked nowrap onclick data-x align quality',
);
const VALUES = [
  ...list(`ok OK x 1 _blank nofollow me quality id /a?b=1&c=2&copy=3 /s?q=1&lang=de javascript:go() é &amp; &lt;b&gt; &#106;s &nbsp;
    it's a>b 😀`),
  '',
  'a b',
  ' ok ',
  'a\nb',
];
const TEXT = [
  ...list(`a word text Hello, é ÷ € 😀 & < > " ' &amp; &lt; &nbsp; &copy &notit; &#65; &#x1F600; &#150; &#0; &#xD83D;
    &bogus; &euro; ]]> --> 1<2`),
  ...[' ', ' ', '  ', '\n', '\r\n', '\t', '\u00a0', '\u0001', '\u2028', '\f'],
  'a line that is long enough to pass the margin when it stands after some other text',
];
const DECLARATIONS = [
  '<!-- note -->',
  '<!---->',
  '<!-- a -- b -->',
  '<!--[if IE]><b>old</b><![endif]-->',
  '<![if !IE]>',
  '<![endif]>',
  '<![CDATA[data]]>',
  '<![CDATA[a<b>c]]>',
  '<!DOCTYPE html>',
  '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN">',
  '<?xml version="1.0"?>',
  '<?php echo 1 ?>',
  '<?xml:namespace prefix = o />',
  '<!bogus>',
  '</>',
];

function pickTag(random: Random): string {
  const group = random.below(20);
  return random.pick(group < 11 ? EVERYDAY : group < 17 ? STRUCTURAL : RARE);
}

function attribute(random: Random): string {
  if (random.chance(0.12)) {
    return `style="${generateDeclarations(random).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
  }
  const [name, value] = [random.pick(ATTRIBUTES), random.pick(VALUES)];
  return random.pick([
    `${name}="${value}"`,
    `${name}="${value}"`,
    `${name}='${value}'`,
    `${name.toUpperCase()}=${value}`,
    name,
  ]);
}

function startTag(random: Random, name: string): string {
  const attributes = random.chance(0.4) ? random.some(1, 3, () => ` ${attribute(random)}`).join('') : '';
  return `<${random.chance(0.05) ? name.toUpperCase() : name}${attributes}${random.chance(0.05) ? '/' : ''}>`;
}

function content(random: Random, depth: number): string {
  return random.some(0, depth === 0 ? 6 : 3, () => node(random, depth)).join('');
}

function node(random: Random, depth: number): string {
  const kind = random.below(100);
  if (kind < 33 || depth > 3) return random.pick(TEXT);
  if (kind < 39) return random.pick(DECLARATIONS);
  if (kind < 45) return `</${pickTag(random)}>`;
  if (kind < 48) return `<style>${generateStylesheet(random)}</style>`;
  if (kind < 53)
    return `<table><tr><td>${content(random, depth + 1)}</td></tr>${content(random, depth + 2)}</table>`;
  if (kind < 55) return `<param name=${random.pick(ATTRIBUTES)} value="${random.pick(VALUES)}">`;
  const name = kind < 59 ? random.pick(TEXT_ONLY) : pickTag(random);
  return startTag(random, name) + content(random, depth + 1) + (random.chance(0.75) ? `</${name}>` : '');
}

export function generateDocument(random: Random): string {
  let html = content(random, 0) + node(random, 0);
  if (random.chance(0.1))
    html = `<html><head>${node(random, 2)}</head><body>${html}</body></html>${node(random, 3)}`;
  return random.chance(0.05) ? [...html].slice(0, random.below(html.length)).join('') : html;
}

const SWITCHES =
  list(`useXHTML omitXmlDeclaration formatOutput preserveComments nofollowAnchors validateParamAsEmbed
  noopenerAndNoreferrerAnchors allowDynamicAttributes entityEncodeIntlChars`);
const ON_INVALID = list('removeAttribute removeAttribute removeAttribute removeTag filterTag encodeTag');

function generateDirectives(random: Random) {
  const directives: Record<string, string | number | boolean> = {
    omitDoctypeDeclaration: random.chance(0.9),
  };
  for (const name of SWITCHES) if (random.chance(0.7)) directives[name] = random.chance(0.6);
  if (random.chance(0.25)) directives.preserveSpace = true;
  if (random.chance(0.3)) directives.onUnknownTag = random.pick(['encode', 'remove']);
  if (random.chance(0.05)) directives.maxInputSize = 300;
  return directives;
}

export function generatePolicy(random: Random): string {
  const someTags = (share: number) => ALL_TAGS.filter(() => random.chance(share)).join(' ') || 'br';
  const rule = (name: string) =>
    random.chance(0.3)
      ? `<attribute name="${name}" onInvalid="${random.pick(ON_INVALID)}">${literalList('ok _blank me')}</attribute>`
      : attributeRule(name, random.pick(['.*', '.*', '[a-z0-9]+', '[^:]*']), random.pick(ON_INVALID));
  const references = (share: number) =>
    [...ATTRIBUTES, 'style']
      .map((name) => (random.chance(share) ? `<attribute name="${name}"/>` : ''))
      .join('');
  const strictness = random.pick([0, 0.15, 0.4]);
  const actionOf = () =>
    random.chance(strictness) ? random.pick(list('none filter truncate encode remove')) : 'validate';
  const tags = ALL_TAGS.map((name) => {
    const action = name === 'param' && random.chance(0.5) ? 'none' : actionOf();
    return action === 'none' ? '' : tagRules(name, action, references(0.2));
  });
  return policyXml({
    directives: generateDirectives(random),
    regexps: CSS_REGEXPS,
    common: [...ATTRIBUTES, 'style', 'data-*'].map(rule).join(''),
    global: references(0.5),
    dynamic: random.chance(0.5) ? '<attribute name="data-*"/>' : undefined,
    encode: random.chance(0.3) ? '<tag>b</tag>' : undefined,
    tags: tags.join(''),
    css: CSS_RULES,
    allowedEmpty: random.chance(0.5) ? someTags(0.4) : undefined,
    requireClosing: random.chance(0.3) ? someTags(0.4) : undefined,
  });
}
