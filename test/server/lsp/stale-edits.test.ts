import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMANDS_ONLY, WITHOUT_APPLY_EDIT, WITHOUT_RESOLVE, WITHOUT_VERSIONS } from './capabilities';
import { withEditor, type Editor } from './editor';
import { configuration, including, ITALIC, ITALIC_MARKS, POLICY, POLICY_WITH_I, PROJECT } from './fixtures';

const files = { ...PROJECT, 'a.html': ITALIC };
const MOVED = `\n\n\n${POLICY}`;

async function offered(editor: Editor, title: RegExp) {
  return (await editor.codeActions('a.html', '<i>')).find((action) => title.test(action.title));
}

const runStale = (editor: Editor, action) =>
  editor.runAction(action).catch(({ message }) => expect(message).toContain('changed'));

describe.each([
  ['an editor that can do everything', {}],
  ['one that ignores versions', { initialize: () => ({ initializationOptions: { fixesAsCommands: true } }) }],
  ['one without documentChanges', { capabilities: WITHOUT_VERSIONS }],
  ['one without resolve', { capabilities: WITHOUT_RESOLVE }],
  ['one without applyEdit', { capabilities: WITHOUT_APPLY_EDIT }],
  ['one with commands only', { capabilities: COMMANDS_ONLY }],
])('in %s', (_, options) => {
  test('a fix is refused once its file has changed, in the editor or on disk', () =>
    withEditor({ files, ...options }, async (editor) => {
      await editor.open('a.html');
      const changes = [
        () => editor.write('policy.xml', MOVED),
        () => editor.open('policy.xml', `\n${MOVED}`),
        () => editor.change('policy.xml', MOVED),
      ];
      for (const change of changes) {
        const allow = await offered(editor, /^Allow/);
        await change();
        await runStale(editor, allow);
      }
      const remove = await offered(editor, /^Remove/);
      await editor.change('a.html', `<u>y</u>${ITALIC}`);
      await runStale(editor, remove);
      expect(editor.appliedEdits).toEqual([]);

      await editor.runAction(await offered(editor, /^Allow/));
      expect(await editor.marks('a.html')).toEqual(['tag-not-allowed <u>', 'tag-not-allowed </u>']);
    }));
});

test('a reopened document is not taken for the one that had its version', () =>
  withEditor({ files }, async (editor) => {
    await editor.open('a.html');
    const remove = await offered(editor, /^Remove/);
    await editor.close('a.html');
    await editor.open('a.html', '<u>y</u>');
    await runStale(editor, remove);
    expect(editor.text('a.html')).toBe('<u>y</u>');
  }));

test("an edit for one starter is not made in another's copy", () =>
  withEditor({ files: configuration({ policy: 'slashdot' }) }, async (editor) => {
    await editor.open('a.html', '<mark>a</mark>');
    const [, allow] = await editor.codeActions('a.html', '<mark>');
    editor.write('.antisamy.json', '{ "policy": "tinymce" }');
    const result = await editor.command(allow.command.command, ...allow.command.arguments);
    expect(result).toMatchObject({ applied: false, message: expect.stringContaining('changed') });
    expect((await editor.status('a.html')).policy.builtIn).toBe(true);
  }));

describe('a file that the editor knows by another path', () => {
  const link = (editor: Editor) => symlinkSync(editor.path('real'), editor.path('link'), 'junction');
  const project = {
    ...configuration({ policy: 'real/policy.xml' }),
    'real/policy.xml': POLICY,
    'a.html': ITALIC,
  };

  test('counts with its unsaved text, and gets its marks and edits', () =>
    withEditor({ files: project }, async (editor) => {
      link(editor);
      await editor.open('a.html');
      await editor.open('link/policy.xml', MOVED.replace('action="remove"', 'action="remov"'));
      expect(await editor.marks('link/policy.xml')).toEqual(['unknown-action remov']);
      await editor.runAction((await editor.codeActions('link/policy.xml', 'remov"'))[0]);
      expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
      expect((await editor.status('a.html')).policy.uri).toBe(editor.uri('link/policy.xml'));
      await editor.runAction(await offered(editor, /^Allow/));
      expect(await editor.marks('a.html')).toEqual([]);
      expect([...editor.documents.keys()]).toEqual(
        ['a.html', 'link/policy.xml'].map((name) => editor.uri(name)),
      );
    }));

  test('loses the marks that it had while closed', () =>
    withEditor({ files: { 'real/base.xml': POLICY.replace('"remove"', '"remov"') } }, async (editor) => {
      link(editor);
      await editor.open('main.xml', including('real/base.xml'));
      await editor.status('main.xml');
      expect(editor.published.get(editor.uri('real/base.xml'))).not.toEqual([]);
      await editor.open('link/base.xml');
      expect(await editor.marks('link/base.xml')).toContain('unknown-action remov');
      expect(editor.published.get(editor.uri('real/base.xml'))).toEqual([]);
    }));
});

test('a change counts under any spelling of the URI, and answers use the one that was opened', () =>
  withEditor({ files }, async (editor) => {
    const uri = editor.uri('policy.xml').replace('policy.xml', '%70olicy.xml');
    await editor.open('a.html');
    await editor.notify('textDocument/didOpen', {
      textDocument: { uri, languageId: 'xml', version: 1, text: POLICY },
    });
    expect((await editor.status('a.html')).policy.uri).toBe(uri);
    expect((await offered(editor, /^Allow/)).edit.documentChanges[0].textDocument).toEqual({
      uri,
      version: 1,
    });
    await editor.notify('textDocument/didChange', {
      textDocument: { uri: editor.uri('policy.xml'), version: 2 },
      contentChanges: [{ text: POLICY_WITH_I }],
    });
    expect(await editor.marks('a.html')).toEqual([]);
  }));
