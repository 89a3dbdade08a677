import { commands, Disposable, StatusBarAlignment, ThemeColor, window } from 'vscode';
import { currentEditor, currentUri, isContent } from '../documents';
import type { Server } from '../server';
import { describeNotChecked, describeStatus, type StatusText } from './describe';

/** Right of the editor's own items: a narrow window hides items from the left, and ours may be a warning. */
const PRIORITY = 100;

/** The status bar item, and the context keys that decide which menu entries show. */
export class StatusItem implements Disposable {
  readonly #server: Server;
  readonly #item = window.createStatusBarItem('status', StatusBarAlignment.Right, PRIORITY);
  readonly #contextKeys = new Map<string, unknown>();
  readonly #subscriptions: Disposable;

  constructor(server: Server) {
    this.#server = server;
    this.#item.name = 'AntiSamy';
    this.#item.command = 'antisamy.showMenu';
    const update = (): void => this.#update();
    this.#subscriptions = Disposable.from(
      this.#item,
      server.onDidCheck(update),
      window.onDidChangeActiveTextEditor(update),
      window.onDidChangeVisibleTextEditors(update),
    );
  }

  dispose(): void {
    this.#subscriptions.dispose();
  }

  #update(): void {
    const uri = currentUri();
    const status = uri && this.#server.statusOf(uri);
    this.#setContext('antisamy.documentKind', status?.kind);
    this.#setContext('antisamy.policyChosen', status?.policy?.chosen === true);
    this.#show(status ? describeStatus(status) : this.#describeStoppedServer());
  }

  #describeStoppedServer(): StatusText | undefined {
    const document = currentEditor()?.document;
    const missed = this.#server.isStopped && document && isContent(document);
    return missed ? describeNotChecked('The server has stopped.') : undefined;
  }

  #show(description: StatusText | undefined): void {
    if (!description) return this.#item.hide();
    this.#item.text = description.text;
    this.#item.tooltip = description.tooltip;
    this.#item.backgroundColor = description.alarming
      ? new ThemeColor('statusBarItem.warningBackground')
      : undefined;
    this.#item.show();
  }

  #setContext(key: string, value: unknown): void {
    if (this.#contextKeys.get(key) === value) return;
    this.#contextKeys.set(key, value);
    void commands.executeCommand('setContext', key, value);
  }
}
