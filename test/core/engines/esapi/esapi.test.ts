import { describe, expect, test } from 'vitest';
import { removeAllLosses } from '../../../../core/content/fixes/remove';
import { antiSamyOf } from '../../../../core/engines/esapi/versions';
import { scan } from '../../../../core/scan';
import { applyEdits } from '../../../../core/text/span';
import { attributeRule, policyOf, tagRules } from '../../../support/policies';

const tags = tagRules('a b', 'validate', attributeRule('title')) + tagRules('script', 'remove');
const policyIn = (mode = 'esapi') => policyOf({ directives: { omitDoctypeDeclaration: true }, tags }, mode);
const marks = (html, mode?) =>
  scan(html, policyIn(mode)).findings.map(({ code, start, end }) => `${code} ${html.slice(start, end)}`);

describe('decoding', () => {
  test.each([
    ['C:\\new\\table', 'C: ew able', ['\\n', '\\t']],
    [' 100%ab ', '100«', ['%ab']],
    ['&lt;b&gt;x&lt;/b&gt;', '<b>x</b>', ['&lt;', '&lt;']],
    ['<a title="?a&copy=1">x</a>', '<a title="?a©=1">x</a>', ['&copy']],
    ['&EACUTE; &Piv;', 'é Πv;', ['&EACUTE;', '&Pi']],
    ['a &amp; b &lt; &eacute;', 'a &amp; b &lt; é', []],
  ])('%s', (html, clean, marked) => {
    expect(scan(html, policyIn())).toMatchObject({ cleanHtml: clean, hasErrors: false });
    expect(marks(html)).toEqual(marked.map((escape) => `escape-decoded ${escape}`));
  });

  test('findings and details stand at their place in the source', () => {
    const html = '&eacute;&eacute;<b id=a>x</b>&lt;script&gt;y&lt;/script&gt;';
    expect(marks(html)).toEqual(['attribute-not-allowed id=a', 'tag-removed &lt;script&gt;y&lt;/script&gt;']);
    const { details, findings } = scan(html, policyIn(), { details: true });
    expect(details.kept.map(({ start, end }) => html.slice(start, end))).toEqual(['<b id=a>', '</b>']);
    expect(findings[1].message).toMatch(/^ESAPI decodes this to a tag/);
  });

  test('removal writes an escape as what it becomes', () => {
    const html = 'a%41<u>b</u>';
    expect(applyEdits(html, removeAllLosses(html, policyIn()).edits)).toBe('aAb');
  });
});

describe('errors', () => {
  test.each([
    ['a%20b &amp; c', '%20'],
    ['&amp;lt;b', '&amp;lt;'],
    ['a\\\\n', '\\\\n'],
  ])('%s throws', (html, cause) => {
    expect(marks(html)).toEqual([`java-would-throw ${cause}`]);
    expect(scan(html, policyIn()).hasErrors).toBe(true);
  });

  test('empty input is refused, and blank input is not', () => {
    expect(['', ' '].map((html) => scan(html, policyIn()).hasErrors)).toEqual([true, false]);
  });
});

test('releases differ', () => {
  const clean = (html, version) => scan(html, policyIn(`esapi@${version}`)).cleanHtml;
  expect(['2.1.0.1', '2.2.2.0', '2.2.3.0'].map((version) => clean('\\q\\x41', version))).toEqual([
    '\\q\\x41',
    'qA',
    '\\qA',
  ]);
  const policies = ['esapi@2.2.0.0', 'esapi@2.2.1.0'].map(policyIn);
  expect(policies.map((policy) => scan('<u>x</u>', policy).hasErrors)).toEqual([false, true]);
  expect(policies.map(({ traits }) => traits.onErrors)).toEqual([undefined, 'reject']);
  expect(antiSamyOf('2.2.3.1')).toBe('1.6.3');
});
