import {
  commands,
  Disposable,
  EventEmitter,
  MarkdownString,
  Range,
  ThemeColor,
  ViewColumn,
  window,
  workspace,
  type DecorationOptions,
  type TextDocumentContentProvider,
  type Uri,
} from 'vscode';
import type { Preview, Verdict } from '../../server/protocol';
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

function badgeOf({ outcome, brief, sentences }: Verdict): DecorationOptions {
  const stricter = outcome === 'lets-through' ? ' (stricter here)' : '';
  return {
    range: new Range(0, 0, 0, 0),
    hoverMessage: new MarkdownString().appendText(sentences.join(' ')),
    renderOptions: { before: { contentText: `\u00a0${brief}${stricter}\u00a0` } },
  };
}

/** The read-only right side of Preview Changes, which follows the document and its policy. */
export class CleanDocuments implements TextDocumentContentProvider, Disposable {
  readonly #server: Server;
  readonly #changed = new EventEmitter<Uri>();
  readonly #subscriptions: Disposable;
  /** The verdict stands before the text and is no part of it, so the diff and a copy hold only the output. */
  readonly #verdict = window.createTextEditorDecorationType({
    before: {
      margin: '0 1ch 0 0',
      color: new ThemeColor('badge.foreground'),
      backgroundColor: new ThemeColor('badge.background'),
    },
  });
  readonly onDidChange = this.#changed.event;

  constructor(server: Server) {
    this.#server = server;
    this.#subscriptions = Disposable.from(
      this.#changed,
      this.#verdict,
      window.onDidChangeVisibleTextEditors(() => this.#showVerdicts()),
      workspace.onDidChangeTextDocument(({ document }) => {
        if (document.uri.scheme === CLEAN_SCHEME) this.#showVerdicts();
      }),
      workspace.registerTextDocumentContentProvider(CLEAN_SCHEME, this),
      server.onDidCheck((checked) => {
        for (const { uri } of workspace.textDocuments) {
          if (uri.scheme === CLEAN_SCHEME && uri.query === checked) this.#changed.fire(uri);
        }
        this.#showVerdicts();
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

  #showVerdicts(): void {
    for (const editor of window.visibleTextEditors) {
      const { uri } = editor.document;
      if (uri.scheme !== CLEAN_SCHEME) continue;
      const verdict = this.#server.statusOf(sourceUriOf(uri))?.verdict;
      editor.setDecorations(this.#verdict, verdict ? [badgeOf(verdict)] : []);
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
