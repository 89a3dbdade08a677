import { ConfigurationTarget, Uri, window, workspace } from 'vscode';
import { SETTINGS_SECTION, type Choice } from '../../server/protocol';
import { currentUri } from '../documents';
import { succeeded } from '../server';
import { plain } from '../text/plain';

const CONFIRMATION_MS = 5000;

/** The document or folder that a choice is for. `undefined` when the user declines to name a folder. */
export async function pickScope(): Promise<{ uri?: string } | undefined> {
  const uri = currentUri();
  if (uri?.scheme === 'file' || uri?.scheme === 'untitled') return { uri: uri.toString() };
  if ((workspace.workspaceFolders?.length ?? 0) < 2) return {};
  const folder = await window.showWorkspaceFolderPick();
  return folder && { uri: folder.uri.toString() };
}

/** The server writes configuration files; only the editor can write its settings. */
export async function completeChoice(choice: Choice): Promise<void> {
  const made = succeeded(choice);
  if ('setting' in made) {
    await workspace
      .getConfiguration(SETTINGS_SECTION)
      .update(made.setting, made.value, ConfigurationTarget.Global);
    return confirmWritten('your user settings');
  }
  // An open configuration is edited in the editor, and the command line sees only what is saved.
  await workspace.textDocuments
    .find(({ uri, isDirty }) => isDirty && uri.toString() === made.configurationUri)
    ?.save();
  confirmWritten(workspace.asRelativePath(Uri.parse(made.configurationUri)));
}

function confirmWritten(place: string): void {
  window.setStatusBarMessage(`$(check) Written to ${plain(place)}`, CONFIRMATION_MS);
}
