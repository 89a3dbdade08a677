import { expect, test } from 'vitest';
import { explainAt } from '../../../core/content/explain';
import { markdownStyle, plainStyle } from '../../../core/content/explain/styles';
import type { Mode } from '../../../core/mode';
import { scan } from '../../../core/scan';
import { dedent } from '../../support/carets';
import { attributeRule, literalList, tagRules, type PolicyParts } from '../../support/policies';
import { openParts } from './fixtures';

/** The hover where `|` stands. */
function hover(marked: string, parts?: PolicyParts, mode?: Mode, makeStyle = plainStyle) {
  const html = marked.replace('|', '');
  const { sources, policy } = openParts(parts, mode);
  const { findings, details } = scan(html, policy, { details: true });
  const lineOf = (offset: number) => sources.main.text.slice(0, offset).split('\n').length;
  const style = makeStyle(({ start }) => ({ uri: 'file:///a b)/policy.xml', line: lineOf(start) }));
  const context = { sources, policy, style, policyName: 'policy.xml' };
  return explainAt({ html, findings, details: () => details! }, marked.indexOf('|'), context)?.text;
}

test('a refused value names each regexp and where it stops', () => {
  expect(hover('<a hr|ef="https://Example.com/a(b)">x</a>')).toBe(
    dedent(`
      href on <a> is removed · Rule at policy.xml:5 · documented mode

      The value of href is refused. It is tested in lower case.

      https://example.com/a(b)
                           ^

      The rule accepts:
      - onsiteURL /[a-z/]*, which stops matching at "h" (character 1)
      - offsiteURL https://[a-z./]+, which stops matching at "(" (character 22)

      To keep it, use the quick fix Allow in policy.`),
  );
});

const link = (rule: string) => ({ tags: tagRules('a', 'validate', rule) });

test.each<[string, string, PolicyParts?, Mode?]>([
  ['<a |href="https://">x</a>', 'needs more after the end of the value'],
  ['<a |href="/😀😀 ">x</a>', 'at "😀" (character 2)'],
  [
    `<a |href="/${'a'.repeat(500)}1${'a'.repeat(500)}">x</a>`,
    `…${'a'.repeat(40)}1${'a'.repeat(39)}…\n${' '.repeat(41)}^`,
  ],
  [
    '<a |dir=up>x</a>',
    'the value ltr or rtl',
    link(`<attribute name="dir">${literalList('ltr rtl')}</attribute>`),
  ],
  ['<a |dir=up>x</a>', 'it accepts nothing', link('<attribute name="dir"><literal-list/></attribute>')],
  ['<a |id=1>x</a>', 'On <a> the policy allows href, title and style.'],
  ['<a |onclick=x>x</a>', 'Allow in policy is not offered: onclick runs script.'],
  ['<mark>x</ma|rk>', '<mark> is removed, and its content stays · Policy policy.xml · documented mode'],
  ['<script>|x</script>', 'its action in policy.xml is "remove"'],
  ['<p style="|font: 1px">x</p>', 'no rule for this property'],
  ['<|p title=x>x</p>', '<p> is kept · Rule at policy.xml:5'],
  ['<p ti|tle=x>x</p>', 'title on <p> is kept · Rule at policy.xml:'],
  ['<p style="col|or: red">x</p>', 'color is kept · Rule at policy.xml:6'],
  ['<p style="margin: 8|0px">x</p>', 'It is written as 80.0px, which means the same', {}, 'java-dom'],
])('on %s it says %j', (html, expected, parts, mode) => expect(hover(html, parts, mode)).toContain(expected));

test('text has no hover', () => expect(hover('<p>te|xt</p>')).toBeUndefined());

const ATTACK = '`` [a](command:b) ![c](/d) <img src=e> $(f) **g** ```';
const quoted = ATTACK.replaceAll('<', '&lt;');

