import { ConfigurationTarget, Uri, window, workspace, type ExtensionContext } from 'vscode';
import { SETTINGS_SECTION, type Choice } from '../../server/protocol';
import { currentUri } from '../documents';
import { succeeded, type Server } from '../server';
import { plain } from '../text/plain';
import { isExample } from './open-example';

const CONFIRMATION_MS = 5000;

/** The document or folder that a choice is for. `undefined` when the user declines to name a folder. */
type Scope = { uri?: string } | undefined;

export async function pickScope(): Promise<Scope> {
  const uri = currentUri();
  return uri?.scheme === 'file' || uri?.scheme === 'untitled' ? { uri: uri.toString() } : pickFolder();
}

/** As `pickScope`, but passes over a document that is no part of the user's project, such as the example. */
export async function pickProjectScope(context: ExtensionContext): Promise<Scope> {
  const uri = currentUri();
  if (uri?.scheme !== 'file' || isExample(context, uri)) return pickFolder();
  const isOutside = workspace.workspaceFolders?.length && !workspace.getWorkspaceFolder(uri);
  return isOutside ? pickFolder() : { uri: uri.toString() };
}

async function pickFolder(): Promise<Scope> {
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
  await saveConfiguration(made.configurationUri);
  confirmWritten(workspace.asRelativePath(Uri.parse(made.configurationUri)));
}

/** An open configuration is edited in the editor, and the command line sees only what is saved. */
export async function saveConfiguration(configurationUri: string | undefined): Promise<void> {
  await workspace.textDocuments
    .find(({ uri, isDirty }) => isDirty && uri.toString() === configurationUri)
    ?.save();
}

function confirmWritten(place: string): void {
  window.setStatusBarMessage(`$(check) Written to ${plain(place)}`, CONFIRMATION_MS);
}

/** Runs the server's command that excludes or includes a document's folder. */
export async function editFolders(server: Server, command: string, uri: unknown): Promise<void> {
  await server.execute(command, [uri]);
  await saveConfiguration(server.statusOf(Uri.parse(String(uri)))?.configurationUri);
}
