// Connects to the editor. What the server does is in the features that it is given.
import { setFlagsFromString } from 'node:v8';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  TextDocumentSyncKind,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { version } from '../../../package.json';
import { COMMANDS } from '../../protocol';
import { followChanges } from './changes';
import { answerCommands } from './commands';
import { tasksOf, type Feature } from './feature';
import { Lifecycle } from './lifecycle';
import { LanguageServer, type ServerParts } from './server-state';

const USAGE = `Usage: antisamy-language-server --stdio

An editor starts this program and speaks the Language Server Protocol to it.`;
const TRANSPORT = /^--(stdio|node-ipc|socket|pipe)\b/;

interface Parts extends Pick<ServerParts, 'workerScript' | 'check'> {
  readonly features: readonly Feature[];
}

export function serveEditor(parts: Parts): void {
  const flags = process.argv.slice(2);
  if (flags.some((flag) => TRANSPORT.test(flag))) listen(parts);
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

function capabilitiesFor(client: ClientCapabilities, features: readonly Feature[]): ServerCapabilities {
  return features.reduce<ServerCapabilities>(
    (all, { capabilities }) => ({ ...all, ...capabilities?.(client) }),
    {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      executeCommandProvider: { commands: Object.values(COMMANDS) },
    },
  );
}

function register(server: LanguageServer, { listen, requests = {} }: Feature): void {
  listen?.(server);
  for (const [method, answer] of Object.entries(requests)) {
    server.connection.onRequest(method, (params: unknown, token: CancellationToken): unknown =>
      answer(server, params as never, token),
    );
  }
}

function listen({ workerScript, check, features }: Parts): void {
  // Each edit to a policy leaves its last tree behind, and V8 would let the heap grow fourfold before collecting.
  setFlagsFromString('--heap-growing-percent=50');
  const lifecycle = new Lifecycle();
  const connection = createConnection({ messageStrategy: lifecycle });
  lifecycle.answerOn(connection);
  connection.onInitialize((params) => {
    const server: LanguageServer = new LanguageServer(connection, params, {
      workerScript,
      check,
      tasks: tasksOf(features),
      afterCheck: (status) => features.forEach(({ afterCheck }) => afterCheck?.(server, status)),
    });
    lifecycle.stage = 'running';
    connection.onShutdown(() => {
      lifecycle.stage = 'shut down';
      server.shutDown();
    });
    followDocuments(connection, server);
    followChanges(server, params.capabilities);
    for (const feature of features) register(server, feature);
    answerCommands(server, new Map(features.flatMap(({ commands = {} }) => Object.entries(commands))));
    return {
      capabilities: capabilitiesFor(params.capabilities, features),
      serverInfo: { name: 'antisamy', version },
    };
  });
  connection.listen();
}
