import { closest, distance } from 'fastest-levenshtein';
import { listInWords } from '../../../core/text/quote';

/** A sentence that offers the nearest of `known`, or lists them if they are few. */
export function suggest(name: string, known: readonly string[]): string {
  const near = closest(name.toLowerCase(), known);
  if (distance(name.toLowerCase(), near) <= Math.max(2, name.length / 3)) return ` Did you mean "${near}"?`;
  return known.length <= 8
    ? ` Use ${listInWords(
        known.map((each) => `"${each}"`),
        'or',
      )}.`
    : '';
}
