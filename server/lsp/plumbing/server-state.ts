import type { Connection, InitializeParams } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { InitializationOptions, Status } from '../../protocol';
import { Checker } from './checker';
import { readAbilities } from './client-abilities';
import { logFault } from './messages';
import { Publisher } from './publisher';
import { Superseded, type DocumentTask, type Task } from './runner/job';
import { MATCH_PATIENCE, Runner } from './runner/runner';
import { Session } from './session';
import { EditorSettings } from './settings';
import { notChecked, type Check } from './status';

/** Milliseconds for a completion request that is sent with a keystroke in a policy to get ahead of the checks. */
const COMPLETION_HEAD_START = 1;

export interface ServerParts {
  readonly workerScript: string;
  readonly tasks: readonly Task[];
  /** The task that gives a document its marks. */
  readonly check: DocumentTask<{ maxRepeats: number }, Check>;
  readonly afterCheck: (status: Status) => void;
}

/** The server's state, and what each change in the editor or on disk does to it. */
export class LanguageServer {
  readonly session: Session;
  readonly settings: EditorSettings;
  readonly runner: Runner;
  /** The editor has asked for the `ServerNotifications`. */
  readonly notifies: boolean;
  /** Nothing is answered while settings load, so that no mark is ever made under the wrong policy. */
  ready: Promise<void> = Promise.resolve();
  private readonly checker: Checker;
  private readonly refreshesHints: boolean;
  private isShutDown = false;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
    private readonly parts: ServerParts,
  ) {
    const options = (params.initializationOptions ?? {}) as InitializationOptions;
    this.session = new Session(readAbilities(params), MATCH_PATIENCE);
    this.settings = new EditorSettings(connection, params);
    this.runner = new Runner(parts.workerScript, this.session, parts.tasks, parts.check);
    this.notifies = options.notifications === true;
    const publisher = new Publisher(connection, this.session, this.notifies);
    this.checker = new Checker(
      () => this.ready,
      (uri) => this.check(uri),
      publisher,
    );
    this.refreshesHints = params.capabilities.workspace?.inlayHint?.refreshSupport === true;
  }

  reloadSettings(): void {
    this.ready = this.ready.then(async () => {
      this.session.configure(await this.settings.load());
      this.checkAll();
    });
  }

  documentChanged(document: TextDocument): void {
    if (this.session.update(document)) this.checkAll();
    this.runner.supersede(document.uri);
    this.checker.request([document.uri], 'first');
    if (this.session.find(document.uri)?.kind === 'policy') this.checker.pause(COMPLETION_HEAD_START);
  }

  documentClosed(uri: string): void {
    const affectsOthers = this.session.close(uri);
    this.runner.forget(uri);
    this.checker.forget(uri);
    if (affectsOthers) this.checkAll();
  }

  /** Nothing more is sent unasked. */
  shutDown(): void {
    this.isShutDown = true;
    this.runner.supersede();
  }

  /** An answer is written on a later turn of the event loop, and a check that is due would hold it up. */
  makeWayForAnswer(): void {
    this.checker.pause(2);
  }

  lookAtDisk(): void {
    if (this.session.refresh()) this.checkAll();
  }

  /** For what the user asked for outright, which must not wait for a change on disk to be noticed. */
  async upToDate(): Promise<void> {
    await this.ready;
    this.lookAtDisk();
  }

  async status(uri: string): Promise<Status | null> {
    await this.upToDate();
    return this.checker.settled(this.session.find(uri)?.document.uri ?? uri);
  }

  private checkAll(): void {
    if (this.isShutDown) return;
    const all = this.session.all();
    this.runner.supersede();
    this.checker.request(
      all.map(({ document }) => document.uri),
      'last',
    );
    if (this.refreshesHints && all.some(({ kind }) => kind === 'content')) {
      this.connection.languages.inlayHint.refresh().catch(() => undefined);
    }
  }

  private async check(uri: string): Promise<Check | undefined> {
    const open = this.session.find(uri);
    if (!open || this.isShutDown) return undefined;
    try {
      const check = await this.runner.run(this.parts.check, uri, {
        maxRepeats: this.settings.maxRepeatsFor(open.file),
      });
      this.parts.afterCheck(check.status);
      return check;
    } catch (error) {
      if (error instanceof Superseded) return undefined;
      return notChecked(this.session, open, {
        status: 'not-checked',
        reason: logFault(this.connection, error),
      });
    }
  }
}
