// Each expected output is what Java AntiSamy 1.7.8 gave, but for `<i/>`, which we write `<i></i>`.
import { describe, expect, test } from 'vitest';
import { scan } from '../../../../core/scan';
import { attributeRule, literalList, tagRules, type PolicyParts } from '../../../support/policies';
import { ANY_ELEMENT_SELECTOR, checkHtml, clean, cssProperty, javaPolicy } from '../../judge/support';

const NAMES = ['id', 'title', 'rel', 'target', 'checked', 'style'];
const onInvalid = (action: string) =>
  `<attribute name="${action}" onInvalid="${action}">${literalList('ok')}</attribute>`;

const parts = (directives: PolicyParts['directives'] = {}): PolicyParts => ({
  directives,
  regexps: ANY_ELEMENT_SELECTOR,
  common: NAMES.map((name) => attributeRule(name)).join(''),
  global: NAMES.map((name) => `<attribute name="${name}"/>`).join(''),
  tags:
    tagRules(
      'a b i p div br pre font table tbody tr td html head body svg select option input form style textarea h1 h2',
    ) +
    tagRules('rm', 'remove') +
    tagRules('fl', 'filter') +
    tagRules('en', 'encode') +
    tagRules('tc', 'truncate') +
    tagRules('v', 'validate', ['removeTag', 'filterTag', 'encodeTag'].map(onInvalid).join('')),
  css: cssProperty('c'),
});

type Case = [html: string, dom: string, sax?: string];

function agree(cases: Case[], directives?: PolicyParts['directives']) {
  test.each(cases.map(([html, dom, sax = dom]) => ({ html, dom, sax })))('$html', ({ html, dom, sax }) => {
    expect(clean(javaPolicy('java-dom', parts(directives)), html)).toBe(dom);
    expect(clean(javaPolicy('java-sax', parts(directives)), html)).toBe(sax);
  });
}

describe('parsing', () =>
  agree([
    ['<b><i>x</b>y</i>z', '<b><i>x</i></b><i>y</i>z'],
    ['<p><b>x</p>y</b>z', '<p><b>x</b></p>yz'],
    ['<b><font id=1>x</b>y', '<b><font id="1">x</font></b><font>y</font>'],
    ['<h1>a<h2>b</h1>c</h2>d', '<h1>a</h1><h2>bc</h2>d'],
    ['<table>a<td>b</td>c</table>', '<table>a<tbody><tr><td>b</td>c</tr></tbody></table>'],
    ['<td>a</td>', 'a'],
    ['<!DOCTYPE x [<!ENTITY a>]>b', 'b'],
    ['<form><div></form>a', '<form><div>a</div></form>'],
    ['<body>a</body>b<body id=2>c', '<html><head></head><body>abc</body></html>'],
    ['<select>a<b>c</b><option>d</select>', '<select>ac<option>d</option></select>'],
    ['<![CDATA[a<b>c]]>d', 'a&lt;bc]]&gt;d'],
    ['<textarea>a</textarea >b</textarea>c', '<textarea>a&lt;/textarea &gt;b</textarea>c'],
    ['<b id=x / title=y>a', '<b id="x">a</b>'],
    ['<textarea>a<', '<textarea>a&lt;\ufffd</textarea>'],
    ['\u0001', '', '&#x1;'],
    ['<textarea><&lt;</textarea>', '<textarea>&lt;&amp;lt;</textarea>'],
    ['cut & copy &#xD83D;', 'cut ©y \ufffdxD83D;'],
  ]));

describe('actions and empty elements', () =>
  agree([
    ['<b><rm>x</rm></b>1', '1', '<b></b>1'],
    ['<b><!--c--></b>1', '<b></b>1'],
    ['<div>x<fl><b><!--c--></b></fl></div>', '<div>x</div>', '<div>x<b></b></div>'],
    ['<tc id=1>a<b>b</b>c</tc>', '<tc>ac</tc>', '<tc>a<b>b</b>c</tc>'],
    ['<en id="a.b">x</en>', '&lt;en id=&quot;a&amp;#46;b&quot;&gt;x&lt;/en&gt;', '&lt;en&gt;x&lt;/en&gt;'],
    ['<v removeTag=x filterTag=x>a</v>', 'a', ''],
    ['<v encodeTag=x>a</v>', '&lt;v encodetag=&quot;x&quot;&gt;a&lt;/v&gt;', '<v>a</v>'],
    ['<style> </style>1', '<style>/* */</style>1', '1'],
    [
      '<fl><b style="c:a l(g)">x</b></fl>',
      '<b style="c: a l(g, ,, a, a);">x</b>',
      '<b style="c: a l(g, a);">x</b>',
    ],
  ]));

