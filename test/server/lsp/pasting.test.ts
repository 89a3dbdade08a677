import { expect, test } from 'vitest';
import { looksLikeHtml } from '../../../core/content/looks-like-html';
import { tagRules } from '../../support/policies';
import { withEditor } from './editor';
import { policyText, PROJECT } from './fixtures';

test.each([
  ['<html xmlns:o="urn:schemas-microsoft-com:office:office">', true],
  ['<?xml version="1.0"?>\n<!-- a -->\n<P>a', true],
  ['<meta charset="utf-8"><b id="docs-internal-guid">', true],
  ['Dear <b>reader</b>', true],
  ['<project><p>a</p></project>', false],
  ['const page = <div>a</div>;', false],
  ['a < b', false],
])('whether %j looks like HTML: %s', (text, expected) => expect(looksLikeHtml(text)).toBe(expected));

test('an untitled buffer is checked by what it holds, under the policy that it borrows', () => {
  const files = {
    ...PROJECT,
    'blog/.antisamy.json': '{ "policy": "blog.xml" }',
    'blog/blog.xml': policyText({ tags: tagRules('i') }),
  };
  return withEditor({ files }, async (editor) => {
    async function statusOf(uri, text) {
      await editor.notify('textDocument/didOpen', {
        textDocument: { uri, languageId: 'xml', version: 1, text },
      });
      return editor.request('antisamy/status', { uri });
    }
    const html = '<p><i>a</i><o:p></o:p></p>';
    expect(await statusOf('untitled:Untitled-1', html)).toMatchObject({
      kind: 'content',
      count: 2,
      invisible: 1,
    });
    expect(await statusOf('untitled:Untitled-2', '<project/>')).toMatchObject({ kind: 'other' });
    const scratch = `untitled:Untitled-3.html?${encodeURIComponent(editor.path('blog/a.html'))}`;
    expect(await statusOf(scratch, html)).toMatchObject({ policy: { name: 'blog.xml' } });
  });
});

test('loose text is sanitized under the policy of a file that is not open', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    const clean = (texts, keepsLayout) =>
      editor.request('antisamy/sanitizeTexts', { uri: editor.uri('seed.sql'), texts, keepsLayout });
    expect((await clean(['<P onclick=x>a'], true)).texts).toEqual(['<P>a']);
    expect((await clean(['<P onclick=x>a'], false)).texts).toEqual([expect.stringMatching(/^<p>a<\/p>/)]);
    expect(await clean(['<p>a</p>', 'a'.repeat(1_000_000)], false)).toEqual({
      failure: expect.stringContaining('maxInputSize'),
    });
  }));

test('a preview lists the visible losses first, each at-rule apart and each attribute with its tag', () => {
  const files = { ...PROJECT, 'policy.xml': policyText({ tags: tagRules('style u') }) };
  return withEditor({ files }, async (editor) => {
    await editor.open('a.html', '<style>@page {a:b} @list l0 {a:b}</style><u hidden>a<!--b--><!--c--></u>');
    const { losses } = await editor.request('antisamy/preview', { uri: editor.uri('a.html') });
    const labels = (wanted) => losses.filter(({ visible }) => visible === wanted).map(({ label }) => label);
    expect(losses[0].visible).toBe(true);
    expect(labels(true)).toContain('hidden on <u> removed');
    expect(labels(false)).toEqual(['comment removed', '@page removed', '@list removed']);
  });
});
