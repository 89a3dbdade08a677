import { Disposable, window, workspace, type TextDocument } from 'vscode';
import type { Range } from 'vscode-languageclient';
import type { InlinePreview as Ranges } from '../../server/protocol';
import { coalesce } from '../coalesce';
import { currentUri, mayBeContent, toRange } from '../documents';
import { isHighContrast } from '../high-contrast';
import { INLINE_PREVIEW_SETTING, showsInlinePreview, toggleInlinePreviewSetting } from '../inline-setting';
import type { Server } from '../server';
import { createInlineStyles, type InlineStyles } from './inline-styles';

/** Draws the fate of the source onto the editors in sight. */
export class InlinePreview implements Disposable {
  readonly #server: Server;
  readonly #styles = createInlineStyles();
  readonly #stale = new Set<TextDocument>();
  readonly #redraw: () => void;
  readonly #subscriptions: Disposable;

  constructor(server: Server) {
    this.#server = server;
    this.#redraw = coalesce(() => this.#drawStale(), server.log);
    this.#subscriptions = Disposable.from(
      ...Object.values(this.#styles),
      server.onDidCheck((uri) =>
        this.#refresh(visibleContent().filter((shown) => shown.uri.toString() === uri)),
      ),
      window.onDidChangeVisibleTextEditors(() => this.#refresh(visibleContent())),
      window.onDidChangeActiveColorTheme(() => this.#refresh(visibleContent())),
      workspace.onDidChangeConfiguration((change) => {
        if (!change.affectsConfiguration(INLINE_PREVIEW_SETTING)) return;
        this.#refresh(visibleContent());
        for (const document of visibleContent()) server.refreshInlayHints(document);
      }),
    );
  }

  toggle(): Promise<void> {
    const uri = currentUri();
    return toggleInlinePreviewSetting(uri && this.#server.statusOf(uri));
  }

  dispose(): void {
    this.#subscriptions.dispose();
  }

  #refresh(documents: readonly TextDocument[]): void {
    for (const document of documents) this.#stale.add(document);
    this.#redraw();
  }

  async #drawStale(): Promise<void> {
    for (const document of this.#stale) {
      this.#stale.delete(document);
      const status = this.#server.statusOf(document.uri);
      // A file with a bad row counts as not checked, and its other rows still have losses.
      const wanted = status && (status.state === 'checked' || status.count > 0) && showsInlinePreview(status);
      // Ranges for an older version would land on the wrong text; the check of the newer one is on its way.
      if (wanted && status.version !== document.version) continue;
      const ranges = wanted
        ? await this.#server.request('antisamy/inlinePreview', { uri: status.uri })
        : null;
      if (!ranges || ranges.version === document.version) this.#draw(document, ranges);
    }
  }

  #draw(document: TextDocument, ranges: Ranges | null): void {
    const keyOf = ({ start, end }: Range): string =>
      `${start.line}:${start.character}-${end.line}:${end.character}`;
    // Faint text would defeat high contrast.
    const quiet = new Set(isHighContrast() ? [] : ranges?.invisible?.map(keyOf));
    const loud = (all: readonly Range[] = []): Range[] => all.filter((range) => !quiet.has(keyOf(range)));
    const drawn = {
      removed: loud(ranges?.removed),
      unwrapped: ranges?.unwrapped ?? [],
      invisible: ranges?.removed.filter((range) => quiet.has(keyOf(range))) ?? [],
      encoded: ranges?.encoded ?? [],
      // High contrast has its own border around a mark, and the hover names the part.
      blamed: isHighContrast() ? [] : (ranges?.blamed ?? []),
      rewritten: ranges?.rewritten.map(({ range }) => range) ?? [],
    };
    for (const editor of window.visibleTextEditors) {
      // An editor without a column is one side of a diff, which has colours of its own.
      if (editor.document !== document || editor.viewColumn === undefined) continue;
      for (const fate of Object.keys(drawn) as (keyof InlineStyles)[])
        editor.setDecorations(this.#styles[fate], drawn[fate].map(toRange));
    }
  }
}

function visibleContent(): TextDocument[] {
  return window.visibleTextEditors.map(({ document }) => document).filter(mayBeContent);
}