describe('attributes', () =>
  agree([
    ['<b title=t id=1>x</b>', '<b id="1" title="t">x</b>', '<b title="t" id="1">x</b>'],
    ['<b id=1 id=2 title=a title=b>x', '<b id="2" title="b">x</b>', '<b id="1" id="2" title="b">x</b>'],
    ['<input checked=x>', '<input checked/>'],
  ]));

describe('nofollowAnchors', () =>
  agree(
    [
      [
        '<a rel=me id=1>b</a>',
        '<a id="1" rel="me nofollow">b</a>',
        '<a rel="me" id="1" rel="me nofollow">b</a>',
      ],
    ],
    { nofollowAnchors: true },
  ));

describe('preserveComments', () =>
  agree(
    [
      ['<!--a-->x<b>y</b><!--b-->z', 'x<!--a--><b>y</b>z', 'x<!--a--><b>y</b>z<!--b-->'],
      ['<p>x<rm><!--a--></rm></p>', '<p>x</p>', '<p>x<!--a--></p>'],
    ],
    { preserveComments: true },
  ));

describe('formatOutput', () =>
  agree(
    [
      ['Read <b>this</b>. Then <i>that</i>!', 'Read <b>this</b>\n. Then <i>that</i>\n!'],
      ['<div><p>x</p><pre>a\nb</pre><br></div>\n', '<div>\n  <p>x</p>\n  <pre>a\nb</pre>\n  <br/>\n</div>\n'],
      ['<p>a<a>1</a> <a>2</a></p>', '<p>a<a>1</a><a>2</a></p>', '<p>a<a>1</a> <a>2</a></p>'],
      ['word '.repeat(16), `${'word '.repeat(13)}word\nword word`],
    ],
    { formatOutput: true },
  ));

describe('what Java does wrong is marked at the spot', () => {
  const [dom, sax] = [
    javaPolicy('java-dom', parts()),
    javaPolicy('java-sax', parts({ nofollowAnchors: true })),
  ];

  test('a self-closed element', () => {
    expect(clean(dom, '<textarea></textarea>a')).toBe('<textarea></textarea>a');
    checkHtml(
      dom,
      `
      <textarea></textarea><br>
      ^^^^^^^^^^ java-self-closes
    `,
    );
  });

  test('garbled text and a second rel', () => {
    checkHtml(
      sax,
      `
      <a rel=me>cut & copy & paste</a>
         ^^^^^^ java-repeats-rel
                    ^^^^^^ java-garbles-text
    `,
    );
  });

  test('an encoded tag that loses all its content makes the DOM scanner throw', () => {
    checkHtml(
      dom,
      `
      <en><rm>x</rm></en>
      ^^^^^^^^^^^^^^^^^^^ java-would-throw
    `,
    );
  });

  test('a truncated stylesheet stays as written only if it loses nothing', () => {
    const policy = javaPolicy('java-sax', { ...parts(), tags: tagRules('style', 'truncate') });
    expect(clean(policy, '<style>p{c:1}</style>')).toBe('<style>p{c:1}</style>');
    expect(clean(policy, '<style>p{d:1}</style>')).toBe('<style>p {\n}\n</style>');
  });

  test('content nested over 250 deep makes the DOM scanner throw', () => {
    const codes = (depth: number) => scan(`${'<b>'.repeat(depth)}x`, dom).findings.map(({ code }) => code);
    expect(codes(249)).toEqual([]);
    expect(codes(250)).toContain('java-would-throw');
  });

  test('an element that is emptied is marked on its tags, beside the loss that emptied it', () => {
    checkHtml(
      dom,
      `
      <b x><rm>x</rm></b><i></i>
      ^^^^^ empty-element-removed
           ^^^^^^^^^^ tag-removed
                     ^^^^ empty-element-removed
                         ^^^^^^^ empty-element-removed
    `,
    );
  });

  test('a link whose added rel only the second scan refuses', () => {
    const tags =
      tagRules('fl', 'filter') + tagRules('a', 'validate', attributeRule('rel', 'me', 'filterTag'));
    const policy = javaPolicy('java-dom', { directives: { nofollowAnchors: true }, tags });
    expect(clean(policy, '<a>1</a><fl><a>2</a></fl>')).toBe('<a rel="nofollow">1</a>2');
    checkHtml(
      policy,
      `
      <fl><a>2</a>
      ^^^^ tag-filtered
          ^^^ attribute-value-not-allowed
              ^^^^ attribute-value-not-allowed
    `,
    );
  });

  test('a declaration that only the second scan refuses', () => {
    const policy = javaPolicy('java-dom', {
      ...parts(),
      css: cssProperty('c', 'a|l\\(g, a\\)') + cssProperty('d'),
    });
    checkHtml(
      policy,
      `
      <fl><b style="d:1;c:a l(g);d:2">x</b>
      ^^^^ tag-filtered
                        ^^^^^^^^^ css-value-not-allowed
    `,
    );
  });
});
