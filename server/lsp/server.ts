// Connects to the editor. What the server does is in the files that this one lists.
import { setFlagsFromString } from 'node:v8';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createConnection, type Connection } from 'vscode-languageserver/node';
import { version } from '../../package.json';
import { capabilitiesFor } from './capabilities';
import { followChanges } from './changes';
import { answerCommands } from './commands';
import { LanguageServer } from './language-server';
import { Lifecycle } from './lifecycle';
import { answerCustomRequests } from './requests/custom';
import { answerStandardRequests } from './requests/standard';

const USAGE = `Usage: antisamy-language-server --stdio

An editor starts this program and speaks the Language Server Protocol to it.`;
const TRANSPORT = /^--(stdio|node-ipc|socket|pipe)\b/;

export function serveEditor(workerScript: string): void {
  const flags = process.argv.slice(2);
  if (flags.some((flag) => TRANSPORT.test(flag))) listen(workerScript);
  else if (flags.includes('--version')) console.log(version);
  else if (flags.includes('--help')) console.log(USAGE);
  else {
    console.error(USAGE);
    process.exitCode = 2;
  }
}

/** The library's own store goes by a URI's spelling, and would miss a change sent under another. */
function followDocuments(connection: Connection, server: LanguageServer): void {
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
    server.documentChanged(TextDocument.create(uri, languageId, version, text)),
  );
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const open = server.session.find(uri);
    if (open) server.documentChanged(TextDocument.update(open.sent, contentChanges, version));
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    const open = server.session.find(uri);
    if (open) server.documentClosed(open.document.uri);
  });
  connection.onDidSaveTextDocument(() => server.lookAtDisk());
}

function listen(workerScript: string): void {
  // Each edit to a policy leaves its last tree behind, and V8 would let the heap grow fourfold before collecting.
  setFlagsFromString('--heap-growing-percent=50');
  const lifecycle = new Lifecycle();
  const connection = createConnection({ messageStrategy: lifecycle });
  lifecycle.answerOn(connection);
  connection.onInitialize((params) => {
    const server = new LanguageServer(connection, params, workerScript);
    lifecycle.stage = 'running';
    connection.onShutdown(() => {
      lifecycle.stage = 'shut down';
      server.shutDown();
    });
    followDocuments(connection, server);
    followChanges(server, params.capabilities);
    answerStandardRequests(server);
    answerCustomRequests(server);
    answerCommands(server);
    return { capabilities: capabilitiesFor(params.capabilities), serverInfo: { name: 'antisamy', version } };
  });
  connection.listen();
}
