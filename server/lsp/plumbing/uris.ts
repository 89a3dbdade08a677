import { isAbsolute } from 'node:path';
import { URI } from 'vscode-uri';

/** The path on disk, for documents that have one. */
export function pathOfUri(uri: string): string | undefined {
  return /^file:/i.test(uri) ? URI.parse(uri).fsPath : undefined;
}

/** The name that places use for a document: its path, or else its URI. */
export function fileOfUri(uri: string): string {
  return pathOfUri(uri) ?? uri;
}

export function uriOfFile(file: string): string {
  return isAbsolute(file) ? URI.file(file).toString() : file;
}
