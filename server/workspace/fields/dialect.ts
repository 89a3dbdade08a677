// Which dialect a tab-separated file is in. Strangers write the cells, so what counts is what one dialect's writers never write.
import type { Dialect } from '../configuration/types';
import { hasOddEscape, NULL } from './copy-rows';
import type { Header } from './csv-header';
import type { Cell } from './csv-rows';

/** The file as one dialect reads it. */
interface Reading {
  readonly header: Header;
  /** The named ones. */
  readonly columns: readonly number[];
  /** Those that are not empty. A misquoted row has no cells. */
  readonly rows: Iterable<{ readonly row: number; readonly cells: readonly Cell[] }>;
}

export type Shown =
  | { readonly dialect: Dialect }
  /** HTML's quotes are doubled, as a spreadsheet does it, but a stranger could have typed that. */
  | { readonly dialect: 'likely-excel' }
  /** `row` is the first in which the two would find other HTML. */
  | { readonly dialect: 'either'; readonly row: number | undefined };

export const DIALECT_ADVICE =
  'Name its dialect with --dialect, or under "dialect" in .antisamy.json: postgres for COPY and mysql -B, excel for spreadsheets and CSV libraries';

const isWhollyQuoted = (cell: string): boolean =>
  cell.length > 1 &&
  cell.startsWith('"') &&
  cell.endsWith('"') &&
  !cell.slice(1, -1).replaceAll('""', '').includes('"');

/** To a database `title=""x onclick=go()""` is an empty title and a handler. */
export const hidesMarkup = (written: string): boolean =>
  /\\|<style/i.test(written) ||
  written.split('""').some((part, index) => index % 2 === 1 && /[=<>]/.test(part));

/** What the file holds when it is read as a database's. */
class Survey {
  /** Rows with more or fewer cells than the header. */
  ragged = 0;
  nulls = 0;
  oddEscapes = 0;
  /** Cells that a spreadsheet could have quoted, and those with any other quotes. */
  quoted = 0;
  strays = 0;
  /** Cells that would end elsewhere for a spreadsheet. */
  splits = 0;
  /** Named cells with an attribute in doubled quotes, and those of which `hidesMarkup` holds. */
  doubled = 0;
  hiding = 0;
  disputed: number | undefined;
}

function survey({ header: { names, separator }, columns, rows }: Reading): Survey {
  const seen = new Survey();
  for (const { row, cells } of rows) {
    if (cells.length !== names.length) seen.ragged++;
    for (const [column, { written }] of cells.entries()) {
      if (!/["\\\r]/.test(written)) continue;
      const isQuoted = isWhollyQuoted(written.trimStart());
      const splits =
        (!isQuoted && /^\s*"/.test(written)) || /[\r\n]/.test(written) || written.includes(separator);
      const isMarkup = columns.includes(column) && /<|\\[0-7x]/.test(written);
      if (written === NULL) seen.nulls++;
      else if (hasOddEscape(written, separator)) seen.oddEscapes++;
      if (isQuoted) seen.quoted++;
      else if (written.includes('"')) seen.strays++;
      if (splits) seen.splits++;
      if (isMarkup && isQuoted && /=""[^"]+""/.test(written)) seen.doubled++;
      if (isMarkup && hidesMarkup(written)) seen.hiding++;
      if (splits || (isMarkup && (isQuoted || written.includes('\\')))) seen.disputed ??= row;
    }
  }
  return seen;
}

/** A spreadsheet writes whole rows, and quotes each cell that holds a quote. */
function fitsExcel({ header: { names }, rows }: Reading, { isStrict }: { isStrict: boolean }): boolean {
  for (const { cells } of rows) {
    if (cells.length !== names.length) return false;
    if (isStrict && cells.some(({ written, isQuoted }) => !isQuoted && written.includes('"'))) return false;
  }
  return true;
}

export function dialectShown(readAs: (dialect: Dialect) => Reading): Shown {
  const asPostgres = readAs('postgres');
  if (asPostgres.header.isQuoted) return { dialect: 'excel' };
  const seen = survey(asPostgres);
  const either = { dialect: 'either', row: seen.disputed } as const;
  if (seen.ragged)
    return seen.splits && fitsExcel(readAs('excel'), { isStrict: false }) ? { dialect: 'excel' } : either;
  const isPlain = !seen.splits && !seen.strays;
  if (seen.oddEscapes) return either;
  if (isPlain && !seen.quoted) return seen.nulls ? { dialect: 'postgres' } : either;
  if (isPlain) return seen.doubled && !seen.hiding && !seen.nulls ? { dialect: 'likely-excel' } : either;
  // Among many quoted cells, a stray quote is a spreadsheet's bad row.
  if (seen.quoted && seen.quoted >= seen.strays) return either;
  return fitsExcel(readAs('excel'), { isStrict: true }) ? either : { dialect: 'postgres' };
}
