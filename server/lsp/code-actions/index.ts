import {
  CodeActionKind,
  CodeActionTriggerKind,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type CodeAction,
  type CodeActionParams,
  type Command,
} from 'vscode-languageserver';
import { COMMANDS, type Failure } from '../../protocol';
import { applyEdit } from '../plumbing/apply-edit';
import { attempt, CHANGED } from '../plumbing/attempt';
import type { Outcome } from '../plumbing/commands';
import { onContent, onContentOrTemplate } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import { answerWithTask } from '../plumbing/language-request';
import { tell } from '../plumbing/messages';
import type { DocumentTask } from '../plumbing/runner/job';
import type { LanguageServer } from '../plumbing/server-state';
import { workspaceEditOf, type TiedEdit } from '../plumbing/tied-edit';
import { contentOffers } from './content';
import { ACTION_KINDS } from './kinds';
import { isPendingFix, present, type Offer, type PendingFix } from './offers';
import { policyFixes, turnOffActions } from './policy';
import { resolveRemoval } from './remove';

const removalTask = onContent(resolveRemoval);

const offersTask: DocumentTask<CodeActionParams, Offer[] | null> = (session, open, params) => {
  if (open.kind === 'policy') return policyFixes(session, open, params);
  const turnOff = (codes: readonly string[]): Offer[] => turnOffActions(session, open.file, codes);
  return onContentOrTemplate((context) => contentOffers(context, params, turnOff))(session, open, params);
};

function answerWithOffers(
  { connection, session }: LanguageServer,
  { textDocument, context }: CodeActionParams,
  offers: readonly Offer[],
): (CodeAction | Command)[] {
  const { client } = session;
  for (const { disabled, left } of offers) {
    if (left) {
      // A menu of source actions lists Fix All too, and then nothing has been done yet.
      const isRun = context.only?.some((kind) => kind.startsWith(CodeActionKind.SourceFixAll));
      if (isRun && context.triggerKind === CodeActionTriggerKind.Invoked)
        tell(connection, MessageType.Info, left);
      else connection.console.info(left);
    }
    if (!disabled) continue;
    // Only an editor that says the user asked is interrupted, since a save must stay quiet.
    if (context.triggerKind === CodeActionTriggerKind.Invoked && !client.disabledActions)
      tell(connection, MessageType.Warning, disabled.reason);
    else connection.console.info(disabled.reason);
  }
  return present(offers, session.find(textDocument.uri)?.document.uri ?? textDocument.uri, client);
}

/** The edit of the fix that the user chose, if its files are still as they were when it was offered. */
async function editOfFix(
  { connection, runner, session }: LanguageServer,
  { uri, edit, removal }: PendingFix,
): Promise<TiedEdit | Failure> {
  const made = removal ? await runner.run(removalTask, uri, removal) : edit && { edit, left: undefined };
  if (made && 'failure' in made) return made;
  const renewed = made && session.renew(made.edit);
  if (renewed && made.left)
    tell(connection, MessageType.Info, `${made.left} Sanitize Document removes the rest.`);
  return renewed ?? CHANGED;
}

async function resolveCodeAction(server: LanguageServer, action: CodeAction): Promise<CodeAction> {
  const fix: unknown = action.data;
  if (!isPendingFix(fix)) return action;
  const edit = await attempt(server, () => editOfFix(server, fix));
  if (!('failure' in edit)) return { ...action, edit: workspaceEditOf(edit, server.session.client) };
  if (edit.failure === CHANGED.failure) throw new ResponseError(LSPErrorCodes.ContentModified, edit.failure);
  // Of an error, an editor would say only that the request failed.
  tell(server.connection, MessageType.Warning, edit.failure);
  return action;
}

async function applyFix(server: LanguageServer, fix: unknown): Promise<Outcome | Failure> {
  if (!isPendingFix(fix)) return { failure: 'The command takes the arguments that its code action gave.' };
  const edit = await editOfFix(server, fix);
  if ('failure' in edit) return edit;
  const done = { applied: true, message: fix.title, warnings: [], quiet: true };
  return (await applyEdit(server, fix.title, edit)) ?? done;
}

export const codeActionsFeature: Feature = {
  capabilities: ({ textDocument }) => ({
    codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport
      ? { codeActionKinds: ACTION_KINDS, resolveProvider: true }
      : true,
  }),
  tasks: [offersTask, removalTask],
  commands: { [COMMANDS.applyFix]: (server, _, [fix]) => applyFix(server, fix) },
  listen(server) {
    answerWithTask(server, 'textDocument/codeAction', offersTask, {
      edits: true,
      repeatsCheck: true,
      finish: (offers, params) => answerWithOffers(server, params, offers),
    });
    server.connection.onCodeActionResolve((action) => resolveCodeAction(server, action));
  },
};
