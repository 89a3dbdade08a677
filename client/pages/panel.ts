import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { commands, Uri, ViewColumn, window, type Disposable, type WebviewPanel } from 'vscode';
import { coalesce } from '../coalesce';
import { reveal } from '../documents';
import { messageOf, showError } from '../notifications';
import type { PageMessage, View } from '../webview/messages';

/**
 * The empty page. Its script and style are inline so that the policy below, which the frames of the
 * rendered preview inherit, need name no address at all.
 */
function pageShell(extensionFolder: string): string {
  const read = (path: string): string => readFileSync(join(extensionFolder, path), 'utf8');
  const nonce = randomBytes(16).toString('base64');
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    "form-action 'none'",
    "base-uri 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<style>${read('media/page.css')}</style>
</head>
<body><script nonce="${nonce}">${read('dist/webview.js')}</script></body>
</html>`;
}

export interface PageSource {
  /** A page with the same key is replaced. */
  readonly key: string;
  readonly title: string;
  /** Whether a new check of the document with this URI may change the page. */
  follows(uri: string): boolean;
  load(): Promise<View>;
}

/** One webview beside the editor. It is sent data, never markup. */
export class Panel implements Disposable {
  readonly #panel: WebviewPanel;
  readonly #refresh: () => void;
  #source: PageSource;
  #closed = false;

  constructor(extension: Uri, source: PageSource, onClose: () => void, log: (error: unknown) => void) {
    this.#source = source;
    this.#refresh = coalesce(() => this.#load(), log);
    this.#panel = window.createWebviewPanel(
      'antisamy.page',
      source.title,
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, enableFindWidget: true, localResourceRoots: [] },
    );
    this.#panel.iconPath = Uri.joinPath(extension, 'media', 'icon.png');
    this.#panel.onDidDispose(() => {
      this.#closed = true;
      onClose();
    });
    this.#panel.onDidChangeViewState(this.#refresh);
    this.#panel.webview.onDidReceiveMessage((message: PageMessage) =>
      this.#receive(message).catch(showError),
    );
    this.#panel.webview.html = pageShell(extension.fsPath);
  }

  show(source: PageSource): void {
    this.#source = source;
    this.#panel.title = source.title;
    this.#panel.reveal(undefined, true);
    this.#refresh();
  }

  didCheck(uri: string): void {
    if (this.#source.follows(uri)) this.#refresh();
  }

  dispose(): void {
    this.#panel.dispose();
  }

  async #receive(message: PageMessage): Promise<void> {
    if (message.kind === 'ready') this.#refresh();
    else if (message.kind === 'check-again') await commands.executeCommand('antisamy.checkWorkspace');
    else await reveal(message.location.uri, message.location.range, this.#panel.viewColumn);
  }

  async #load(): Promise<void> {
    if (this.#closed || !this.#panel.visible) return;
    // An old result must not stay on show when the new one fails.
    const view = await this.#source
      .load()
      .catch((error): View => ({ kind: 'failure', reason: messageOf(error) }));
    if (!this.#closed) await this.#panel.webview.postMessage(view);
  }
}
