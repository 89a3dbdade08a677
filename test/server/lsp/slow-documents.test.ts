import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attributeRule, tagRules } from '../../support/policies';
import { withEditor } from './editor';
import { ITALIC, ITALIC_MARKS, NOT_CHECKED, policyText, projectWith } from './fixtures';

const roomy = (tags = '') => policyText({ directives: { maxInputSize: 1e6 }, tags });
const LARGE = 'x'.repeat(300_000);
const TROUBLED = {
  files: projectWith(roomy(tagRules('a', 'validate', attributeRule('title', '(a+)+\\1b')))),
  nodeArguments: ['--require', join(__dirname, 'troubled-worker.cjs')],
};

test('a scan that never ends holds up no other document, and a newer edit cancels it', () =>
  withEditor(TROUBLED, async (editor) => {
    await editor.open('stuck.html', `hang${LARGE}`);
    const hover = editor
      .request('textDocument/hover', editor.at('stuck.html', 'hang'))
      .catch(({ code }) => code);
    await editor.open('small.html', ITALIC);
    await editor.open('large.html', ITALIC + LARGE);
    expect(await editor.marks('small.html')).toEqual(ITALIC_MARKS);
    expect(await editor.marks('large.html')).toEqual(ITALIC_MARKS);
    expect(editor.published.has(editor.uri('stuck.html'))).toBe(false);

    await editor.change('stuck.html', ITALIC + LARGE);
    expect(await editor.marks('stuck.html')).toEqual(ITALIC_MARKS);
    const CONTENT_MODIFIED = -32801;
    expect(await hover).toBe(CONTENT_MODIFIED);
  }));

test('a small document with a slow regexp moves to a worker, and a crash there costs only that check', () =>
  withEditor(TROUBLED, async (editor) => {
    const slow = `<a title="${'a'.repeat(50)}">x</a>`;
    await editor.open('a.html', `crash ${slow}`);
    expect(await editor.marks('a.html')).toEqual(NOT_CHECKED);
    expect(editor.loggedErrors.splice(0)).toEqual([expect.stringContaining('a crash on purpose')]);

    await editor.change('a.html', slow);
    expect(await editor.diagnostics('a.html')).toMatchObject([{ code: 'regexp-timeout' }]);
  }));

test('a worker sees unsaved and saved changes to the policy, and answers every feature', () =>
  withEditor({ files: projectWith(roomy()) }, async (editor) => {
    await editor.open('a.html', ITALIC + LARGE);
    expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
    editor.write('policy.xml', roomy(tagRules('i')));
    expect(await editor.marks('a.html')).toEqual([]);
    await editor.open('policy.xml', roomy());
    expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);

    expect(
      (await editor.request('textDocument/hover', editor.at('a.html', '<|i>'))).contents.value,
    ).toContain('policy');
    await editor.runAction(
      (await editor.codeActions('a.html', '<i>')).find(({ title }) => title.startsWith('Allow')),
    );
    expect(await editor.marks('a.html')).toEqual([]);
  }));
