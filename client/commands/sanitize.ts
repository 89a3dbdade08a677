import { workspace, WorkspaceEdit, type Range, type TextDocument } from 'vscode';
import { COMMANDS, type CommandResult } from '../../server/protocol';
import { contentDocument, currentEditor, mayBeContent } from '../documents';
import { notify } from '../notifications';
import type { Server } from '../server';

export async function sanitizeDocument(server: Server, target: unknown): Promise<unknown> {
  const { uri } = await contentDocument(target);
  return server.execute(COMMANDS.sanitizeDocument, [uri.toString()]);
}

/** A code action passes its range; the palette and menus mean the editor's selection. */
export async function sanitizeSelection(server: Server, target: unknown, range: unknown): Promise<unknown> {
  if (typeof target === 'string' && range) return server.execute(COMMANDS.sanitizeSelection, [target, range]);

  const editor = currentEditor();
  const selections = editor?.selections.filter(({ isEmpty }) => !isEmpty) ?? [];
  if (!editor || selections.length === 0) throw new Error('Select the HTML to sanitize first.');
  const { document } = editor;
  if (!mayBeContent(document) || (await server.awaitStatus(document.uri))?.kind !== 'content')
    return sanitizeElsewhere(server, document, selections);
  const ranges = selections.map(({ start, end }) => ({
    start: { line: start.line, character: start.character },
    end: { line: end.line, character: end.character },
  }));
  return server.execute(COMMANDS.sanitizeSelection, [document.uri.toString(), ranges]);
}

/** In a file that is not HTML, each selection is cleaned as a fragment of its own. */
async function sanitizeElsewhere(
  server: Server,
  document: TextDocument,
  selections: readonly Range[],
): Promise<CommandResult> {
  const { uri, version } = document;
  const params = { uri: uri.toString(), texts: selections.map((range) => document.getText(range)) };
  const answer = await server.request('antisamy/sanitizeTexts', { ...params, keepsLayout: true });
  if ('failure' in answer) throw new Error(`Nothing was changed. ${answer.failure}`);
  if (document.version !== version)
    throw new Error('Nothing was changed. The document changed in the meantime.');

  const { texts, policy } = answer;
  const edit = new WorkspaceEdit();
  selections.forEach((range, index) => {
    const text = texts[index];
    if (text !== undefined && text !== params.texts[index]) edit.replace(uri, range, text);
  });
  const applied = edit.size > 0;
  if (applied && !(await workspace.applyEdit(edit))) throw new Error('The editor did not apply the edit.');
  const outcome = applied
    ? `Sanitized with ${policy.label}.`
    : `Nothing in the selection is removed under ${policy.label}.`;
  const message = policy.warning ? `${outcome} ${policy.warning}` : outcome;
  void notify(policy.warning ? 'warning' : 'information', message);
  return { applied, message };
}
