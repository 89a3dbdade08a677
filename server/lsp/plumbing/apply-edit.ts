import type { WorkspaceEdit } from 'vscode-languageserver';
import type { Failure } from '../../protocol';
import { CHANGED } from './attempt';
import type { LanguageServer } from './server-state';
import { workspaceEditOf, type TiedEdit } from './tied-edit';

export interface NotApplied extends Failure {
  /** What a caller could apply by itself. */
  readonly edit?: WorkspaceEdit;
}

/** The one way in which the server edits the editor's documents. It gives nothing when all went well. */
export async function applyEdit(
  { connection, session }: LanguageServer,
  label: string,
  tied: TiedEdit,
): Promise<NotApplied | undefined> {
  const current = session.renew(tied);
  if (!current) return CHANGED;
  const edit = workspaceEditOf(current, session.client);
  if (!session.client.appliesEdits)
    return { failure: 'This editor takes no edits from a server (it lacks workspace/applyEdit).', edit };
  const { applied, failureReason } = await connection.workspace.applyEdit({ label, edit });
  if (applied) return undefined;
  if (!session.renew(tied)) return CHANGED;
  return { failure: `The editor did not apply the edit${failureReason ? `: ${failureReason}` : '.'}` };
}
