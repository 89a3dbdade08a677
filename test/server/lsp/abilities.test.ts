import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ErrorCodes } from 'vscode-languageserver';
import { withoutMarkdown } from '../../../server/lsp/plumbing/client-abilities';
import { COMMANDS_ONLY, LITERALS_ONLY } from './capabilities';
import { Editor, withEditor } from './editor';
import { ITALIC, ITALIC_MARKS, POLICY, policyText, PROJECT } from './fixtures';

const files = { ...PROJECT, 'a.html': `<script>a</script>${ITALIC}` };

describe('the workspace folder', () => {
  test.each([
    ['rootUri beside an empty list', (editor) => ({ workspaceFolders: [], rootUri: editor.uri('.') })],
    ['rootUri beside null', (editor) => ({ workspaceFolders: null, rootUri: editor.uri('.') })],
    ['rootPath', (editor) => ({ workspaceFolders: [], rootUri: null, rootPath: editor.root })],
  ])('comes from %s', (_, initialize) =>
    withEditor(
      { files: { 'policy.xml': POLICY }, settings: { policy: 'policy.xml' }, initialize },
      async (editor) => {
        await editor.open('deep/a.html', ITALIC);
        expect(await editor.marks('deep/a.html')).toEqual(ITALIC_MARKS);
      },
    ),
  );
});

test('requests are answered only between initialize and shutdown', async () => {
  const editor = new Editor({ files });
  const codeOf = (method: string, params?: object) =>
    editor.request(method, params).catch(({ code }) => code);
  const initialize = { processId: null, rootUri: null, capabilities: {} };
  expect(await codeOf('antisamy/listProducts', {})).toBe(ErrorCodes.ServerNotInitialized);
  expect(await codeOf('shutdown')).toBe(ErrorCodes.ServerNotInitialized);
  await editor.request('initialize', initialize);
  await editor.notify('initialized', {});
  expect(await codeOf('initialize', initialize)).toBe(ErrorCodes.InvalidRequest);
  await editor.request('shutdown');
  await editor.open('a.html');
  for (const method of [
    'textDocument/hover',
    'antisamy/status',
    'workspace/executeCommand',
    'no/such',
    'shutdown',
  ])
    expect(await codeOf(method, editor.at('a.html', 'a')), method).toBe(ErrorCodes.InvalidRequest);
  const exited = once(editor.process, 'exit');
  await editor.notify('exit');
  expect([(await exited)[0], editor.published.size]).toEqual([0, 0]);
  rmSync(editor.root, { recursive: true });
});

test.each([
  ['any editor', {}, false],
  ['our extension', { initializationOptions: { triggerSuggest: true } }, true],
  ['VS Code', { clientInfo: { name: 'Visual Studio Code' } }, true],
])("VS Code's command to suggest again, for %s", (_, more, sent) =>
  withEditor({ initialize: () => more }, async (editor) => {
    await editor.open('p.xml', '<anti-samy-rules><tag-rules><t');
    const [item] = await editor.request('textDocument/completion', editor.at('p.xml', '><tag-rules><t|'));
    expect([item.label, item.command?.command]).toEqual([
      'tag',
      sent ? 'editor.action.triggerSuggest' : undefined,
    ]);
  }),
);

test.each([false, true])('marks, completions and symbols hold only what was asked for (bare: %s)', (bare) =>
  withEditor({ files, bare, settings: { mode: 'java-sax' } }, async (editor) => {
    await editor.open('a.html');
    const [{ tags, codeDescription, relatedInformation }] = await editor.diagnostics('a.html');
    expect([tags, codeDescription, relatedInformation].map(Boolean)).toEqual([!bare, !bare, !bare]);

    const regexps = '<common-regexps><regexp name="n" value="`[*]"/></common-regexps><directives>';
    await editor.open('p.xml', policyText().replace('<directives>', regexps));
    const ask = (method: string, needle: string) =>
      editor.request(`textDocument/${method}`, editor.at('p.xml', needle));
    const items = await ask('completion', 'name="|formatOutput');
    const symbols = (await ask('documentSymbol', '<')).flatMap((symbol) => symbol.children ?? symbol);
    expect([items, symbols].map((list) => list.some(({ kind }) => kind > 18))).toEqual([!bare, !bare]);
    expect(items.some((item) => item.tags)).toBe(!bare);
    expect((await ask('hover', 'name="|n"')).contents.value).toMatch(
      bare ? /^n, a .*\n\n`\[\*\]\n/ : /^`n`, a /,
    );
  }),
);

test('plain text loses the markup, and code keeps its own', () => {
  expect(withoutMarkdown('**A** [`b`](x) \\* `` `**c**` ``\n\n```text\n\\d`e`\n```')).toBe(
    'A b * `**c**`\n\n\\d`e`',
  );
});

test('an editor without code action literals gets commands that work', () =>
  withEditor({ files, capabilities: COMMANDS_ONLY }, async (editor) => {
    expect(editor.capabilities.codeActionProvider).toBe(true);
    await editor.open('a.html');
    const actions = await editor.codeActions('a.html', '<i>', ['quickfix']);
    expect(actions.map((action) => Object.keys(action).sort())).toEqual(
      Array(3).fill(['arguments', 'command', 'title']),
    );
    await editor.runAction(actions[0]);
    expect(editor.text('a.html')).toBe('<script>a</script>x');
    await editor.runAction((await editor.codeActions('a.html', 'x', ['source.fixAll']))[0]);
    expect([editor.text('a.html'), editor.messages]).toEqual(['x', []]);
  }));

describe('an editor without applyEdit', () => {
  test('is handed the edit of Sanitize, and told why', () =>
    withEditor({ files, bare: true }, async (editor) => {
      await editor.open('a.html');
      const { applied, message, edit } = await editor.command(
        'antisamy.sanitizeDocument',
        editor.uri('a.html'),
      );
      expect([applied, message, editor.appliedEdits]).toEqual([
        false,
        expect.stringContaining('applyEdit'),
        [],
      ]);
      await editor.apply(edit);
      expect(editor.text('a.html')).toBe('x');
    }));

  test('is offered no command that would need it', () =>
    withEditor({ files, capabilities: LITERALS_ONLY }, async (editor) => {
      await editor.open('a.html', '<p>a<h1>b</h1>');
      const actions = await editor.codeActions('a.html', '<h1>');
      expect(actions.map(({ title, command }) => [title, command])).toEqual([
        ['Allow in policy: <h1>', undefined],
      ]);
    }));

  test('keeps its open configuration', () =>
    withEditor({ files, bare: true }, async (editor) => {
      await editor.open('.antisamy.json');
      const { failure } = await editor.request('antisamy/selectMode', { mode: 'java-sax' });
      expect([failure, editor.appliedEdits]).toEqual([expect.stringContaining('applyEdit'), []]);
      expect(readFileSync(editor.path('.antisamy.json'), 'utf8')).toBe(files['.antisamy.json']);
    }));
});

test('XML is not content, even if the editor calls it HTML', () =>
  withEditor({ files }, async (editor) => {
    for (const name of ['pom.xml', 'a.xsd', 'a.ftl']) await editor.open(name, ITALIC, 'html');
    expect([await editor.marks('pom.xml'), await editor.marks('a.xsd')]).toEqual([[], []]);
    expect(await editor.marks('a.ftl')).toEqual(ITALIC_MARKS);
  }));
