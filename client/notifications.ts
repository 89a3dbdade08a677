import { dirname, sep } from 'node:path';
import { window, workspace } from 'vscode';
import { plain } from './text/plain';

/** The server names files by their whole path, which would fill a one-line message before its point. */
export function withShortPaths(message: string): string {
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  // Among several folders, the folder's own name tells which one is meant.
  const bases = folders.length > 1 ? folders.map((folder) => dirname(folder)) : folders;
  return bases.reduce((text, base) => text.replaceAll(base + sep, ''), message);
}

type Level = 'information' | 'warning' | 'error';

/** Every notification goes through here, so that none renders users' text as a link. */
export async function notify<Action extends string>(
  level: Level,
  message: string,
  ...actions: Action[]
): Promise<Action | undefined> {
  const text = plain(withShortPaths(message));
  if (level === 'error') return window.showErrorMessage(text, ...actions);
  if (level === 'warning') return window.showWarningMessage(text, ...actions);
  return window.showInformationMessage(text, ...actions);
}

export function messageOf(error: unknown): string {
  return withShortPaths(error instanceof Error ? error.message : String(error));
}

export function showError(error: unknown): void {
  void notify('error', messageOf(error));
}
