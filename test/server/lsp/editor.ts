// An editor in miniature: it drives the built server over plain --stdio, in a temporary folder of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type CancellationToken,
  type Diagnostic,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { FULL_CAPABILITIES } from './capabilities';

export const SERVER = join(__dirname, '../../../dist/language-server.js');

export interface EditorOptions {
  /** Files to put in the folder first, by relative path. */
  files?: Record<string, string | Buffer>;
  /** Sends no capabilities at all. */
  bare?: boolean;
  /** As `bare`, but with these. */
  capabilities?: object;
  /** Replaces parameters of `initialize`. */
  initialize?: (editor: Editor) => object;
  /** Relative paths of the workspace folders. */
  folders?: string[];
  settings?: object;
  trusted?: boolean;
  nodeArguments?: string[];
  /** Another build's `language-server.js`. */
  server?: string;
}

export class Editor {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'antisamy é ')));
  readonly documents = new Map<string, TextDocument>();
  readonly published = new Map<string, Diagnostic[]>();
  readonly messages: string[] = [];
  readonly questions: string[] = [];
  /** The button that it chooses when asked. */
  answer?: string;
  readonly loggedErrors: string[] = [];
  readonly appliedEdits: WorkspaceEdit[] = [];
  /** Settings of single workspace folders, by URI. */
  readonly folderSettings = new Map<string, object>();
  readonly process;
  readonly connection;
  settings: object;
  /** The server's. */
  capabilities;
  private readonly ignoresVersions: boolean;
  private readonly listeners = new Set<(method: string, params) => void>();

  constructor(options: EditorOptions) {
    this.ignoresVersions = options.initialize?.(this)['initializationOptions']?.fixesAsCommands === true;
    this.settings = options.settings ?? {};
    for (const [name, content] of Object.entries(options.files ?? {})) this.write(name, content);
    const { nodeArguments = [], server = SERVER } = options;
    this.process = spawn(process.execPath, [...nodeArguments, server, '--stdio'], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout),
      new StreamMessageWriter(this.process.stdin),
    );
    this.process.on('exit', () => this.connection.dispose());
    this.connection.onNotification((method, params) => this.notified(method, params));
    this.connection.onUnhandledProgress((params) => this.notified('$/progress', params));
    this.connection.onRequest((method, params) => this.asked(method, params));
    this.connection.listen();
  }

  static async start(options: EditorOptions = {}) {
    const editor = new Editor(options);
    const folders = (options.folders ?? ['.']).map((name) => ({ name, uri: editor.uri(name) }));
    const { capabilities } = await editor.request('initialize', {
      processId: process.pid,
      rootUri: folders[0]?.uri ?? null,
      ...(options.bare || options.capabilities
        ? {
            capabilities: options.capabilities ?? {},
            initializationOptions: options.settings && { settings: options.settings },
          }
        : {
            capabilities: FULL_CAPABILITIES,
            workspaceFolders: folders,
            initializationOptions: { trusted: options.trusted, notifications: true },
          }),
      ...options.initialize?.(editor),
    });
    editor.capabilities = capabilities;
    await editor.notify('initialized', {});
    return editor;
  }

  async stop() {
    const exited = once(this.process, 'exit');
    await this.request('shutdown');
    await this.notify('exit');
    await exited;
    rmSync(this.root, { recursive: true, force: true });
  }

  /** Every `name` here is a path from the folder, or a URI. */
  uri(name: string) {
    return /^[a-z-]{2,}:/.test(name) ? normalise(name) : pathToFileURL(resolve(this.root, name)).href;
  }

  path(name: string) {
    return fileURLToPath(this.uri(name));
  }

  write(name: string, content: string | Buffer) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  request(method: string, params?: object, token?: CancellationToken) {
    return this.connection.sendRequest(method, ...[params, token].filter(Boolean));
  }

  notify(method: string, params?: object) {
    return this.connection.sendNotification(method, ...(params ? [params] : []));
  }

  /** The parameters of the next notification that fits. */
  next(method: string, fits = (params) => Boolean(params)) {
    return new Promise((done) => {
      const listener = (name: string, params) => {
        if (name !== method || !fits(params)) return;
        this.listeners.delete(listener);
        done(params);
      };
      this.listeners.add(listener);
    });
  }

  /** Opens the file as it is on disk, or with `text` unsaved. */
  open(name: string, text = readFileSync(this.path(name), 'utf8'), languageId = languageOf(name)) {
    const uri = this.uri(name);
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    return this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
  }

  close(name: string) {
    this.documents.delete(this.uri(name));
    return this.notify('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  /** Replaces the range, or the whole text, without saving. */
  change(name: string, text: string, range?: Range) {
    const document = this.document(name);
    const contentChanges = [range ? { range, text } : { text }];
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    return this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
  }

  document(name: string) {
    const document = this.documents.get(this.uri(name));
    if (!document) throw new Error(`${name} is not open.`);
    return document;
  }

  text(name: string, range?: Range) {
    return this.document(name).getText(range);
  }

  /** Parameters for a request at the first `needle` in the document, where `|` may mark the cursor. */
  at(name: string, needle: string) {
    const document = this.document(name);
    const found = needle.replace('|', '');
    const start = document.getText().indexOf(found);
    if (start < 0) throw new Error(`${name} does not hold ${found}.`);
    const position = document.positionAt(start + Math.max(0, needle.indexOf('|')));
    const range = { start: document.positionAt(start), end: document.positionAt(start + found.length) };
    return { textDocument: { uri: document.uri }, position, range };
  }

  /** The server answers this only once the document's marks are up to date. */
  status(name: string) {
    return this.request('antisamy/status', { uri: this.uri(name) });
  }

  async diagnostics(name: string) {
    await this.status(name);
    return this.published.get(this.uri(name)) ?? [];
  }

  /** Each diagnostic as its code and the text that it covers. */
  async marks(name: string) {
    return (await this.diagnostics(name)).map(({ code, range }) => `${code} ${this.text(name, range)}`);
  }

  async codeActions(name: string, needle: string, only?: string[]) {
    const { textDocument, range } = this.at(name, needle);
    const diagnostics = (await this.diagnostics(name)).filter(
      (diagnostic) =>
        diagnostic.range.start.line <= range.end.line && range.start.line <= diagnostic.range.end.line,
    );
    return this.request('textDocument/codeAction', { textDocument, range, context: { diagnostics, only } });
  }

  async runAction(action) {
    if (typeof action.command === 'string')
      return void (await this.command(action.command, ...action.arguments));
    const { edit, command } =
      action.edit || !action.data ? action : await this.request('codeAction/resolve', action);
    if (edit) await this.apply(edit, this.ignoresVersions);
    if (command) await this.command(command.command, ...(command.arguments ?? []));
  }

  command(command: string, ...parameters: unknown[]) {
    return this.request('workspace/executeCommand', { command, arguments: parameters });
  }

  /** Like VS Code, it opens the files that it edits, saves none, and refuses an edit for another version. */
  async apply(edit: WorkspaceEdit, ignoresVersions = false) {
    const changes: { textDocument: { uri: string; version?: number | null }; edits: TextEdit[] }[] =
      edit.documentChanges ??
      Object.entries(edit.changes ?? {}).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
    for (const { textDocument, edits } of changes) {
      const { uri, version } = textDocument;
      if (!this.documents.has(this.uri(uri))) await this.open(uri);
      if (!ignoresVersions && typeof version === 'number' && version !== this.document(uri).version)
        return false;
      await this.change(uri, TextDocument.applyEdits(this.document(uri), edits));
    }
    this.appliedEdits.push(edit);
    return true;
  }

  private notified(method: string, params) {
    if (method === 'textDocument/publishDiagnostics')
      this.published.set(normalise(params.uri), params.diagnostics);
    if (method === 'window/showMessage') this.messages.push(params.message);
    if (method === 'window/logMessage' && params.type === 1) this.loggedErrors.push(params.message);
    for (const listener of this.listeners) listener(method, params);
  }

  private async asked(method: string, params) {
    if (method === 'workspace/applyEdit') return { applied: await this.apply(params.edit) };
    if (method === 'window/showMessageRequest') {
      this.questions.push(params.message);
      return params.actions.find(({ title }) => title === this.answer) ?? null;
    }
    if (method !== 'workspace/configuration') return null;
    return params.items.map(({ scopeUri }) => ({
      ...this.settings,
      ...(scopeUri && this.folderSettings.get(normalise(scopeUri))),
    }));
  }
}

const normalise = (uri: string) => (uri.startsWith('file:') ? pathToFileURL(fileURLToPath(uri)).href : uri);
const languageOf = (name: string) => /\.(xml|json)$/.exec(name)?.[1] ?? 'html';

/** Runs a test with an editor of its own, and fails it if the server logged an error. */
export async function withEditor<T>(options: EditorOptions, test: (editor: Editor) => Promise<T>) {
  const editor = await Editor.start(options);
  try {
    const result = await test(editor);
    if (editor.loggedErrors.length > 0) throw new Error(editor.loggedErrors.join('\n'));
    return result;
  } finally {
    await editor.stop();
  }
}
