import { ShowMessageNotification, type Connection, type MessageType } from 'vscode-languageserver';

/** VS Code turns `[text](command:…)` in a message into a link, so that form is broken up. */
const withoutLinks = (text: string): string => text.replaceAll('](', '] (');

/** A notice that needs no answer. */
export function tell(connection: Connection, type: MessageType, text: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(text) });
}

/** Only the button `yes` consents. Undefined if no button was chosen, as in an editor that cannot ask. */
export async function askConsent(
  connection: Connection,
  question: string,
  yes: string,
): Promise<boolean | undefined> {
  const answer = await connection.window
    .showWarningMessage(withoutLinks(question), { title: yes }, { title: 'Cancel' })
    .catch(() => undefined);
  return answer ? answer.title === yes : undefined;
}

/** For a fault of ours: the stack goes to the log, and the words that come back are for the user. */
export function logFault(connection: Connection, error: unknown): string {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  connection.console.error(stack ?? message);
  return `The check failed: ${message.replace(/\.?$/, '.')}`;
}
