import { window } from 'vscode';
import { withShortPaths } from './short-paths';
import { plain } from './text/plain';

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
