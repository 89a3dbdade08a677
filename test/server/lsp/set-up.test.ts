import { readFileSync } from 'node:fs';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { jarWith, pomWith } from '../detect/fixtures';
import { withEditor, type Editor } from './editor';
import { configuration, ITALIC, ITALIC_MARKS, POLICY, PROJECT } from './fixtures';

const TEMPLATE = '<p th:text="${a}"><i>a</i></p>';
const configured = (editor: Editor) => parse(readFileSync(editor.path('.antisamy.json'), 'utf8'));

async function runFix(editor: Editor, name: string, needle: string, title: string) {
  const actions = await editor.codeActions(name, needle);
  await editor.runAction(actions.find((action) => action.title.startsWith(title)));
}

test("Set Up adds what it finds to a configuration, and keeps the user's choices", () =>
  withEditor(
    {
      files: {
        ...pomWith('1.6.8'),
        'p.xml': POLICY,
        'views/a.html': TEMPLATE,
        ...configuration({ policy: 'slashdot', exclude: ['!views/b.html'] }),
      },
    },
    async (editor) => {
      const { detected, summary } = await editor.request('antisamy/detect', { unasked: true });
      expect(summary).toContain('java-dom@1.6.8');
      await editor.request('antisamy/setUp', { detected });
      expect(configured(editor)).toEqual({
        policy: 'slashdot',
        mode: 'java-dom@1.6.8',
        exclude: ['/views/', '!views/b.html'],
      });
      expect(await editor.request('antisamy/detect', { unasked: true })).toHaveProperty('failure');
    },
  ));

test('any editor is told that the build names another version', () =>
  withEditor(
    { bare: true, files: { ...pomWith('1.7.8'), ...configuration({ mode: 'java-dom@1.6.8' }) } },
    async (editor) => {
      const told = editor.next('window/showMessage');
      await editor.open('a.html', ITALIC);
      await told;
      expect(editor.messages).toEqual([expect.stringContaining('pom.xml:2 names AntiSamy 1.7.8')]);
    },
  ));

test('a template gets one hint, whose fixes say whether its folder is content', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('views/a.html', TEMPLATE);
    await editor.open('mail/a.html', TEMPLATE);
    expect(await editor.marks('views/a.html')).toEqual(['template th:text']);
    expect(await editor.request('antisamy/inlinePreview', { uri: editor.uri('views/a.html') })).toBeNull();

    await runFix(editor, 'views/a.html', 'th:text', 'Exclude this folder');
    expect(await editor.marks('views/a.html')).toEqual([]);
    await runFix(editor, 'mail/a.html', 'th:text', 'Check only this folder');
    expect(await editor.marks('mail/a.html')).toEqual(expect.arrayContaining(ITALIC_MARKS));
    expect(configured(editor)).toEqual({ policy: 'policy.xml', exclude: ['/views/'], include: ['/mail/'] });

    await editor.open('news/a.html', ITALIC);
    expect(await editor.status('news/a.html')).toMatchObject({
      state: 'excluded',
      folderFixes: [{ title: 'Check this folder too (news/)' }],
    });
  }));

test('a policy in a jar can be read, and is copied before it is changed', () =>
  withEditor(
    { files: { 'a.jar': jarWith({ 'p.xml': POLICY }), ...configuration({ policy: 'a.jar!/p.xml' }) } },
    async (editor) => {
      await editor.open('a.html', ITALIC);
      const { uri } = (await editor.status('a.html')).policy;
      expect(uri).toMatch(/^antisamy-jar:/);
      expect(await editor.request('antisamy/readJarEntry', { uri })).toEqual({ text: POLICY });

      await runFix(editor, 'a.html', '<i', 'Allow in policy');
      expect([configured(editor).policy, await editor.marks('a.html')]).toEqual(['antisamy-policy.xml', []]);
      expect(editor.messages).toEqual([expect.stringContaining("Your server keeps the jar's policy")]);
    },
  ));