test.each<[string, PolicyParts?]>([
  [`<a |href="${ATTACK}\n\n${ATTACK}">x</a>`],
  [`<a |href="x">x</a>`, link(attributeRule('href', `\\Q${quoted}\\E`))],
  [`<a |id="x">x</a>`, link(attributeRule(quoted))],
  [
    `<a |id="x">x</a>`,
    link(`<attribute name="id"><literal-list><literal value="${quoted}"/></literal-list></attribute>`),
  ],
  ['<|x[a](command:b)`**g**>x'],
  ['<p |[a](command:b)`**g**=1>x</p>'],
  [`<p style="|color: '${ATTACK}'">x</p>`],
  [`<style>|[a="${ATTACK}"] { color: red }</style>`],
])("in Markdown, the users' text in %j stays text", (html, parts) => {
  const markdown = hover(html, parts, 'documented', markdownStyle)!;
  expect(markdown).toContain('command');
  const active = markdown
    .replace(/^(`{3,})text\n[^]*?\n\1$/gm, '')
    .replace(/\\[^]|(`+)(?!`).*?(?<!`)\1(?!`)/g, '')
    .replace(/\[policyxml:\d+\]\(file:\/\/\/a%20b%29\/policy\.xml#L\d+\)/g, '');
  expect(active).not.toMatch(/[`[\]<>$]|\*\*g/);
});

const ANY_COLOUR = {
  css: '<property name="color"><regexp-list><regexp value=".*"/></regexp-list></property>',
};

test('damaged CSS is not called harmless', () => {
  const text = hover('<p style="color:hs|la(0,0%,0%,.5)">x</p>', ANY_COLOUR, 'java-dom');
  expect(text).toContain('color stays, but is damaged: Java writes hsla(0,0%,0%,.5) as hsla(0, ,, ');
  expect(text).not.toContain('Nothing is lost');
  expect(hover('<p style="color:#0|00">x</p>', ANY_COLOUR, 'java-dom')).toContain('Nothing is lost');
});

test.each<[string, boolean, Mode, string]>([
  [
    '<p>Se|ñor</p>',
    true,
    'documented',
    '&ntilde;, which means the same. Nothing is lost. The directive entityEncodeIntlChars at policy.xml:1 asks',
  ],
  ['<p title="caf|é">x</p>', true, 'java-sax', 'The directive entityEncodeIntlChars at'],
  ['<p>&#2|41;</p>', true, 'java-dom', 'The directive entityEncodeIntlChars at'],
  [
    '<p>Se&nt|ilde;or</p>',
    false,
    'java-dom',
    'With the directive entityEncodeIntlChars at policy.xml:1 on, it stays &ntilde;.',
  ],
  ['<p>Se|ñor</p>', false, 'java-dom@1.4.4', '1.4.4 does that whatever entityEncodeIntlChars'],
])(
  'a letter that is spelt another way names the directive: %s',
  (marked, entityEncodeIntlChars, mode, text) => {
    expect(hover(marked, { directives: { entityEncodeIntlChars } }, mode)).toContain(text);
  },
);

test.each<[string, Mode]>([
  ['<p>Se&nt|ilde;or</p>', 'sling'],
  ['<p>Se&#2|41;or</p>', 'documented'],
  ['<p>a&#3|8;b</p>', 'documented'],
])('the directive is not named where it would change nothing: %s in %s', (marked, mode) => {
  expect(hover(marked, { tags: tagRules('p') }, mode)).toMatch(/Nothing is lost\.$/);
});

test.each([String.raw`<a hr|ef=\"/a\">x</a>`, String.raw`<p style=\"col|or:red\">x</p>`])(
  'escaped quotes are named once: %s',
  (marked) => expect(hover(marked)?.match(/backslashes before them/g)).toHaveLength(1),
);

test('prose is told from a tag', () => {
  expect(hover('<p>Ann <ann@ex|ample.org></p>')).toContain('This looks like text');
  expect(hover('<p>Ann <bli|nk>x</blink></p>')).not.toContain('This looks like text');
});

test.each(['speech', 'only tv and (color)', 'screen,handheld'])('@media %s names the media type', (query) => {
  for (const mode of ['documented', 'java-dom'] as const)
    expect(hover(`<style>@me|dia ${query}{p{color:red}}</style>`, {}, mode)).toContain(
      'does not know media types other than all, print and screen',
    );
});

test.each(['screen and (width>1px)', 'only screen and', 'not all, print x'])(
  '@media %s has known types',
  (query) => {
    expect(hover(`<style>@me|dia ${query}{p{color:red}}</style>`)).not.toContain('media types');
  },
);
