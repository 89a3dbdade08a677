// Chooses the reader for a file.
import { LIMITS } from '../../../core/limits';
import { FileError } from '../file-error';
import { readCsv } from './csv';
import { readJson, readJsonLines, startsAsJsonLines } from './json';
import { isFault, type Rows } from './value';
import { readVault } from './vault';
import { VAULT_NAME } from './which-files';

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

/** `blocks` gives the text from its start at each call, in pieces that end with a line. Throws FileError. */
export function readRows(
  file: string,
  blocks: () => Iterable<string>,
  fields: readonly string[],
): Iterable<Rows> {
  if (VAULT_NAME.test(file)) return [readVault(file, joined(file, blocks()), fields)];
  const [first = '', second = ''] = blocks();
  const head = first + second;
  if (head.trim() === '') throw new FileError(file, 'it is empty');
  const isJson = /\.(?:jsonl?|ndjson)$/i.test(file) || (!/\.[ct]sv$/i.test(file) && /^\s*[[{]/.test(head));
  if (!isJson) return readCsv(file, head, blocks(), fields);
  return startsAsJsonLines(head) || (/\.(?:jsonl|ndjson)$/i.test(file) && !/^\s*\[/.test(head))
    ? readJsonLines(file, blocks, fields)
    : [readJson(file, joined(file, blocks()), fields)];
}

/** The values and bad rows of a text that is at hand, as in an editor. Throws FileError. */
export function entriesOf(file: string, text: string, fields: readonly string[]): Rows['entries'] {
  return [...readRows(file, () => [joined(file, [text])], fields)]
    .flatMap(({ entries }) => entries)
    .filter((entry) => isFault(entry) || entry.html.text !== '');
}
