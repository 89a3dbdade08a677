// Rows of CSV with the place of each cell. csv-parse reads them, and each cell is then found again in the text.
import type * as Csv from 'csv-parse/sync';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use, and reading is synchronous
const csv = (): typeof Csv => require('csv-parse/sync') as typeof Csv;

export interface Cell {
  /** Without its quotes, and still escaped. */
  readonly written: string;
  readonly start: number;
  readonly isQuoted: boolean;
  /** How many stand in front of it. */
  readonly blanks?: number;
}

export interface Row {
  readonly start: number;
  /** After its line end. */
  readonly end: number;
  /** Absent when its quotes do not pair up. */
  readonly cells?: readonly Cell[];
}

const REST_OF_LINE = /[^\r\n]*(?:\r\n?|\n)?/y;
const BLANK = /[^\S\r\n]/;

function endOfLine(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  REST_OF_LINE.test(text);
  return REST_OF_LINE.lastIndex;
}

/** Undefined if the text does not spell these values by the rules, so that the parser has guessed. */
function locate(text: string, start: number, values: readonly string[], separator: string): Row | undefined {
  const cells: Cell[] = [];
  let at = start;
  for (const value of values) {
    if (cells.length > 0 && text[at++] !== separator) return undefined;
    const from = at;
    while (text[at] !== separator && BLANK.test(text.charAt(at))) at++;
    const isQuoted = text[at] === '"';
    const written = isQuoted ? value.replaceAll('"', '""') : value;
    if (!text.startsWith(isQuoted ? `"${written}"` : written, at)) return undefined;
    cells.push({ written, start: isQuoted ? at + 1 : at, isQuoted, blanks: at - from });
    at += written.length + (isQuoted ? 2 : 0);
  }
  return at < text.length && !'\r\n'.includes(text.charAt(at))
    ? undefined
    : { start, end: endOfLine(text, at), cells };
}

class Misquoted extends Error {}

const hasOddQuotes = (line: string): boolean => line.split('"').length % 2 === 0;

/**
 * A misquoted row ends with its first line, unless that leaves a quote open which a later line closes before any
 * opens one: the lines between are the rest of a cell, and must not pass for rows. Undefined if the text ends first.
 */
function endOfMisquoted(text: string, start: number, separator: string): number | undefined {
  const first = endOfLine(text, start);
  if (!hasOddQuotes(text.slice(start, first))) return first;
  const opens = new RegExp(`(?:^|[${separator}]) *"[^"${separator}\\r\\n]`);
  const closes = new RegExp(`"(?:[${separator}\\r\\n]|$)`);
  for (let at = first; at < text.length;) {
    const line = text.slice(at, (at = endOfLine(text, at)));
    const [opening, closing] = [line.search(opens), line.search(closes)];
    if (opening >= 0 && (closing < 0 || opening < closing)) return first;
    if (hasOddQuotes(line)) return closing < 0 ? first : at;
  }
  return undefined;
}

/** With `hasMore`, a last row whose quote is still open is left out, since more text may close it. */
export function rowsOf(text: string, separator: string, hasMore: boolean): Row[] {
  const rows: Row[] = [];
  let start = 0;
  while (start < text.length) {
    try {
      csv().parse(text.slice(start), {
        delimiter: separator,
        record_delimiter: ['\r\n', '\n', '\r'],
        relax_column_count: true,
        relax_quotes: true,
        ltrim: true,
        on_record(values) {
          const row = locate(text, start, values, separator);
          if (!row) throw new Misquoted();
          rows.push(row);
          start = row.end;
          return null;
        },
      });
      if (text.slice(start).trim() === '') break;
    } catch (error) {
      if (!(error instanceof Misquoted || error instanceof csv().CsvError)) throw error;
      if (hasMore && 'code' in error && error.code === 'CSV_QUOTE_NOT_CLOSED') break;
    }
    const end = endOfMisquoted(text, start, separator);
    if (hasMore && end === undefined) break;
    rows.push({ start, end: (start = end ?? endOfLine(text, start)) });
  }
  return rows;
}
