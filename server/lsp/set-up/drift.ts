import { dirname } from 'node:path';
import { MessageType } from 'vscode-languageserver';
import type { ServerNotifications, Status } from '../../protocol';
import type { Drift } from '../../workspace/detect/drift';
import { logFault, tell } from '../plumbing/messages';
import type { LanguageServer } from '../plumbing/server-state';
import type { Session } from '../plumbing/session';
import { fileOfUri, uriOfFile } from '../plumbing/uris';

/** No watcher reports changes to a build, so it is looked at again while the user works. */
const MILLISECONDS_BETWEEN_LOOKS = 60_000;

const lastLooks = new Map<string, number>();
const told = new Set<string>();

export async function driftTask({ workspace }: Session, file: string): Promise<Drift[]> {
  const configuration = workspace.configurationFor(file);
  if (!configuration || !workspace.files.permits(file)) return [];
  const { findDrift } = await import('../../workspace/detect/drift');
  return findDrift(configuration, { confinedTo: workspace.files.confinedTo });
}

async function tellOfDrift(
  { runner, connection, notifies }: LanguageServer,
  configurationUri: string,
): Promise<void> {
  const file = fileOfUri(configurationUri);
  for (const { configured, built, override, message } of await runner.runApart(driftTask, file)) {
    const id = `${configurationUri} ${configured} ${built}`;
    if (told.has(id)) continue;
    told.add(id);
    const folderUri = override === undefined ? uriOfFile(dirname(file)) : undefined;
    const params: ServerNotifications['antisamy/didFindOtherVersion'] = {
      id,
      message,
      mode: built,
      folderUri,
    };
    if (notifies) await connection.sendNotification('antisamy/didFindOtherVersion', params);
    else tell(connection, MessageType.Warning, message);
  }
}

/** Says once that the build names another version than the configuration of a document that was checked. */
export function lookForDrift(server: LanguageServer, { uri, mode, configurationUri }: Status): void {
  if (configurationUri === undefined || !mode.includes('@')) return;
  // While the user edits the build, the look waits for the next document.
  if (uri.endsWith('/pom.xml')) return void lastLooks.delete(configurationUri);
  if (Date.now() - (lastLooks.get(configurationUri) ?? 0) < MILLISECONDS_BETWEEN_LOOKS) return;
  lastLooks.set(configurationUri, Date.now());
  tellOfDrift(server, configurationUri).catch((error: unknown) => logFault(server.connection, error));
}
