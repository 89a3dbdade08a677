import type { SequenceMemo } from '../text/sequence-memo';
import { endOfRun, sliceOf } from '../text/strings';
import type { Head } from './syntax';

export type HeadMemo = SequenceMemo<Head>;

const LONGEST = 1_000;
const UP_TO_BRACE = new RegExp(`[^;{}]{0,${LONGEST}}`, 'y');

const NEW_HEADS = { learn: (text: string): Head => ({ length: text.length - 1, written: undefined }) };

/** Pages of one site share their selectors. Gives what is known of those from `start` to the next opening brace. */
export function recallHead(memo: HeadMemo, css: string, start: number, limit: number): Head | undefined {
  const foreseen = memo.foresee(css, start, limit);
  if (foreseen) return foreseen.value;
  const brace = endOfRun(UP_TO_BRACE, css, start);
  if (brace >= limit || !css.startsWith('{', brace)) return undefined;
  return memo.recall(sliceOf(css, start, brace + 1), NEW_HEADS)?.value;
}
