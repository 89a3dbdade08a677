import {
  commands,
  Disposable,
  EventEmitter,
  ViewColumn,
  workspace,
  type TextDocumentContentProvider,
  type Uri,
} from 'vscode';
import type { Preview } from '../../server/protocol';
import { CLEAN_SCHEME, cleanUriOf, contentDocument, documentAt, fileNameOf, sourceUriOf } from '../documents';
import { messageOf } from '../notifications';
import { succeeded, type Server } from '../server';

/** A document that the server refuses has no clean output to compare with. */
function textOf({ clean, refusal }: Preview): string {
  if (!refusal) return clean;
  const causes = refusal.causes.map(
    ({ location, message }) => `Line ${location.range.start.line + 1}: ${message}`,
  );
  return [refusal.message, '', ...causes, ''].join('\n');
}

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
      return textOf(
        succeeded(await this.#server.request('antisamy/preview', { uri: source.uri.toString() })),
      );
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
