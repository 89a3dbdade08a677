import { ShowMessageNotification, type Connection, type MessageType } from 'vscode-languageserver';

/** A notice that needs no answer. VS Code turns `[text](command:…)` in one into a link, so that form is broken up. */
export function tell(connection: Connection, type: MessageType, text: string): void {
  void connection.sendNotification(ShowMessageNotification.type, {
    type,
    message: text.replaceAll('](', '] ('),
  });
}

/** For a fault of ours: the stack goes to the log, and the words that come back are for the user. */
export function logFault(connection: Connection, error: unknown): string {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  connection.console.error(stack ?? message);
  return `The check failed: ${message.replace(/\.?$/, '.')}`;
}
