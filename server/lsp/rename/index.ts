import {
  LSPErrorCodes,
  ResponseError,
  type PrepareRenameParams,
  type Range,
  type RenameParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { findRenamable, renameInPolicy } from '../../../core/for-policies';
import { onPolicy, type PolicyContext } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import { answerWithTask } from '../plumbing/language-request';
import { rangeOf } from '../plumbing/positions';
import { workspaceEditOf } from '../plumbing/tied-edit';

function prepareRename(
  { sources, file, document }: PolicyContext,
  { position }: PrepareRenameParams,
): { range: Range; placeholder: string } {
  const found = findRenamable(sources, file, document.offsetAt(position));
  if ('refusal' in found) throw new ResponseError(LSPErrorCodes.RequestFailed, found.refusal);
  return { range: rangeOf(document, found), placeholder: found.name };
}

function rename(
  { sources, file, document, locator, client }: PolicyContext,
  { position, newName }: RenameParams,
): WorkspaceEdit {
  const renamed = renameInPolicy(sources, file, document.offsetAt(position), newName);
  if ('refusal' in renamed) throw new ResponseError(LSPErrorCodes.RequestFailed, renamed.refusal);
  return workspaceEditOf(locator.editFiles(renamed.edits), client);
}

const prepareTask = onPolicy(prepareRename);
const renameTask = onPolicy(rename);

export const renameFeature: Feature = {
  capabilities: ({ textDocument }) => ({
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  }),
  tasks: [prepareTask, renameTask],
  listen(server) {
    answerWithTask(server, 'textDocument/prepareRename', prepareTask);
    answerWithTask(server, 'textDocument/rename', renameTask, { edits: true });
  },
};
