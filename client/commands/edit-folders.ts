import { Uri } from 'vscode';
import type { Server } from '../server';
import { saveConfiguration } from './choice';

/** Runs the server's command that excludes or includes a document's folder. */
export async function editFolders(server: Server, command: string, uri: unknown): Promise<void> {
  await server.execute(command, [uri]);
  await saveConfiguration(server.statusOf(Uri.parse(String(uri)))?.configurationUri);
}
