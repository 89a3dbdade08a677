import { describe, expect, test } from 'vitest';
import { LSP4E, LSP4IJ } from './capabilities';
import { withEditor } from './editor';
import { PROJECT } from './fixtures';

const REMOVE_ALL = 'AntiSamy: Remove All That the Policy Strips';
const SANITIZE = 'AntiSamy: Sanitize Document';
const PAGE = '<P>plain</P>\n<b onclick="go()">bold</b><script>x()</script>';

describe.each(Object.entries({ LSP4IJ, LSP4E }))('%s', (_, capabilities) => {
  const options = { capabilities, files: PROJECT };

  test('reaches Remove All and Sanitize from anywhere in the document, without asking for a kind', () =>
    withEditor(options, async (editor) => {
      await editor.open('page.html', PAGE);
      const [removeAll, sanitize, ...others] = await editor.codeActions('page.html', 'plain');
      expect([removeAll.title, sanitize.title, others]).toEqual([REMOVE_ALL, SANITIZE, []]);
      // LSP4IJ lists as intentions only what is no quick fix, and both run only the commands that the server names.
      expect([removeAll.kind, sanitize.kind]).not.toContain('quickfix');
      expect(editor.capabilities.executeCommandProvider.commands).toContain(sanitize.command.command);

      await editor.runAction(removeAll);
      expect(editor.text('page.html')).toBe('<P>plain</P>\n<b>bold</b>');
      expect(await editor.codeActions('page.html', 'plain')).toEqual([]);

      await editor.change('page.html', `${PAGE} `);
      await expect(editor.runAction(removeAll)).rejects.toThrow(/changed/);
      await editor.runAction(sanitize);
      expect(editor.text('page.html')).toBe('<p>plain</p>\n<b>bold</b> ');
    }));

  test('gets neither on save, nor in a template', () =>
    withEditor(options, async (editor) => {
      const kinds = async (name: string, only?: string[]) =>
        (await editor.codeActions(name, 'plain', only))?.map(({ kind }) => kind) ?? [];
      await editor.open('page.html', PAGE);
      expect(await kinds('page.html', ['source'])).toEqual(['source.fixAll.antisamy']);
      expect(await kinds('page.html', ['source.sanitize.antisamy'])).toEqual(['source.sanitize.antisamy']);
      await editor.open('view.html', `${PAGE}<p th:text="\${name}"></p>`);
      expect((await kinds('view.html')).filter((kind) => kind.startsWith('source'))).toEqual([]);
    }));
});
