import { ANTISAMY_MODES } from '../../support/modes';
import { describe, expect, test } from 'vitest';
import { describeLeftovers, type Fix } from '../../../core/content/fixes/fix';
import { removalEdits, removeAllLosses, searchByHalves } from '../../../core/content/fixes/remove';
import { sameContent, withoutRuleTraces } from '../../../core/content/fixes/same-content';
import { sanitizeSelection } from '../../../core/content/fixes/sanitize-selection';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { openParts } from './fixtures';

const { policy } = openParts();
const outcome = (html: string, fix: Fix) => ('edits' in fix ? applyEdits(html, fix.edits) : fix.refusal);

describe.each(ANTISAMY_MODES)('remove all in %s mode', (mode) => {
  const { policy } = openParts({}, mode);
  test.each([
    ["<P  TITLE='a&#39;b' onClick=x>&eacute;</P>", "<P  TITLE='a&#39;b'>&eacute;</P>"],
    ['<p id=1 lang=2 title=x dir=3>a</p>', '<p title=x>a</p>'],
    ['<p title=x id="1"lang="2">a</p>', '<p title=x>a</p>'],
    ['<p id="1"title="x">a</p>', '<p title="x">a</p>'],
    ['a<br id="1"/>b<br title=x id="1"/>', 'a<br/>b<br title=x />'],
    ['<p\r\n  id="1"\r\n  title="x"\r\n  lang="2">a</p>', '<p\r\n  title="x">a</p>'],
    ['a <font color=red>b</font> c', 'a b c'],
    ['a<font> </font>b', 'a b'],
    ['<div>\n  <script>\n  x\n  </script> <!-- y -->\n\n  <p>a</p>\n</div>', '<div>\n\n  <p>a</p>\n</div>'],
    ['<font>\r\n  a\r\n</font>\r\n', '  a\r\n'],
    ['<pre>a\n<script>x</script>\nb</pre>', '<pre>a\n\nb</pre>'],
    ['<p>a<img src="x:y">b</p>', '<p>ab</p>'],
    [
      '<p style="top: 0; color: RED; left: 0; margin: 1px; right: 0">a</p>',
      '<p style="color: RED; margin: 1px;">a</p>',
    ],
    ['<p style="top:0;color:red;left:0;">a</p>', '<p style="color:red;">a</p>'],
    ['<p style="font: &quot;a&quot;; color: red">a</p>', '<p style="color: red">a</p>'],
    ['<style>p {\n  top: 0;\n  color: red; /* a */\n}</style>', '<style>p {\n  color: red;\n}</style>'],
    ['<style>p { top: 0; color: red; left: 0 }</style>', '<style>p { color: red; }</style>'],
    ['<style>\np:focus { color: red }\nb { color: red }\n</style>', '<style>\nb { color: red }\n</style>'],
    ['<p>nothing to do</p>', '<p>nothing to do</p>'],
  ])('%j', (html, expected) => expect(outcome(html, removeAllLosses(html, policy))).toBe(expected));
});

test.each([
  ['<p title=a title=b>x</p>', '<p title=a>x</p>'],
  ['a <g>b</g>', 'a &lt;g&gt;b&lt;/g&gt;'],
  ['<textarea><b>a</b> &amp; b</textarea>', '&lt;b>a&lt;/b> &amp; b'],
  ['<xmp><b> &amp;</xmp>', '&lt;b> &amp;amp;'],
  ['<<font>script>a', '&lt;script>a'],
  ['&am<font>p;', '&amp;amp;'],
  ['<style>b, p:focus, div { color: red }</style>', '<style>b, div { color: red }</style>'],
  ['<style>b,\np:focus,\ni:focus { color: red }</style>', '<style>b { color: red }</style>'],
  [
    '<style>@media print, screen { b { color: red } }</style>',
    '<style>@media screen { b { color: red } }</style>',
  ],
])('remove all keeps the meaning of %j', (html, expected) =>
  expect(outcome(html, removeAllLosses(html, policy))).toBe(expected),
);

test('an encoded tag is written as the mode would show it', () => {
  const html = '<g id=a>b</g>';
  expect(outcome(html, removeAllLosses(html, openParts({}, 'java-sax').policy))).toBe('&lt;g&gt;b&lt;/g&gt;');
});

test('removing one finding takes its end tag and leaves the others', () => {
  const html = '<font>a</font><font id=1>b</font>';
  const { findings } = scan(html, policy);
  expect(outcome(html, removalEdits(html, policy, [findings[0]]))).toBe('a<font id=1>b</font>');
  expect(outcome(html, removalEdits(html, policy, [findings[1]]))).toBe('a<font id=1>b</font>');
});

test('an edit that would change the clean content is refused', () => {
  // Without the heading, nothing closes the paragraph.
  const html = '<p>a<h1>b</h1>';
  expect(removeAllLosses(html, policy)).toMatchObject({
    refusal: expect.stringContaining('Sanitize Document'),
  });
});

