import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';

/** The codes of the marks that the installed language server puts on a document. */
export async function marksFromServer(folder: string, text: string) {
  const bin = join(folder, 'node_modules/.bin/antisamy-language-server');
  const server = spawn(bin, ['--stdio'], {
    cwd: folder,
    stdio: ['pipe', 'pipe', 'inherit'],
    timeout: 60_000,
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uri = pathToFileURL(join(folder, 'open.html')).href;

  async function open() {
    await connection.sendRequest('initialize', {
      processId: null,
      rootUri: pathToFileURL(folder).href,
      capabilities: {},
    });
    await connection.sendNotification('initialized', {});
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'html', version: 1, text },
    });
  }

  try {
    return await new Promise((resolve, reject) => {
      server
        .on('error', reject)
        .on('exit', () => reject(new Error('The server ended before it marked the document.')));
      connection.onNotification('textDocument/publishDiagnostics', (published: PublishDiagnosticsParams) => {
        if (published.uri === uri) resolve(published.diagnostics.map(({ code }) => code));
      });
      connection.listen();
      open().catch(reject);
    });
  } finally {
    connection.dispose();
    server.kill();
  }
}
