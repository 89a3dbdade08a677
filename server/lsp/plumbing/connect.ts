// Connects to the editor. What the server does is in the features that it is given.
import { setFlagsFromString } from 'node:v8';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  Message,
  ResponseError,
  TextDocumentSyncKind,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type MessageStrategy,
  type RequestMessage,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { version } from '../../../package.json';
import { COMMANDS, SETTINGS_SECTION, type ClientNotifications } from '../../protocol';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import { isSameFile } from '../../workspace/files/paths';
import { answerCommands } from './commands';
import { tasksOf, type Feature } from './feature';
import { LanguageServer, type ServerParts } from './server-state';
import { fileOfUri } from './uris';

type Stage = 'new' | 'running' | 'shut down';

interface Refusal {
  readonly code: number;
  readonly message: string;
}

/** The library lets only a handler answer, so a request that is out of turn is renamed to this. */
const REFUSE = '$/antisamy/refuse';

function refusalOf(method: string, stage: Stage): Refusal | undefined {
  if (stage === 'shut down') return { code: ErrorCodes.InvalidRequest, message: 'The server has shut down.' };
  if (stage === 'new' && method !== 'initialize')
    return { code: ErrorCodes.ServerNotInitialized, message: 'The server is not initialized yet.' };
  if (stage === 'running' && method === 'initialize')
    return { code: ErrorCodes.InvalidRequest, message: 'The server is already initialized.' };
  return undefined;
}

/** Before `initialize` and after `shutdown`, every request is refused and every notification but `exit` dropped. */
class Lifecycle implements MessageStrategy {
  stage: Stage = 'new';

  answerOn(connection: Connection): void {
    connection.onRequest(REFUSE, ({ code, message }: Refusal) => new ResponseError(code, message));
  }

  readonly handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isNotification(message) && this.stage !== 'running' && message.method !== 'exit') return;
    if (!Message.isRequest(message)) return next(message);
    const refusal = refusalOf(message.method, this.stage);
    const request: RequestMessage = refusal ? { ...message, method: REFUSE, params: refusal } : message;
    return next(request);
  };
}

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

/** Not every editor watches files, and none watches a policy outside the workspace. A look costs a few `stat`s. */
const POLL_MILLISECONDS = 1000;

const isSameFolder = (a: string, b: string): boolean => isSameFile(fileOfUri(a), fileOfUri(b));

/** Follows everything but the documents' own text: settings, folders, trust and files on disk. */
function followChanges(server: LanguageServer, { workspace }: ClientCapabilities): void {
  const { connection, settings } = server;
  const ignore = (): void => undefined;

  connection.onInitialized(() => {
    server.reloadSettings();
    setInterval(() => server.lookAtDisk(), POLL_MILLISECONDS).unref();
    if (workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: SETTINGS_SECTION })
        .catch(ignore);
    }
    if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: '**/*.xml' }, { globPattern: `**/${CONFIGURATION_NAME}` }];
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(ignore);
    }
    // The library installs its own handler during `initialize`, and only for some editors.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
      const kept = settings.folderUris.filter((uri) =>
        removed.every((folder) => !isSameFolder(folder.uri, uri)),
      );
      settings.folderUris = [...kept, ...added.map(({ uri }) => uri)];
      server.reloadSettings();
    });
  });

  connection.onDidChangeWatchedFiles(() => server.lookAtDisk());
  connection.onDidChangeConfiguration((change) => {
    settings.push(change.settings);
    server.reloadSettings();
  });
  connection.onNotification(
    'antisamy/didChangeTrust',
    ({ trusted }: ClientNotifications['antisamy/didChangeTrust']) => {
      settings.trusted = trusted;
      server.reloadSettings();
    },
  );
}
