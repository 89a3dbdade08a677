// Short documents that are full of escapes, whole and broken.
import { attributeRule, policyXml, tagRules } from '../../support/policies';
import type { Random } from '../random';

export const ESCAPES_POLICY = policyXml({
  directives: { omitDoctypeDeclaration: true },
  tags:
    tagRules('a b p', 'validate', attributeRule('href', '[\\w/:?=&amp;. ]*') + attributeRule('title')) +
    tagRules('script', 'remove'),
});

const KINDS = [
  '&lt; &gt; &amp; &quot; &lt &LT; &amp &nbsp; &eacute; &Eacute &EACUTE; &copy &notit; &or &sup2 &Piv; &apos; &check; &#60; &#x3c &#X3E; &#37; &#92; &#39; &#150; &#128512; &#x110000; &lt;b&gt; &lt;/b&gt; &lt;script&gt; &lt;u&gt;',
  '%20 %3C %3e %22 %25 %26 %5c %41 %e9 %C3%A9 %0a %3Cb%3E %3Cu%3E %4 %zz %u0041',
  String.raw`\n \t \r \b \\ \' \" \x3c \X3E \x4 \u003c \u00e9 \u41 \74 \101 \400 \8 \q \N \x3cb\x3e \x3cu\x3e`,
].map((list) => list.split(' '));
const PLAIN = [
  'a',
  'b',
  'n',
  'lt;',
  '41',
  ' ',
  ' ',
  '\n',
  ';',
  '=',
  '/',
  '&',
  '%',
  '\\',
  'é',
  '<b>',
  '</b>',
  '<p>',
  '<u>',
  '<!--c-->',
];

export function generateEscapes(random: Random): string {
  const kind = random.pick(KINDS);
  const piece = () =>
    random.pick(random.chance(0.5) ? PLAIN : random.chance(0.95) ? kind : random.pick(KINDS));
  const text = () => random.some(0, 4, piece).join('');
  const link = () => `<a ${random.pick(['href', 'title'])}="${text()}">${text()}</a>`;
  return random.some(1, 3, () => (random.chance(0.3) ? link() : text())).join('');
}
