import type { Disposable, Uri } from 'vscode';
import type { Server } from '../server';
import { Panel, type PageSource } from './panel';

/** The pages that are open, at most one for each key. */
export class Pages implements Disposable {
  readonly #server: Server;
  readonly #extension: Uri;
  readonly #panels = new Map<string, Panel>();
  readonly #subscription: Disposable;

  constructor(server: Server, extension: Uri) {
    this.#server = server;
    this.#extension = extension;
    this.#subscription = server.onDidCheck((uri) => {
      for (const panel of this.#panels.values()) panel.didCheck(uri);
    });
  }

  show(source: PageSource): void {
    const open = this.#panels.get(source.key);
    if (open) return open.show(source);
    const forget = (): boolean => this.#panels.delete(source.key);
    this.#panels.set(source.key, new Panel(this.#extension, source, forget, this.#server.log));
  }

  dispose(): void {
    this.#subscription.dispose();
    for (const panel of this.#panels.values()) panel.dispose();
  }
}
