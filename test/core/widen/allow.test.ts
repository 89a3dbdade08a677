import { describe, expect, test } from 'vitest';
import { allowInPolicy } from '../../../core/widen/allow';
import { isLoss } from '../../../core/judge/finding';
import type { Mode } from '../../../core/mode';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { dedent } from '../../support/carets';
import { ANTISAMY_MODES } from '../../support/modes';
import { attributeRule, literalList, policyXml, tagRules, type PolicyParts } from '../../support/policies';
import { open, PARTS, property } from '../content/fixtures';

/** Allows the first loss in `html`, and gives the files after that or the reason for refusing. */
function allow(html: string, files: Record<string, string>, mode?: Mode) {
  const { sources, policy } = open(files, mode);
  const allowance = allowInPolicy(sources, scan(html, policy).findings.find(isLoss)!);
  if ('refusal' in allowance) return { refusal: allowance.refusal, files, loses: () => true };
  const edited = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      applyEdits(
        text,
        allowance.edits.filter(({ file }) => file === name),
      ),
    ]),
  );
  const loses = (other: string) => scan(other, open(edited, mode).policy).findings.some(isLoss);
  return { allows: allowance.allows, files: edited, loses };
}

const allowUnder = (html: string, parts: PolicyParts = {}, mode?: Mode) =>
  allow(html, { 'policy.xml': policyXml({ ...PARTS, ...parts }) }, mode);

describe.each(ANTISAMY_MODES)('in %s mode it keeps the one thing, and not its neighbour', (mode) => {
  test.each([
    ['<mark>a</mark>', '<ins>a</ins>'],
    ['<font>a</font>', '<font color=red>a</font>'],
    ['<g>a</g>', '<g id=a>a</g>'],
    ['<a target=_BLANK>a</a>', '<a target=_top>a</a>'],
    ['<a target=_blank>a</a>', '<p target=_blank>a</p>'],
    ['<p hidden>a</p>', '<p hidden=x>a</p>'],
    ['<p lang="é&quot;&lt;&#10;😀">a</p>', '<p lang="é">a</p>'],
    ['<a href="tel:1.*">a</a>', '<a href="tel:12">a</a>'],
    ['<a href="">a</a>', '<a href=" ">a</a>'],
    ['<img src="cid:1">', '<img src="cid:2">'],
    ['<p style="top: 10PX">a</p>', '<p style="top: 11px">a</p>'],
    ['<style>b, p.a1 { color: red }</style>', '<style>p.a2 { color: red }</style>'],
    ['<p style="color: #FFF">a</p>', '<p style="color: #000">a</p>'],
    ['<p style="margin: 1px auto 0.0001pt">a</p>', '<p style="margin: 0.0002pt">a</p>'],
    [`<p style="font: 1px/2px 'A B', serif !important">a</p>`, '<p style="font: 3px">a</p>'],
    [
      '<style>@media print and (max-width: 9px) { p { color: red } }</style>',
      '<style>@media tv { p { color: red } }</style>',
    ],
    [
      '<style>@media (color) { p { color: red } }</style>',
      '<style>@media (color: 8) { p { color: red } }</style>',
    ],
  ])('%s', (html, neighbour) => {
    const { refusal, loses } = allowUnder(html, {}, mode);
    expect(refusal).toBeUndefined();
    expect([loses(html), loses(neighbour)]).toEqual([false, true]);
  });
});

describe('a shared attribute', () => {
  const common = `<attribute name="align" onInvalid="filterTag">${literalList('left')}</attribute>`;
  const reference = '<attribute name="align"/>';

  test.each([
    ['common', { common, global: '', tags: tagRules('p div', 'validate', reference) }],
    ['global', { common, global: reference, tags: tagRules('p div') }],
  ])('that is %s gets the value on this tag only, and keeps its other values and onInvalid', (_, parts) => {
    const { loses, files } = allowUnder('<p align=top>a</p>', parts);
    expect(['<p align=top>a', '<p align=left>a', '<div align=top>a'].map(loses)).toEqual([
      false,
      false,
      true,
    ]);
    expect(scan('<p align=x>a</p>', open(files).policy).cleanHtml.trim()).toBe('a');
  });

  test('that only this tag uses gets the value where it is defined', () => {
    const { files } = allowUnder('<p align=top>a</p>', {
      common,
      global: '',
      tags: tagRules('p', 'validate', reference),
    });
    expect(files['policy.xml']).toContain(
      `onInvalid="filterTag">${literalList('left top')}</attribute></common-attributes>`,
    );
  });

  test('is left alone in Java modes when later tags depend on its onInvalid', () => {
    const tags =
      tagRules('p', 'validate', '<attribute name="align" onInvalid="removeTag"/>') +
      tagRules('b', 'validate', reference);
    expect(allowUnder('<p align=top>a</p>', { common, global: '', tags }, 'java-dom').refusal).toMatch(
      /later tags/,
    );
  });
});

