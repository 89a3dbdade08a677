import { firstWithout, type Release } from '../versions';
import type { HTML_DIFFERENCES } from '../versions/html';

export type HtmlDifference = keyof typeof HTML_DIFFERENCES;
export type HtmlFlags = Pick<Release['has'], HtmlDifference>;

/** A sentence to follow the reason for a loss that only older releases cause. */
export function notInLater(cause: HtmlDifference): string {
  return `AntiSamy ${firstWithout(cause)} and later do not do this.`;
}
