// Matches the fields that the user names with those that a file has.
import { listInWords, quote } from '../../../core/text/quote';
import { FileError } from '../files/file-error';

export const MOST_LISTED = 40;
export const TAG = /<[a-z][^<>]*>/i;

/** Names that differ only in letter case, outer spaces or the form of an accent are equal in this form. */
export const folded = (name: string): string => name.trim().normalize().toLowerCase();

/** `advice` is a further sentence, without its full stop. */
export function absentFields(
  file: string,
  absent: readonly string[],
  present: readonly string[],
  advice?: string,
): FileError {
  const names = present.slice(0, MOST_LISTED).map((name) => quote(name));
  if (present.length > MOST_LISTED) names.push('more');
  const missing = listInWords(
    absent.map((name) => quote(name)),
    'or',
  );
  const has = names.length > 0 ? `Its fields are ${listInWords(names)}` : 'It has no fields at all';
  return new FileError(file, [`it has no field ${missing}`, has, advice].filter(Boolean).join('. '));
}
