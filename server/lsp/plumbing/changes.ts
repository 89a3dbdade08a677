// Follows everything but the documents' own text: settings, folders, trust and files on disk.
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  type ClientCapabilities,
} from 'vscode-languageserver';
import { SETTINGS_SECTION, type ClientNotifications } from '../../protocol';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import { isSameFile } from '../../workspace/paths';
import type { LanguageServer } from './server-state';
import { fileOfUri } from './uris';

/** Not every editor watches files, and none watches a policy outside the workspace. A look costs a few `stat`s. */
const POLL_MILLISECONDS = 1000;

const isSameFolder = (a: string, b: string): boolean => isSameFile(fileOfUri(a), fileOfUri(b));

export function followChanges(server: LanguageServer, { workspace }: ClientCapabilities): void {
  const { connection, settings } = server;
  const ignore = (): void => undefined;

  connection.onInitialized(() => {
    server.reloadSettings();
    setInterval(() => server.lookAtDisk(), POLL_MILLISECONDS).unref();
    if (workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: SETTINGS_SECTION })
        .catch(ignore);
    }
    if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: '**/*.xml' }, { globPattern: `**/${CONFIGURATION_NAME}` }];
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(ignore);
    }
    // The library installs its own handler during `initialize`, and only for some editors.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
      const kept = settings.folderUris.filter((uri) =>
        removed.every((folder) => !isSameFolder(folder.uri, uri)),
      );
      settings.folderUris = [...kept, ...added.map(({ uri }) => uri)];
      server.reloadSettings();
    });
  });

  connection.onDidChangeWatchedFiles(() => server.lookAtDisk());
  connection.onDidChangeConfiguration((change) => {
    settings.push(change.settings);
    server.reloadSettings();
  });
  connection.onNotification(
    'antisamy/didChangeTrust',
    ({ trusted }: ClientNotifications['antisamy/didChangeTrust']) => {
      settings.trusted = trusted;
      server.reloadSettings();
    },
  );
}
