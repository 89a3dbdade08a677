const WORD_JOINER = '\u2060';

/**
 * Notifications, quick picks and the status bar render `[label](command:…)` as a link and `$(name)` as
 * an icon. An invisible character before the bracket keeps users' text from being read as either.
 */
export function plain(text: string): string {
  return text.replace(/[\]$](?=\()/g, `$&${WORD_JOINER}`);
}
