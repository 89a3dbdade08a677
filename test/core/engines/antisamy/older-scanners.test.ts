import { expect, test } from 'vitest';
import { scan } from '../../../../core/scan';
import { attributeRule, policyOf, tagRules } from '../../../support/policies';

const global = ['href', 'rel', 'id'].map((name) => attributeRule(name)).join('');
const tags = tagRules('a b i p br ul li o:p select style script table tr td') + tagRules('x', 'encode');
const regexps = ['Selector', 'Exclusion']
  .map((kind, index) => `<regexp name="cssElement${kind}" value="${index ? 'x' : '.*'}"/>`)
  .join('');
const css = '<property name="color"><literal-list><literal value="red"/></literal-list></property>';
const run = (mode, html, directives = {}) =>
  scan(
    html,
    policyOf(
      {
        directives: { omitDoctypeDeclaration: true, ...directives },
        common: global,
        global: '<attribute name="href"/><attribute name="rel"/><attribute name="id"/>',
        tags,
        regexps,
        css,
      },
      `java-${mode}`,
    ),
  );
const XHTML = { useXHTML: true };
const NOFOLLOW = { nofollowAnchors: true };

test.each([
  ['dom@1.7.6', '<br>', {}, '<br>', []],
  ['dom@1.7.7', '<br>', {}, '<br/>', []],
  ['dom@1.6.8', '<br>', XHTML, '<br />', []],
  ['sax@1.6.8', '<ul><li>a</li></ul>', {}, '<ul><li>a</ul>', []],
  ['dom@1.6.8', '<script>a</script>', XHTML, '<script><![CDATA[a]]></script>', []],
  ['sax@1.6.8', '<script>a&b</script>', XHTML, '<script>a&amp;b</script>', []],
  ['dom@1.6.3', '<a href="?a&amp;b">c</a>', {}, '<a href="?a&b">c</a>', []],
  ['dom@1.6.3', '<a href="a&quot;b">c</a>', {}, '<a href="a">c</a>', ['markup-removed &quot;b']],
  [
    'dom@1.6.3',
    '<a href="&amp;#106;">c</a>',
    {},
    '<a href="&amp;#106;">c</a>',
    ['browser-would-misread href="&amp;#106;"'],
  ],
  ['dom@1.6.4', '<a rel="me">c</a>', NOFOLLOW, '<a rel="nofollow">c</a>', ['markup-removed rel="me"']],
  [
    'sax@1.6.4',
    '<a rel="me">c</a>',
    NOFOLLOW,
    '<a rel="me" rel="nofollow">c</a>',
    ['java-repeats-rel rel="me"'],
  ],
  ['sax@1.6.8', '<p id=a id=b>c</p>', XHTML, '<p id="b">c</p>', ['attribute-repeated id=a']],
  ['sax@1.6.8', '<o:p>c', XHTML, 'c', ['java-would-throw <o:p>']],
  ['sax@1.5.7', '<x>a', {}, '&lt;x&gt;a', ['tag-encoded <x>']],
  [
    'dom@1.4.4',
    '<b><i></i></b>é\x01',
    {},
    '<b></b>&eacute;',
    ['empty-element-removed <i></i>', 'markup-removed \x01'],
  ],
  ['sax@1.4.4', '<a href="é">c</a>', {}, '<a href="%C3%A9">c</a>', []],
])('%s: %s', (mode, html, directives, clean, marks) => {
  const { cleanHtml, findings } = run(mode, html, directives);
  expect(cleanHtml).toBe(clean);
  expect(findings.map(({ code, start, end }) => `${code} ${html.slice(start, end)}`)).toEqual(marks);
});

test('no CDATA section is written where a browser would read a comment', () => {
  const sheet = '<style>p{color:red}</style>';
  expect(run('dom@1.6.4', sheet, XHTML).cleanHtml).toContain('<![CDATA[');
  expect(run('dom@1.6.4', `<select>${sheet}</select>`, XHTML).cleanHtml).toMatch(/^<select><style>p \{/);
});

test.each([
  ['dom', 'a<!--b-->', false, []],
  ['dom', '<u>a</u>', true, []],
  ['dom', '<x>a</x>', true, []],
  ['sax', '<x>a</x>', false, []],
  ['sax', '<table><tr><td>a</td></tr></table>', true, ['<tr>']],
  ['dom', 'a<![CDATA[b]]>', true, ['<![CDATA[b]]>']],
])('errors in %s: %s', (mode, html, hasErrors, unmarked) => {
  const result = run(mode, html);
  expect(result.hasErrors).toBe(hasErrors);
  expect(result.otherErrors.map(({ start, end }) => html.slice(start, end))).toEqual(unmarked);
});
