// What to tell of a data file in which no field is named.
import { listInWords, quote } from '../../../core/text/quote';
import { FileError } from '../files/file-error';
import { fieldsWithMarkup } from './formats';
import { MOST_LISTED } from './names';

function listMarkup(file: string, blocks: () => Iterable<string>): string {
  try {
    const found = fieldsWithMarkup(file, blocks);
    if (found.length === 0) return 'No markup was found in its fields';
    const names = found.slice(0, MOST_LISTED).map((name) => quote(name, 100));
    return `There is markup in ${listInWords(found.length > MOST_LISTED ? [...names, 'more'] : names)}`;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return `Its fields cannot be listed, as ${error.reason}`;
  }
}

/** In the form of a FileError's reason. */
export function describeUnnamedFields(file: string, blocks: () => Iterable<string>): string {
  return `it is a data file, and no field is named. ${listMarkup(file, blocks)}`;
}

export const NAME_THE_FIELDS = 'Name the fields that hold HTML under "fields" in .antisamy.json';
