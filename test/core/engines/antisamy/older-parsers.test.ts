import { describe, expect, it } from 'vitest';
import { respellMisread } from '../../../../core/content/fixes/escapes';
import { parse } from '../../../../core/engines/antisamy/parse';
import { firstWithout, releaseOf, type DifferenceName } from '../../../../core/engines/antisamy/versions';
import type { Difference } from '../../../../core/engines/antisamy/versions/difference';
import { HTML_DIFFERENCES } from '../../../../core/engines/antisamy/versions/html';
import type { Node } from '../../../../core/html/tree';
import { scan } from '../../../../core/scan';
import { attributeRule, policyOf, tagRules } from '../../../support/policies';

const escape = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function spell(node: Node, inScript = false): string {
  if (node.kind === 'comment') return '';
  if (node.kind === 'text') return inScript ? node.data : escape(node.data);
  const attributes = node.attributes.map(({ name, value }) => ` ${name}="${escape(value)}"`).join('');
  const content = node.children.map((child) => spell(child, node.name === 'script')).join('');
  return `<${node.name}${attributes}>${content}${/^(br|hr|col)$/.test(node.name) ? '' : `</${node.name}>`}`;
}

function read(html: string, version: string, without?: DifferenceName): string {
  const release = releaseOf(version, 'sax');
  const has = without ? { ...release.has, [without]: false } : release.has;
  return parse(html, { ...release, has })
    .root.children.map((node) => spell(node))
    .join('');
}

describe('the example of each difference in reading HTML', () => {
  const rows = Object.entries(HTML_DIFFERENCES) as [DifferenceName, Difference][];
  it.each(rows.filter(([, { example }]) => example))('%s', (name, { to, example }) => {
    const { input, there, newest } = example!;
    expect(read(input, to)).toBe(there);
    expect(read(input, to, name)).not.toBe(there);
    expect(read(input, firstWithout(name))).not.toBe(there);
    expect(read(input, '1.7.8')).toBe(newest);
  });
});

it.each([
  ['1.6.5', '<body>x<frameset>', '<html><head></head><body>x<frameset></frameset></body></html>'],
  ['1.6.7', '<body>x<frameset>', '<html><head></head><body>x</body></html>'],
  ['1.5.8', '<head></head>x', '<html><head>x</head></html>'],
  ['1.5.9', '<head></head>x', '<html><head></head>x</html>'],
  ['1.4.4', '<body><dd>x', '<head></head><body><dl><dd>x</dd></dl></body>'],
  ['1.4.4', '<b id="a" <i>x', '<b id="a">x</b>'],
  ['1.5.3', 'a<b id=a', 'a'],
  ['1.6.5', '&copyy &#65x &apos;', "&amp;copyy &amp;#65x '"],
  ['1.7.4', '<script>a<!--</script>b', '<script>a<!--</script>b'],
  ['1.7.4', '<xmp>a<', '<xmp>a&lt;\uffff</xmp>'],
  ['1.7.5', '<xmp>a<', '<xmp>a&lt;\ufffd</xmp>'],
  ['1.7.8', '<xmp>a</xmp', '<xmp>a&lt;/xmpp</xmp>'],
  ['1.7.7', 'a<? if ($a < 3) ?>b', 'a&lt; 3) ?&gt;b'],
  [
    '1.7.8',
    '<table><tr></tr><caption><tr>',
    '<table><tbody><tr></tr><caption><tr></tr></caption></tbody></table>',
  ],
])('%s reads %s', (version, html, tree) => {
  expect(read(html, version)).toBe(tree);
});

const TAGS = tagRules('a b hr object option param select noscript', 'validate', attributeRule('href'));

function scanIn(version: string, html: string) {
  const policy = policyOf(
    { directives: { omitDoctypeDeclaration: true }, tags: TAGS },
    `java-sax@${version}`,
  );
  const { cleanHtml, findings } = scan(html, policy);
  return {
    cleanHtml,
    findings,
    marks: findings.map(({ code, start, end }) => [code, html.slice(start, end)]),
  };
}

