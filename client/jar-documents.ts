import { workspace, type Disposable } from 'vscode';
import { JAR_SCHEME } from '../server/protocol';
import { succeeded, type Server } from './server';

/** Lets a policy inside a jar be opened. The editor keeps such a document read-only. */
export function provideJarDocuments(server: Server): Disposable {
  return workspace.registerTextDocumentContentProvider(JAR_SCHEME, {
    provideTextDocumentContent: async (uri) =>
      succeeded(await server.request('antisamy/readJarEntry', { uri: uri.toString() })).text,
  });
}