test('what cannot go is left and named, and the rest goes', () => {
  const html = '<p id=1>a<h1>b</h1></p><h1>c</h1><font>d</font>';
  const fix = removeAllLosses(html, policy);
  expect(outcome(html, fix)).toBe('<p>a<h1>b</h1></p>cd');
  expect(describeLeftovers(fix.left!)).toBe('1 loss is left. Removing the <h1> tag would change what stays.');
  expect(sanitizeSelection(html, policy, [{ start: 0, end: html.length }])).toHaveProperty('refusal');
});

test('the empty rule that Java writes for a lost one does not hold a fix back', () => {
  const html = '<style>@list l0 {a:b} p{color:red}</style><p onclick="x">a</p>';
  const fix = removeAllLosses(html, openParts({}, 'java-dom').policy);
  expect(outcome(html, fix).replace(/ /g, '')).toBe('<style>p{color:red}</style><p>a</p>');
  expect(withoutRuleTraces('*{}<style>* {}\n* {}a *{}*{b:c}</style>')).toBe('*{}<style>a *{}*{b:c}</style>');
});

test('a lost !important leaves its semicolon', () => {
  const html = '<p style="color: red !important; margin: 1px">a</p>';
  const fix = removeAllLosses(html, openParts({}, 'java-dom@1.5.3').policy);
  expect(outcome(html, fix)).toBe('<p style="color: red; margin: 1px">a</p>');
});

test('the search stops at its number of trials, and accounts for every item', () => {
  const items = Array.from({ length: 1000 }, (_, index) => index);
  let trials = 0;
  const faultOf = (some: readonly number[]) => (++trials && some.some((n) => n < 400) ? 'bad' : undefined);
  const { passed, failed } = searchByHalves(items, () => '', faultOf, 10);
  expect(trials).toBe(10);
  expect(passed).toEqual(items.slice(500));
  expect(failed).toHaveLength(500);
});

test('a scan that fails edits nothing', () => {
  expect(removeAllLosses('<div>'.repeat(1001), policy)).toEqual({
    refusal: expect.stringContaining('Nothing was changed'),
  });
});

test('removal works past maxInputSize, and never takes a document past it', () => {
  const { policy } = openParts({ directives: { maxInputSize: 10 } });
  expect(outcome('<font>a</font>', removeAllLosses('<font>a</font>', policy))).toBe('a');
  const refused = { refusal: expect.stringContaining('maxInputSize') };
  expect(removeAllLosses('<g>b</g>', policy)).toMatchObject(refused);
  expect(sanitizeSelection('<font>a</font>', policy, [{ start: 0, end: 6 }])).toEqual(refused);
});

describe('Sanitize Selection', () => {
  /** Selections stand between « and ». */
  function select(marked: string) {
    const html = marked.replace(/[«»]/g, '');
    const selections = [...marked.matchAll(/«(.*?)»/gs)].map(({ 1: text, index }, count) => ({
      start: index - 2 * count,
      end: index - 2 * count + text.length,
    }));
    return outcome(html, sanitizeSelection(html, policy, selections));
  }

  test.each([
    ['<p id=1>a</p>«<p id=2>b</p>»<p id=3>c</p>', '<p id=1>a</p><p>b</p><p id=3>c</p>'],
    ['«<p id=1>»a</p><p id=2>b</p>«<p id=3>»c</p>', '<p>a</p><p id=2>b</p><p>c</p>'],
    ['<p id=1 «lang=2>a</»p>', '<p id=1>a</p>'],
    ['«<font>a»b</font>', 'ab'],
    ['<table><tr>«<td id=1>a</td>»</tr></table>', '<table><tr><td>a</td></tr></table>'],
    ['<style>p { top: 0; «left: 0»; color: red }</style>', '<style>p { top: 0; color: red }</style>'],
    ['<p title="«<script>a</script>»">b</p>', '<p title="<script>a</script>">b</p>'],
  ])('%j', (marked, expected) => expect(select(marked)).toBe(expected));

  test('refuses a part of something that goes as a whole', () => {
    expect(select('<script>«a»</script>')).toMatch(/only a part of "<script>a<\/script>"/);
    expect(select('«<p on»click=a>b</p>')).toMatch(/only a part of "onclick=a"/);
  });

  test('refuses an empty selection', () => expect(select('<font>«»a')).toBe('Nothing is selected.'));
});

test('same content ignores attribute order and whitespace in text and style, and nothing else', () => {
  expect(sameContent('<p id=a style="b: c">d e</p>', '<P style="b:c" id="a">\nde</P>')).toBe(true);
  for (const other of ['<p id="a ">b</p>', '<p id=a></p>b', '<p id=a>b<!----></p>', '<p id=a>B</p>']) {
    expect(sameContent('<p id=a>b</p>', other)).toBe(false);
  }
  expect(sameContent('<template>a</template>', '<template>b</template>')).toBe(false);
});
