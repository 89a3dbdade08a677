// Connects to the editor. What the server does is in the files that this one lists.
import { setFlagsFromString } from 'node:v8';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createConnection, TextDocuments, type Connection } from 'vscode-languageserver/node';
import { version } from '../../package.json';
import { capabilitiesFor } from './capabilities';
import { followChanges } from './changes';
import { answerCommands } from './commands';
import { LanguageServer } from './language-server';
import { answerCustomRequests } from './requests/custom';
import { answerStandardRequests } from './requests/standard';

const USAGE = `Usage: antisamy-language-server --stdio

An editor starts this program and speaks the Language Server Protocol to it.`;
const TRANSPORT = /^--(stdio|node-ipc|socket|pipe)\b/;

export function serveEditor(workerScript: string): void {
  const flags = process.argv.slice(2);
  if (flags.some((flag) => TRANSPORT.test(flag))) listen(createConnection(), workerScript);
  else if (flags.includes('--version')) console.log(version);
  else if (flags.includes('--help')) console.log(USAGE);
  else {
    console.error(USAGE);
    process.exitCode = 2;
  }
}

function listen(connection: Connection, workerScript: string): void {
  // Each edit to a policy leaves its last tree behind, and V8 would let the heap grow fourfold before collecting.
  setFlagsFromString('--heap-growing-percent=50');
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize((params) => {
    const server = new LanguageServer(connection, params, workerScript);
    documents.onDidChangeContent(({ document }) => server.documentChanged(document));
    documents.onDidClose(({ document }) => server.documentClosed(document.uri));
    documents.onDidSave(() => server.lookAtDisk());
    followChanges(server, params.capabilities);
    answerStandardRequests(server);
    answerCustomRequests(server);
    answerCommands(server);
    return { capabilities: capabilitiesFor(params.capabilities), serverInfo: { name: 'antisamy', version } };
  });
  documents.listen(connection);
  connection.listen();
}