test.each<[string, PolicyParts, Mode?]>([
  ['<p style="color: red">a</p>', { global: '' }],
  ['<p style="color: red">a</p>', { global: '', common: '' }],
  ['<b lang=a>a</b>', { tags: tagRules('b', 'truncate') }],
  ['<b title=a>a</b>', { tags: tagRules('b', 'truncate') }],
  ['<p><b>a</b>a</p>', { tags: tagRules('p', 'truncate') + tagRules('b') }, 'java-dom'],
  ['<ins>a</ins>', { encode: '<tag>ins</tag>' }],
  ['<ins>a</ins>', { directives: { onUnknownTag: 'encode' } }],
  ['<b></b><br>', {}, 'java-dom@1.7.8'],
  ['<g></g>', {}, 'java-dom@1.7.8'],
  ['<b></b>', { allowedEmpty: 'br', requireClosing: 'a' }, 'java-dom'],
])('it keeps %s under %j', (html, parts, mode) => {
  const { files } = allowUnder(html, parts, mode);
  expect(scan(html, open(files, mode).policy).findings).toEqual([]);
});

test("the edit follows the file's indentation, quotes and line ends", () => {
  const file = (...lines: string[]) =>
    dedent(`
      <anti-samy-rules>
      \t<tag-rules>
      ${lines.map((line) => `\t\t${line}`).join('\n      ')}
      \t</tag-rules>
      </anti-samy-rules>`).replaceAll('\n', '\r\n');
  const link = "<tag name='a' action='validate' />";
  const files = { 'policy.xml': file(link) };
  expect(allow('<mark>a</mark>', files).files['policy.xml']).toBe(
    file(link, "<tag name='mark' action='validate' />"),
  );
  expect(allow('<a target=_blank>a</a>', files).files['policy.xml']).toBe(
    file(
      "<tag name='a' action='validate'>",
      "\t<attribute name='target'>",
      '\t\t<literal-list>',
      "\t\t\t<literal value='_blank' />",
      '\t\t</literal-list>',
      '\t</attribute>',
      '</tag>',
    ),
  );
});

describe('with an include', () => {
  const main = (parts: PolicyParts) =>
    policyXml(parts).replace('<directives>', '<include href="base.xml"/>$&');
  const files = { 'policy.xml': main({}), 'base.xml': policyXml(PARTS) };
  const changed = (html: string) =>
    Object.entries(allow(html, files).files).flatMap(([name, text]) =>
      Object.values(files).includes(text) ? [] : name,
    );

  test('a rule changes where it stands, and a new one goes to the main file', () => {
    expect(changed('<a target=_blank>a</a>')).toEqual(['base.xml']);
    expect(changed('<p style="color: green">a</p>')).toEqual(['base.xml']);
    expect(changed('<mark>a</mark>')).toEqual(['policy.xml']);
  });

  test('a regexp that the included file cannot name is written out', () => {
    const { loses } = allow('<p id=a1>a</p>', {
      ...files,
      'policy.xml': main({
        regexps: '<regexp name="word" value="[a-z]+"/>',
        common: '<attribute name="id"><regexp-list><regexp name="word"/></regexp-list></attribute>',
        global: '<attribute name="id"/>',
      }),
    });
    expect(['<p id=a1>a', '<p id=b>a', '<b id=a1>a'].map(loses)).toEqual([false, false, true]);
  });
});

test.each<[string, RegExp, PolicyParts?]>([
  ['<script>a</script>', /script/],
  ['<iframe></iframe>', /script/],
  ['<svg></svg>', /script/],
  ['<noscript>a</noscript>', /script/],
  ['<p ONCLICK=a>a</p>', /script/],
  ['<p ng-init=a>a</p>', /script/],
  ['<a href=" java&#9;script:a">a</a>', /script/],
  ['<a href="data:text/html,a">a</a>', /script/],
  ['<a ping="/a javascript:b">a</a>', /script/],
  ['<iframe src="/a"></iframe>', /script/, { tags: tagRules('iframe') }],
  ['<p style="behavior: url(/a)">a</p>', /script/],
  ['<p style="top: expression(a)">a</p>', /script/],
  ['<p style="top: url(\'java\\73 cript:a\')">a</p>', /escape/],
  ['<b>a</b>', /onclick/, { tags: tagRules('b', 'filter', attributeRule('onclick')) }],
  ['<area>', /href/, { common: attributeRule('href'), global: '<attribute name="href"/>' }],
  ['<p style="color: red">a</p>', /background/, { global: '', css: property('background', '.*') }],
  ['<style>p {}</style>', /selector regexps/, { regexps: '', tags: '' }],
  ['if(a<b,"c">d', /not the name of a tag/],
  [`<p lang="${'a'.repeat(600)}">a</p>`, /too long/],
  ['<p lang="\u0001">a</p>', /XML cannot hold/],
  ['<!-- a -->', /preserveComments/],
  ['<td>a', /no rule/],
  ['<table><td>a', /allow that first/, { tags: tagRules('table') }],
])('it is not offered for %s', (html, reason, parts) => {
  expect(allowUnder(html, parts).refusal).toMatch(reason);
});
