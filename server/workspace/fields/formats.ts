// Chooses the reader for a file.
import { LIMITS } from '../../../core/limits';
import { listInWords, quote } from '../../../core/text/quote';
import { isDocViewText, VAULT_NAME } from '../file-kind';
import { FileError } from '../files/file-error';
import { columnsWithMarkup, readCsv, refuseDialectFlag, type DialectChoice } from './csv';
import { keysWithMarkup, readJson, readJsonLines, startsAsJsonLines } from './json';
import { MOST_LISTED } from './names';
import { isFault, type Rows } from './value';
import { readVault } from './vault';

function joined(file: string, blocks: Iterable<string>): string {
  const { most, unit } = LIMITS.inputLength;
  let text = '';
  for (const block of blocks) {
    if ((text += block).length <= most) continue;
    const limit = `${most.toLocaleString('en')} ${unit}`;
    throw new FileError(file, `it is over the limit of ${limit}. JSON Lines and CSV can have any length`);
  }
  return text;
}

type Format = 'vault' | 'table' | 'json' | 'lines';

function formatOf(file: string, head: string): Format {
  if (VAULT_NAME.test(file) || isDocViewText(head)) return 'vault';
  if (head.trim() === '') throw new FileError(file, 'it is empty');
  const isJson = /\.(?:jsonl?|ndjson)$/i.test(file) || (!/\.[ct]sv$/i.test(file) && /^\s*[[{]/.test(head));
  if (!isJson) return 'table';
  const isLines = startsAsJsonLines(head) || (/\.(?:jsonl|ndjson)$/i.test(file) && !/^\s*\[/.test(head));
  return isLines ? 'lines' : 'json';
}

function headOf(blocks: Iterable<string>): string {
  const [first = '', second = ''] = blocks;
  return first + second;
}

/** `blocks` gives the text from its start at each call, in pieces that end with a line. Throws FileError. */
export function readRows(
  file: string,
  blocks: () => Iterable<string>,
  fields: readonly string[],
  choice: DialectChoice = {},
): Iterable<Rows> {
  const head = headOf(blocks());
  const format = formatOf(file, head);
  if (format === 'table') return readCsv({ file, head, blocks }, fields, choice);
  refuseDialectFlag(file, choice);
  if (format === 'lines') return readJsonLines(file, blocks, fields);
  return [(format === 'vault' ? readVault : readJson)(file, joined(file, blocks()), fields)];
}

/** The values and bad rows of a text that is at hand, as in an editor. Throws FileError. */
export function entriesOf(
  file: string,
  text: string,
  fields: readonly string[],
  choice?: DialectChoice,
): Rows['entries'] {
  return [...readRows(file, () => [joined(file, [text])], fields, choice)]
    .flatMap(({ entries }) => entries)
    .filter((entry) => isFault(entry) || entry.html.text !== '');
}

const SAMPLE_LENGTH = 2_000_000;

/** The fields that hold a tag, as `--field` names them, going by the start of a long file. Throws FileError. */
export function fieldsWithMarkup(file: string, blocks: () => Iterable<string>): string[] {
  const head = headOf(blocks());
  const format = formatOf(file, head);
  function* sample(): Generator<string> {
    let length = 0;
    for (const block of blocks()) {
      yield block;
      if ((length += block.length) > SAMPLE_LENGTH) return;
    }
  }
  const names = {
    table: () => columnsWithMarkup({ file, head, blocks: sample }),
    lines: () => [...sample()].flatMap((block) => block.split(/[\r\n]+/)).flatMap(keysWithMarkup),
    json: () => keysWithMarkup(joined(file, blocks())),
    vault: () =>
      readVault(file, joined(file, blocks()), []).entries.map(({ field = '' }) => field.replace(/^.*\//, '')),
  }[format]();
  return [...new Set(names)].filter(Boolean);
}

// What to tell of a data file in which no field is named.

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
