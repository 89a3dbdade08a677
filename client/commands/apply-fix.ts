import { Range, ViewColumn, window, workspace, type TextDocument } from 'vscode';
import { COMMANDS } from '../../server/protocol';
import type { Server } from '../server';

/** Applies a quick fix. If that edits a policy from another document, the edit is shown beside it. */
export async function applyFix(server: Server, args: unknown[]): Promise<unknown> {
  let edited: { document: TextDocument; selection: Range } | undefined;
  const watching = workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    // Changes come last first, and the offsets of the first in the text hold afterwards too.
    const change = contentChanges.at(-1);
    if (!change || document.languageId !== 'xml' || document.uri.toString() === args[0]) return;
    const { rangeOffset, text } = change;
    const start = document.positionAt(rangeOffset + text.length - text.trimStart().length);
    const end = document.positionAt(rangeOffset + text.trimEnd().length);
    edited = { document, selection: new Range(start, end) };
  });
  const result = await server.execute(COMMANDS.applyFix, args).finally(() => void watching.dispose());
  if (edited) {
    const { document, selection } = edited;
    const shown = window.visibleTextEditors.find((editor) => editor.document === document);
    const viewColumn = shown?.viewColumn ?? ViewColumn.Beside;
    await window.showTextDocument(document, { viewColumn, selection, preserveFocus: true, preview: false });
  }
  return result;
}
