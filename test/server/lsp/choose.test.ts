import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withEditor, type Editor } from './editor';
import { configuration, ITALIC, ITALIC_MARKS, POLICY, POLICY_WITH_I, PROJECT } from './fixtures';

const saved = (editor: Editor, name = '.antisamy.json') => readFileSync(editor.path(name), 'utf8');

test("Select Policy lists the workspace's policies and the starters, and writes the choice down", () =>
  withEditor({ files: { 'conf/config.xml': POLICY, 'pom.xml': '<project/>' } }, async (editor) => {
    const uri = editor.uri('a.html');
    await editor.open(uri, ITALIC);
    const choices = await editor.request('antisamy/listPolicies', { uri });
    expect(choices.map(({ builtIn }) => builtIn)).toEqual([false, ...Array(6).fill(true)]);
    expect(choices.filter(({ current }) => current)).toMatchObject([{ id: 'antisamy' }]);

    await editor.request('antisamy/selectPolicy', { uri, id: choices[0].id });
    await editor.request('antisamy/selectMode', { uri, mode: 'java-sax' });
    expect(JSON.parse(saved(editor))).toEqual({ policy: 'conf/config.xml', mode: 'java-sax' });
    expect(await editor.marks(uri)).toEqual(ITALIC_MARKS);
    expect(await editor.status(uri)).toMatchObject({
      policy: { chosen: true },
      mode: 'java-sax',
      modeChosen: true,
    });
  }));

test('a choice goes into the override that decides for the file, and comments stay', () => {
  const text =
    '// ours\n{ "policy": "ebay", "overrides": [{ "files": ["posts/**"], "policy": "slashdot" }] }';
  return withEditor({ files: { '.antisamy.json': text } }, async (editor) => {
    await editor.request('antisamy/selectPolicy', { uri: editor.uri('posts/a.html'), id: 'tinymce' });
    expect(saved(editor).replace(/\s+/g, '')).toBe(text.replace('slashdot', 'tinymce').replace(/\s+/g, ''));
  });
});

test("an open configuration is edited in the editor, and a file with a starter's name is named by its path", () =>
  withEditor({ files: { ...PROJECT, 'antisamy.xml': POLICY_WITH_I } }, async (editor) => {
    await editor.open('.antisamy.json');
    await editor.request('antisamy/selectPolicy', { id: editor.uri('antisamy.xml') });
    expect(JSON.parse(editor.text('.antisamy.json'))).toEqual({ policy: './antisamy.xml' });
    expect(saved(editor)).toBe(PROJECT['.antisamy.json']);

    await editor.change('.antisamy.json', '{ "policy": ');
    expect(await editor.request('antisamy/selectMode', { mode: 'java-dom' })).toHaveProperty('failure');
  }));

test('without a folder, a choice is a user setting and there is no place for a new policy', () =>
  withEditor({ folders: [] }, async (editor) => {
    expect(await editor.request('antisamy/selectPolicy', { id: 'ebay' })).toEqual({
      setting: 'policy',
      value: 'ebay',
    });
    expect(await editor.request('antisamy/newPolicy', { starter: 'ebay' })).toHaveProperty('failure');
  }));

test('New Policy puts a starter to use, and never overwrites', () =>
  withEditor({}, async (editor) => {
    await editor.open('a.html', 'x');
    const { policyUri } = await editor.request('antisamy/newPolicy', { starter: 'slashdot' });
    expect((await editor.status('a.html')).policy).toMatchObject({
      uri: policyUri,
      builtIn: false,
      chosen: true,
    });
    const first = saved(editor, policyUri);
    expect((await editor.request('antisamy/newPolicy', { starter: 'ebay' })).failure).toMatch(/exists/);
    expect(saved(editor, policyUri)).toBe(first);
  }));

test('allowing something under a built-in starter changes a copy of it', () =>
  withEditor({ files: configuration({ policy: 'slashdot' }) }, async (editor) => {
    await editor.open('a.html', '<mark>x</mark>');
    const actions = await editor.codeActions('a.html', '<mark>');
    await editor.runAction(actions.find(({ command }) => command?.command === 'antisamy.copyStarter'));
    expect(await editor.marks('a.html')).toEqual([]);
    expect(saved(editor, JSON.parse(saved(editor)).policy)).toContain('<tag name="mark" action="validate"/>');
  }));
