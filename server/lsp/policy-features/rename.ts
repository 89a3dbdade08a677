import {
  LSPErrorCodes,
  ResponseError,
  type PrepareRenameParams,
  type Range,
  type RenameParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import * as core from '../../../core/authoring/rename';
import type { PolicyContext } from '../features';
import { rangeOf } from '../positions';
import { workspaceEditOf } from '../tied-edit';

export function prepareRename(
  { sources, file, document }: PolicyContext,
  { position }: PrepareRenameParams,
): { range: Range; placeholder: string } {
  const found = core.prepareRename(sources, file, document.offsetAt(position));
  if ('refusal' in found) throw new ResponseError(LSPErrorCodes.RequestFailed, found.refusal);
  return { range: rangeOf(document, found), placeholder: found.name };
}

export function rename(
  { sources, file, document, locator, client }: PolicyContext,
  { position, newName }: RenameParams,
): WorkspaceEdit {
  const renamed = core.rename(sources, file, document.offsetAt(position), newName);
  if ('refusal' in renamed) throw new ResponseError(LSPErrorCodes.RequestFailed, renamed.refusal);
  return workspaceEditOf(locator.editFiles(renamed.edits), client);
}
