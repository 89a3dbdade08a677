import { createHash } from 'node:crypto';
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { ClientAbilities } from './client-abilities';

export interface FileChange {
  readonly uri: string;
  /** Null for a file that is not open. */
  readonly version: number | null;
  /** Of the text that the edits were computed from. A closed file has no version, and a reopened one starts anew. */
  readonly digest: string;
  readonly edits: TextEdit[];
}

/** An edit that knows which texts it fits. It is plain data, so it can travel to the editor and back. */
export type TiedEdit = readonly FileChange[];

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url');
}

export function workspaceEditOf(edit: TiedEdit, { versionedEdits }: ClientAbilities): WorkspaceEdit {
  return versionedEdits
    ? { documentChanges: edit.map(({ uri, version, edits }) => ({ textDocument: { uri, version }, edits })) }
    : { changes: Object.fromEntries(edit.map(({ uri, edits }) => [uri, edits])) };
}
