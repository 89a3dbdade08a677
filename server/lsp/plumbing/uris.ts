import { isAbsolute } from 'node:path';
import { URI } from 'vscode-uri';
import { JAR_SCHEME } from '../../protocol';
import { jarEntryOf } from '../../workspace/files/jar/entry-path';

/** The path on disk or into a jar, for documents that have one. */
export function pathOfUri(uri: string): string | undefined {
  if (uri.startsWith(`${JAR_SCHEME}:`)) return URI.parse(uri).with({ scheme: 'file' }).fsPath;
  return /^file:/i.test(uri) ? URI.parse(uri).fsPath : undefined;
}

/** The name that places use for a document: its path, or else its URI. */
export function fileOfUri(uri: string): string {
  return pathOfUri(uri) ?? uri;
}

export function uriOfFile(file: string): string {
  if (!isAbsolute(file)) return file;
  return (jarEntryOf(file) ? URI.file(file).with({ scheme: JAR_SCHEME }) : URI.file(file)).toString();
}
