import { COMMANDS } from '../../server/protocol';
import { contentDocument, currentEditor } from '../documents';
import type { Server } from '../server';

export async function sanitizeDocument(server: Server, target: unknown): Promise<unknown> {
  const { uri } = await contentDocument(target);
  return server.execute(COMMANDS.sanitizeDocument, [uri.toString()]);
}

/** A code action passes its range; the palette and menus mean the editor's selection. */
export async function sanitizeSelection(server: Server, target: unknown, range: unknown): Promise<unknown> {
  if (typeof target === 'string' && range) return server.execute(COMMANDS.sanitizeSelection, [target, range]);

  const document = await contentDocument(target);
  const editor = currentEditor();
  const selections = editor?.document === document ? editor.selections.filter(({ isEmpty }) => !isEmpty) : [];
  if (selections.length === 0) throw new Error('Select the HTML to sanitize first.');
  const ranges = selections.map(({ start, end }) => ({
    start: { line: start.line, character: start.character },
    end: { line: end.line, character: end.character },
  }));
  return server.execute(COMMANDS.sanitizeSelection, [document.uri.toString(), ranges]);
}
