// The server links each code to its heading in a Markdown file, which VS Code would open raw at line 1.
import { commands, Position, Range, TabInputWebview, Uri, window, workspace, type Diagnostic } from 'vscode';

export const SHOW_CHECK = 'antisamy.showCheck';
const PAGE_NAME = 'checks.md';
const PREVIEW = 'markdown.showPreviewToSide';

export function linkToRenderedCheck(diagnostic: Diagnostic): void {
  if (typeof diagnostic.code !== 'object') return;
  const { value } = diagnostic.code;
  const target = Uri.from({ scheme: 'command', path: SHOW_CHECK, query: JSON.stringify([value]) });
  diagnostic.code = { value, target };
}

export async function showCheck(extensionUri: Uri, code: unknown): Promise<void> {
  const page = Uri.joinPath(extensionUri, 'docs', 'reference', PAGE_NAME);
  const heading = typeof code === 'string' ? code : '';
  await closeEarlierPreviews();
  try {
    await commands.executeCommand(PREVIEW, page.with({ fragment: heading }));
  } catch {
    // Users can disable VS Code's Markdown support.
    const document = await workspace.openTextDocument(page);
    const line = Math.max(0, document.getText().split(/\r?\n/).indexOf(`## ${heading}`));
    const start = new Position(line, 0);
    await window.showTextDocument(document, { selection: new Range(start, start) });
  }
}

/** Otherwise each click in the Problems panel would open one more column. */
async function closeEarlierPreviews(): Promise<void> {
  const previews = window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(({ input }) => input instanceof TabInputWebview && input.viewType.endsWith('markdown.preview'));
  await window.tabGroups.close(previews.filter(({ label }) => label.split(' ').includes(PAGE_NAME)));
}
