// Where the cause of a loss is how the source is spelt, and not what the policy allows.
import type { Finding } from '../../judge/finding';
import { ESCAPED_QUOTES } from '../../judge/html/escaped-quotes';
import { garblingOf } from '../../judge/html/garbled-values';
import { proseFinder } from '../prose';
import type { Voice } from './words';

/** `said` is the rest of the hover. */
export function explainMisreading(
  { style }: Voice,
  html: string,
  loss: Finding,
  said: readonly string[],
): string[] {
  const garbling = garblingOf(loss);
  if (garbling) return [style.text(garbling)];
  const quotes = style.text(ESCAPED_QUOTES);
  if (loss.message.endsWith(ESCAPED_QUOTES))
    return said.some((text) => text.includes(quotes)) ? [] : [quotes];
  if (!proseFinder(html)(loss)?.isSure) return [];
  return [
    `This looks like text, but its ${style.code('<')} starts a tag. The quick fix Keep as text keeps it.`,
  ];
}
