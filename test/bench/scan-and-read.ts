import type { Policy } from '../../core/policy/model';
import { library } from './built';

/** Gives the output. Reading a character of each message makes the engine join its pieces, as any use would. */
export function scanAndRead(html: string, policy: Policy): string {
  const { cleanHtml, findings } = library.scan(html, policy);
  for (const { message, start, end } of findings) {
    if (!(message.charCodeAt(0) > 0 && start <= end))
      throw new Error('A finding has no message or no range.');
  }
  return cleanHtml;
}
