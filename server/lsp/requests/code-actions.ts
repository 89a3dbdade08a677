import {
  CodeActionTriggerKind,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type CodeAction,
  type CodeActionParams,
  type Command,
} from 'vscode-languageserver';
import type { Failure } from '../../protocol';
import type { LanguageServer } from '../language-server';
import { tell } from '../messages';
import { isPendingFix, present, type Offer, type PendingFix } from '../offers';
import { workspaceEditOf, type TiedEdit } from '../tied-edit';
import { attempt, CHANGED } from './attempt';

export function answerWithOffers(
  { connection, session }: LanguageServer,
  { textDocument, context }: CodeActionParams,
  offers: readonly Offer[],
): (CodeAction | Command)[] {
  const { client } = session;
  for (const { disabled } of offers) {
    if (!disabled) continue;
    // Only an editor that says the user asked is interrupted, since a save must stay quiet.
    if (context.triggerKind === CodeActionTriggerKind.Invoked && !client.disabledActions)
      tell(connection, MessageType.Warning, disabled.reason);
    else connection.console.info(disabled.reason);
  }
  return present(offers, session.find(textDocument.uri)?.document.uri ?? textDocument.uri, client);
}

/** The edit of the fix that the user chose, if its files are still as they were when it was offered. */
export async function editOfFix(
  { runner, session }: LanguageServer,
  { uri, edit, removal }: PendingFix,
): Promise<TiedEdit | Failure> {
  const made = removal ? await runner.run('resolveRemoval', uri, removal) : edit;
  if (made && 'failure' in made) return made;
  return (made && session.renew(made)) ?? CHANGED;
}

export async function resolveCodeAction(server: LanguageServer, action: CodeAction): Promise<CodeAction> {
  const fix: unknown = action.data;
  if (!isPendingFix(fix)) return action;
  const edit = await attempt(server, () => editOfFix(server, fix));
  if (!('failure' in edit)) return { ...action, edit: workspaceEditOf(edit, server.session.client) };
  if (edit.failure === CHANGED.failure) throw new ResponseError(LSPErrorCodes.ContentModified, edit.failure);
  // Of an error, an editor would say only that the request failed.
  tell(server.connection, MessageType.Warning, edit.failure);
  return action;
}