describe('what only older parsers lose', () => {
  it.each([
    ['1.5.3', '<a id:$ href="a">x</a>', 'markup-removed', '$ href="a"', '1.5.5'],
    ['1.6.5', '<a =b href="a">x</a>', 'markup-removed', '=b href="a"', '1.6.6.1'],
    ['1.7.7', '<a href/b>x</a>', 'markup-removed', '/b', '1.7.8'],
    ['1.6.5', 'a<?x b>c?>d', 'markup-removed', '<?x b>c?>', '1.6.6.1'],
    ['1.6.5', 'a<?x b>c', 'markup-removed', '<?x b>c', '1.6.6.1'],
    ['1.6.5', '<option>x', 'stray-tag', '<option>', '1.6.6.1'],
    ['1.7.4', '<select>a<hr></select>', 'stray-tag', '<hr>', '1.7.5'],
    ['1.5.3', '<b>a<param></b>', 'stray-tag', '<param>', '1.5.5'],
    ['1.6.5', 'a &check; b', 'java-garbles-text', '&check;', '1.6.6.1'],
    ['1.6.5', 'a &#150; b', 'java-garbles-text', '&#150;', '1.6.6.1'],
    ['1.6.5', '<a href="?a&copy=1">x</a>', 'java-garbles-text', '&copy', '1.6.6.1'],
    ['1.5.3', 'a &#x1F600; b', 'java-garbles-text', '&#x1F600;', '1.5.5'],
    ['1.7.4', 'a &#x; b', 'java-garbles-text', '&#x;', '1.7.5'],
  ])('%s marks %s', (version, html, code, marked, later) => {
    const { findings, marks } = scanIn(version, html);
    const index = marks.findIndex(([, text]) => text === marked);
    expect(marks[index]).toEqual([code, marked]);
    expect(findings[index].message).toContain(`AntiSamy ${later} and later`);
    expect(scanIn(later, html).marks).not.toContainEqual([code, marked]);
  });

  it.each([
    ['java-dom@1.4.4', 'java-would-throw', true],
    ['java-dom@1.5.3', 'markup-removed', false],
    ['java-dom@1.7.7', 'markup-removed', false],
    ['java-dom@1.7.8', 'attribute-not-allowed', true],
    ['java-sax@1.4.4', 'attribute-not-allowed', true],
  ] as const)('%s marks an attribute whose name is no XML name as %s', (mode, code, hasErrors) => {
    const result = scan('<b 50=a>x</b>', policyOf({ tags: TAGS }, mode));
    expect(result).toMatchObject({ findings: [{ code, start: 3, end: 7 }], hasErrors });
  });

  it('marks no reference that reads as meant', () => {
    const html = '&copy &amp; &nbsp;&#65;&lang; &bogus; ?a&copyright=1 &#xD83D;&#xDE00; cut & copy';
    expect(scanIn('1.5.3', html).marks).toEqual([]);
  });

  it.each([
    ['&check;', '&#10003;'],
    ['&LT;', '&#60;'],
    ['&#150;', '&#8211;'],
    ['&#x1F600;', '😀'],
    ['&euro', '&amp;euro'],
  ])('respells %s so that it reads as meant', (html, respelt) => {
    const [{ start, end, text }] = respellMisread(html, scanIn('1.5.3', html).findings[0]).edits;
    expect(html.slice(0, start) + text + html.slice(end)).toBe(respelt);
    expect(scanIn('1.5.3', respelt).marks).toEqual([]);
  });
});

describe('markup inside an element that a browser reads as text', () => {
  it('is scanned, and is not marked as written as text', () => {
    const html = '<noscript>&lt;<b>x</b></noscript><noscript>&lt;</noscript>';
    expect(scanIn('1.7.3', html)).toMatchObject({ cleanHtml: html, marks: [] });
  });

  it('cannot end that element from an attribute', () => {
    const { cleanHtml } = scanIn('1.5.3', '<noscript><a href="</noscript><img>">x</a></noscript>');
    expect(cleanHtml).toBe('<noscript><a href="&lt;/noscript&gt;&lt;img&gt;">x</a></noscript>');
  });
});
