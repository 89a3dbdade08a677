import {
  commands,
  Disposable,
  EventEmitter,
  ViewColumn,
  workspace,
  type TextDocumentContentProvider,
  type Uri,
} from 'vscode';
import { CLEAN_SCHEME, cleanUriOf, contentDocument, documentAt, fileNameOf, sourceUriOf } from '../documents';
import { messageOf } from '../notifications';
import { succeeded, type Server } from '../server';

/** The read-only right side of Preview Changes, which follows the document and its policy. */
export class CleanDocuments implements TextDocumentContentProvider, Disposable {
  readonly #server: Server;
  readonly #changed = new EventEmitter<Uri>();
  readonly #subscriptions: Disposable;
  readonly onDidChange = this.#changed.event;

  constructor(server: Server) {
    this.#server = server;
    this.#subscriptions = Disposable.from(
      this.#changed,
      workspace.registerTextDocumentContentProvider(CLEAN_SCHEME, this),
      server.onDidCheck((checked) => {
        for (const { uri } of workspace.textDocuments) {
          if (uri.scheme === CLEAN_SCHEME && uri.query === checked) this.#changed.fire(uri);
        }
      }),
    );
  }

  async provideTextDocumentContent(uri: Uri): Promise<string> {
    try {
      const source = await documentAt(sourceUriOf(uri));
      return succeeded(await this.#server.request('antisamy/preview', { uri: source.uri.toString() })).clean;
    } catch (error) {
      // Throwing would leave the last output on show.
      return `Not checked. ${messageOf(error)}`;
    }
  }

  dispose(): void {
    this.#subscriptions.dispose();
  }
}

export async function previewChanges(target: unknown): Promise<void> {
  const { uri } = await contentDocument(target);
  await commands.executeCommand('vscode.diff', uri, cleanUriOf(uri), `${fileNameOf(uri)} ↔ Sanitized`, {
    viewColumn: ViewColumn.Active,
    preview: false,
  });
}
