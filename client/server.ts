import {
  Disposable,
  EventEmitter,
  window,
  workspace,
  type CancellationToken,
  type TextDocument,
  type Uri,
} from 'vscode';
import {
  ExecuteCommandRequest,
  InlayHintRequest,
  State,
  WorkDoneProgress,
  type LanguageClient,
  type WorkDoneProgressReport,
} from 'vscode-languageclient/node';
import type { Failure, Requests, ServerNotifications, Status } from '../server/protocol';
import { refitToTheme } from './high-contrast';
import { showsInlinePreview } from './inline-setting';
import { createLanguageClient } from './language-client';
import { withShortPaths } from './notifications';

const SERVER_STOPPED = 'The AntiSamy server has stopped. Run "AntiSamy: Restart Server".';

/** The language server's own requests with their types, and what it last said of each open document. */
export class Server implements Disposable {
  readonly #client: LanguageClient;
  readonly #statuses = new Map<string, Status>();
  readonly #checked = new EventEmitter<string>();
  readonly #subscriptions: Disposable;

  /** Fires with a document's URI when it has been checked, and when its result is withdrawn. */
  readonly onDidCheck = this.#checked.event;

  constructor(module: string) {
    this.#client = createLanguageClient(module, async ({ uri }) =>
      showsInlinePreview(await this.awaitStatus(uri)),
    );
    this.#subscriptions = Disposable.from(
      this.#checked,
      this.#client.onNotification('antisamy/didCheck', (status: Status) => {
        this.#statuses.set(status.uri, { ...status, reason: status.reason && withShortPaths(status.reason) });
        this.#checked.fire(status.uri);
      }),
      this.#client.onDidChangeState(({ newState }) => {
        if (newState !== State.Running) this.#withdrawResults();
      }),
      workspace.onDidCloseTextDocument(({ uri }) => {
        if (this.#statuses.delete(uri.toString())) this.#checked.fire(uri.toString());
      }),
      window.onDidChangeActiveColorTheme(() => refitToTheme(this.#client.diagnostics)),
      workspace.onDidGrantWorkspaceTrust(() => {
        this.#client.sendNotification('antisamy/didChangeTrust', { trusted: true }).catch(this.log);
      }),
    );
  }

  get isStopped(): boolean {
    return this.#client.state === State.Stopped || this.#client.state === State.StartFailed;
  }

  statusOf(uri: Uri): Status | undefined {
    return this.#statuses.get(uri.toString());
  }

  /** As `statusOf`, but waits for the first check of a document that has just been opened. */
  async awaitStatus(uri: Uri): Promise<Status | undefined> {
    return (
      this.statusOf(uri) ?? (await this.request('antisamy/status', { uri: uri.toString() })) ?? undefined
    );
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    token?: CancellationToken,
  ): Promise<Requests[Method]['result']> {
    if (this.isStopped) throw new Error(SERVER_STOPPED);
    return token ? this.#client.sendRequest(method, params, token) : this.#client.sendRequest(method, params);
  }

  async execute(command: string, args: unknown[]): Promise<unknown> {
    if (this.isStopped) throw new Error(SERVER_STOPPED);
    return this.#client.sendRequest(ExecuteCommandRequest.type, { command, arguments: args });
  }

  onDidFindOtherVersion(
    listener: (found: ServerNotifications['antisamy/didFindOtherVersion']) => void,
  ): Disposable {
    return this.#client.onNotification('antisamy/didFindOtherVersion', listener);
  }

  onProgress(token: string, listener: (report: WorkDoneProgressReport) => void): Disposable {
    return this.#client.onProgress(WorkDoneProgress.type, token, (progress) => {
      if (progress.kind === 'report') listener(progress);
    });
  }

  refreshInlayHints(document: TextDocument): void {
    this.#client.getFeature(InlayHintRequest.method).getProvider(document)?.onDidChangeInlayHints.fire();
  }

  /** For failures of background work, which must not interrupt the user. */
  readonly log = (error: unknown): void => this.#client.error('A background request failed.', error, false);

  async restart(): Promise<void> {
    await this.stop();
    await this.#client.start().catch(this.log);
  }

  async stop(): Promise<void> {
    // A server that does not answer in time is ended by the client.
    if (this.#client.isRunning()) await this.#client.stop().catch(this.log);
  }

  dispose(): void {
    this.#subscriptions.dispose();
  }

  #withdrawResults(): void {
    this.#statuses.clear();
    this.#client.diagnostics?.clear();
    for (const { uri } of workspace.textDocuments) this.#checked.fire(uri.toString());
  }
}

/** The result of a request that was met; otherwise throws the server's reason. */
export function succeeded<Result extends object>(result: Result | Failure): Result {
  if ('failure' in result) throw new Error(result.failure);
  return result;
}
