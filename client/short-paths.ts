import { dirname, sep } from 'node:path';
import { workspace } from 'vscode';

/** The server names files by their whole path, which would fill a one-line message before its point. */
export function withShortPaths(message: string): string {
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  // Among several folders, the folder's own name tells which one is meant.
  const bases = folders.length > 1 ? folders.map((folder) => dirname(folder)) : folders;
  return bases.reduce((text, base) => text.replaceAll(base + sep, ''), message);
}
