// Just enough of an editor to drive the packed server. It spells URIs as VS Code does, with `c%3A`.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { packed } from './project';

const CAPABILITIES = {
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } },
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } } },
};

function editorOn(connection, root: string) {
  const uri = (name: string) => URI.file(join(root, name)).toString();
  const published = new Map();
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.set(params.uri, params.diagnostics);
  });

  async function diagnostics(name: string) {
    // The server answers this only once the marks are up to date.
    await connection.sendRequest('antisamy/status', { uri: uri(name) });
    return published.get(uri(name)) ?? [];
  }

  return {
    uri,
    open: (name: string, text: string) =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: uri(name), languageId: name.split('.').at(-1), version: 1, text },
      }),
    change: (name: string, version: number, text: string) =>
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri: uri(name), version },
        contentChanges: [{ text }],
      }),
    codes: async (name: string) => (await diagnostics(name)).map(({ code }) => code),
    async fixesOfFirstMark(name: string) {
      const [first] = await diagnostics(name);
      return connection.sendRequest('textDocument/codeAction', {
        textDocument: { uri: uri(name) },
        range: first.range,
        context: { diagnostics: [first] },
      });
    },
  };
}

export async function withEditor(
  root: string,
  settings: object,
  use: (editor: ReturnType<typeof editorOn>) => Promise<void>,
) {
  const server = spawn(process.execPath, [packed('dist/language-server.js'), '--stdio'], {
    timeout: 120_000,
  });
  const exited = once(server, 'exit');
  server.stderr.on('data', (chunk) => console.error(String(chunk)));
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  void exited.then(() => connection.dispose());
  const editor = editorOn(connection, root);
  connection.listen();
  try {
    await connection.sendRequest('initialize', {
      processId: null,
      rootUri: editor.uri('.'),
      capabilities: CAPABILITIES,
      initializationOptions: { settings },
    });
    await connection.sendNotification('initialized', {});
    await use(editor);
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    assert.deepEqual(await exited, [0, null]);
  } finally {
    server.kill();
  }
}
