import { distance } from 'fastest-levenshtein';
import { excerpt, quote } from '../../text/quote';
import type { Traits } from '../traits';

const LONGEST_NAME = 100;
const MOST_COMPARED = 2000;

/** The candidate that `written` is likely a slip for. Letter case counts for nothing. */
export function nearest(written: string, candidates: Iterable<string>): string | undefined {
  if (written === '' || written.length > LONGEST_NAME) return undefined;
  const folded = written.toLowerCase();
  const sorted = (name: string): string => [...name].sort().join('');
  let best: string | undefined;
  let least = Math.min(3, Math.floor(folded.length / 3)) + 1;
  let compared = 0;
  for (const candidate of candidates) {
    if (++compared > MOST_COMPARED) break;
    if (candidate === written || Math.abs(candidate.length - folded.length) >= least) continue;
    const edits = distance(folded, candidate.toLowerCase());
    const isSwap = edits === 2 && sorted(folded) === sorted(candidate.toLowerCase());
    const cost = isSwap ? 1 : edits;
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

/** The end of a message, with its leading space. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${quote(suggestion)}?`;
}

/** How a sentence about a fault against the schema starts. */
export function rejects({ server, software, policyReader }: Traits): string {
  return policyReader === 'search' ? `${software} ignores` : `${server} refuses`;
}

export const asTag = (name: string): string => `<${excerpt(name, 40)}>`;
