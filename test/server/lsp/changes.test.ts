import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withEditor } from './editor';
import {
  configuration,
  including,
  ITALIC,
  ITALIC_MARKS,
  NOT_CHECKED,
  POLICY,
  POLICY_WITH_I,
  PROJECT,
  projectWith,
} from './fixtures';

test('an unsaved edit to the policy re-marks documents, until it is discarded', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('a.html', ITALIC);
    await editor.open('policy.xml');
    expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
    await editor.change('policy.xml', POLICY_WITH_I);
    expect(await editor.marks('a.html')).toEqual([]);
    for (const broken of [POLICY.slice(0, 100), '', '<other/>']) {
      await editor.change('policy.xml', broken);
      expect(await editor.marks('a.html')).toEqual(NOT_CHECKED);
    }
    await editor.close('policy.xml');
    expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
  }));

test('so does an edit to an include or to the configuration', () => {
  const files = { ...projectWith(including('base.xml')), 'base.xml': POLICY, 'other.xml': POLICY };
  return withEditor({ files }, async (editor) => {
    await editor.open('a.html', ITALIC);
    expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
    await editor.open('base.xml', POLICY_WITH_I);
    expect(await editor.marks('a.html')).toEqual([]);
    await editor.open('.antisamy.json', '{ "policy": "other.xml" }');
    expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
  });
});

test('a change on disk is noticed with no word from the editor', () =>
  withEditor({ files: PROJECT, bare: true }, async (editor) => {
    await editor.open('a.html', ITALIC);
    expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
    const cleared = editor.next(
      'textDocument/publishDiagnostics',
      ({ diagnostics }) => diagnostics.length === 0,
    );
    editor.write('policy.xml', POLICY_WITH_I);
    expect(await cleared).toMatchObject({ version: 1 });
  }));

test('a policy that is renamed or deleted gives "not checked", and no other stands in', () =>
  withEditor(
    { files: { ...configuration({ policy: 'p/policy.xml' }), 'p/policy.xml': POLICY } },
    async (editor) => {
      await editor.open('a.html', ITALIC);
      expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
      renameSync(editor.path('p'), editor.path('q'));
      expect(await editor.marks('a.html')).toEqual(NOT_CHECKED);
      expect((await editor.status('a.html')).reason).toMatch(/policy\.xml.*no such file/);
      renameSync(editor.path('q'), editor.path('p'));
      expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
      rmSync(editor.path('p/policy.xml'));
      expect(await editor.marks('a.html')).toEqual(NOT_CHECKED);
    },
  ));

test('a policy that is named through a symbolic link is edited where it is open', () =>
  withEditor({ files: { ...PROJECT, ...configuration({ policy: 'link.xml' }) } }, async (editor) => {
    symlinkSync(editor.path('policy.xml'), editor.path('link.xml'));
    await editor.open('policy.xml', `<!-- unsaved -->\n${POLICY}`);
    await editor.open('a.html', ITALIC);
    const actions = await editor.codeActions('a.html', '<i>');
    await editor.runAction(actions.find(({ title }) => title.startsWith('Allow')));
    expect(editor.text('policy.xml')).toContain('<tag name="i"');
    expect(await editor.marks('a.html')).toEqual([]);
  }));

test('a nearer configuration takes over as soon as it exists', () =>
  withEditor({ files: { ...PROJECT, 'sub/own.xml': POLICY_WITH_I } }, async (editor) => {
    await editor.open('sub/a.html', ITALIC);
    expect(await editor.marks('sub/a.html')).toEqual(ITALIC_MARKS);
    editor.write('sub/.antisamy.json', '{ "policy": "own.xml" }');
    expect(await editor.marks('sub/a.html')).toEqual([]);
  }));

test('each workspace folder has its own settings, and documents without a path follow the first', () => {
  const files = { 'one/policy.xml': POLICY, 'two/policy.xml': POLICY_WITH_I, 'three/own.xml': POLICY_WITH_I };
  return withEditor(
    { files, folders: ['one', 'two'], settings: { policy: 'policy.xml' } },
    async (editor) => {
      const names = ['one/a.html', 'untitled:Untitled-1', 'memfs:/a.html', 'three/a.html'];
      for (const name of [...names, 'two/a.html']) await editor.open(name, ITALIC);
      for (const name of names) expect(await editor.marks(name)).toEqual(ITALIC_MARKS);
      expect(await editor.marks('two/a.html')).toEqual([]);

      editor.folderSettings.set(editor.uri('three'), { policy: 'own.xml' });
      const event = { added: [{ name: 'three', uri: editor.uri('three') }], removed: [] };
      await editor.notify('workspace/didChangeWorkspaceFolders', { event });
      expect(await editor.marks('three/a.html')).toEqual([]);
    },
  );
});

test('an editor that cannot be asked for settings may send them', () =>
  withEditor({ bare: true, settings: { policy: 'slashdot' } }, async (editor) => {
    await editor.open('a.html', 'x');
    expect((await editor.status('a.html')).policy.name).toBe('antisamy-slashdot.xml');
    const send = (antisamy: object) =>
      editor.notify('workspace/didChangeConfiguration', { settings: { antisamy } });
    await send({ policy: 'ebay', mode: 'java-sax' });
    expect(await editor.status('a.html')).toMatchObject({
      policy: { name: 'antisamy-ebay.xml' },
      mode: 'java-sax',
    });
    await send({ policy: 7, mode: 'java' });
    expect((await editor.status('a.html')).policy.name).toBe('antisamy-slashdot.xml');
    expect(editor.messages).toEqual([expect.stringContaining('"java" is not a mode')]);
  }));

test('a policy outside the workspace is read only once the workspace is trusted', () => {
  const files = { 'policy.xml': POLICY, 'project/.antisamy.json': '{ "policy": "../policy.xml" }' };
  return withEditor({ files, folders: ['project'], trusted: false }, async (editor) => {
    await editor.open('project/a.html', ITALIC);
    expect((await editor.status('project/a.html')).reason).toContain('not trusted');
    await editor.notify('antisamy/didChangeTrust', { trusted: true });
    expect(await editor.marks('project/a.html')).toEqual(ITALIC_MARKS);
  });
});
