// Columns of CSV and of tab-separated files, read a block at a time.
import { LIMITS } from '../../../core/limits';
import type { Dialect } from '../configuration/types';
import { FileError } from '../files/file-error';
import type { Selection } from '../selection';
import { copyRowsOf, copyValue, NULL } from './copy-rows';
import {
  columnsOf,
  findHeader,
  likeliestHeader,
  looksLikeData,
  SEPARATORS,
  withoutHeader,
  type Header,
} from './csv-header';
import { rowsOf, type Cell, type Row } from './csv-rows';
import { DIALECT_ADVICE, dialectShown, hidesMarkup, type Shown } from './dialect';
import { textAt, unescape } from './mapping';
import { folded, TAG } from './names';
import type { Fault, HtmlValue, Rows, Spelling } from './value';

export type DialectChoice = Pick<Selection, 'dialect' | 'dialectFrom'>;

interface Table {
  readonly file: string;
  /** The first of its blocks. */
  readonly head: string;
  readonly blocks: () => Iterable<string>;
}

/** Whole rows, whose offsets count from `start`. */
interface Block extends Pick<Rows, 'text' | 'start'> {
  readonly rows: readonly (Row & { readonly row: number })[];
}

const MISQUOTED = 'Its quotes do not pair up. Inside a quoted cell, a quote is written twice.';
const UNSHOWN = `The file does not show how the clean cell has to be escaped. ${DIALECT_ADVICE}.`;
/** Without quotes, a database would load these as NULL, or as the end of the data. */
const MARKERS = ['', 'NULL', NULL, '\\.'];

const doubled = (text: string): string => text.replaceAll('"', '""');
const isBlank = (cells: readonly Cell[]): boolean => cells.every(({ written }) => /^ *$/.test(written));
const columnName = (index: number): string => `column:${index + 1}`;

/** The rows below the header. */
function* blocksOf({ head, blocks }: Table, header: Header, dialect: Dialect): Generator<Block> {
  const { separator } = header;
  const lineEnd = head.includes('\n') || !head.includes('\r') ? '\n' : '\r';
  let pending = '';
  let start = 0;
  let number = 0;
  function take(isLast: boolean): Block {
    const hasMore = !isLast && pending.length <= LIMITS.inputLength.most;
    const all =
      dialect === 'excel'
        ? rowsOf(pending, separator, hasMore)
        : copyRowsOf(pending, separator, lineEnd, hasMore);
    const text = isLast ? pending : pending.slice(0, all.at(-1)?.end ?? 0);
    const rows = all.map((row) => ({ ...row, row: ++number })).filter((row) => start + row.end > header.end);
    const taken = { text, start, rows };
    pending = pending.slice(text.length);
    start += text.length;
    return taken;
  }

  let unfinished = 0;
  for (const block of blocks()) {
    pending += block;
    // A long cell is read again only when it has doubled, which keeps the time linear.
    if (pending.length < 2 * unfinished) continue;
    yield take(false);
    unfinished = pending.length;
  }
  if (pending !== '') yield take(true);
}

function* filledRows(
  table: Table,
  header: Header,
  dialect: Dialect,
): Generator<{ row: number; cells: readonly Cell[] }> {
  for (const { rows } of blocksOf(table, header, dialect))
    for (const { row, cells } of rows) if (!cells || !isBlank(cells)) yield { row, cells: cells ?? [] };
}

type CellReader = (cell: Cell, offset: number) => Omit<HtmlValue, 'row' | 'field'> | undefined;

function excelCells({ separator, names }: Header, { dialect }: Shown): CellReader {
  // A single column does not show its separator.
  const separators = names.length === 1 && dialect !== 'either' ? SEPARATORS : [separator];
  const needsQuotes = (cell: string): boolean =>
    /^\s|["\r\n]/.test(cell) || separators.some((each) => cell.includes(each)) || MARKERS.includes(cell);
  const isUnshown = (written: string): boolean =>
    dialect === 'either' ? /["\\]/.test(written) : dialect === 'likely-excel' && hidesMarkup(written);
  const common = { isCell: true, doubt: (written: string) => (isUnshown(written) ? UNSHOWN : undefined) };
  const quoted: Spelling = {
    ...common,
    escape: doubled,
    ...(dialect === 'either' && { doubt: () => UNSHOWN }),
  };
  const bare: Spelling = {
    ...common,
    escape: (text) => text,
    mend: (cell) => (needsQuotes(cell) ? `"${doubled(cell)}"` : cell),
  };
  return (cell, offset) => {
    const written = textAt(cell.written, offset + cell.start);
    if (!cell.isQuoted) return cell.written === NULL ? undefined : { written, html: written, spelling: bare };
    return { written, html: unescape(written, /""/g, () => '"'), spelling: quoted };
  };
}

function copyCells({ separator }: Header): CellReader {
  return (cell, offset) => {
    const written = textAt(cell.written, offset + cell.start);
    return cell.written === NULL ? undefined : { written, ...copyValue(written, separator) };
  };
}

/** Why the row's cells cannot be matched with the columns. */
function whyBad(
  cells: readonly Cell[],
  header: Header,
  columns: readonly number[],
  isQuoting: boolean,
): string | undefined {
  const { names, row, hasNamesake } = header;
  const filled = cells.findLastIndex(({ written }) => written !== '') + 1;
  // A database writes every cell, so there a short row is the piece of another.
  const least = isQuoting ? (columns.at(-1) ?? 0) + 1 : names.length;
  if (filled > names.length || cells.length < least) {
    const advice = isQuoting && filled > names.length ? ' A cell that holds the separator needs quotes.' : '';
    const count = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
    return `It has ${count}, and the ${row ? 'header' : 'first row'} has ${names.length}.${advice}`;
  }
  if (hasNamesake && cells.some(({ written }, column) => written.includes('<') && !columns.includes(column)))
    return `It has markup in another column, and the title above row ${row} could be the header of a single column. Take that title out.`;
  return undefined;
}

/** Without a flag, `dialect` in a configuration passes over the files that it is not for. Throws FileError. */
export function refuseDialectFlag(file: string, { dialectFrom }: DialectChoice): void {
  if (dialectFrom === 'flag')
    throw new FileError(file, '--dialect is for files whose separator is a tab or "|", and this is not one');
}

/** Each dialect counts the first row's cells in its own way. */
function numbered(table: Table, header: Header, dialect: Dialect): Header {
  const [first] = filledRows(table, header, dialect);
  return { ...header, names: (first?.cells ?? []).map((_, index) => columnName(index)) };
}

function layoutOf(
  table: Table,
  fields: readonly string[],
  choice: DialectChoice,
): { header: Header; shown: Shown } {
  const { file, head } = table;
  const found = withoutHeader(file, head, fields) ?? findHeader(file, head, fields);
  const headerFor = (dialect: Dialect): Header => (found.row ? found : numbered(table, found, dialect));
  const hasDialects = '\t|'.includes(found.separator);
  if (!hasDialects) refuseDialectFlag(file, choice);
  const dialect = hasDialects ? choice.dialect : 'excel';
  if (dialect) return { header: headerFor(dialect), shown: { dialect } };
  const shown = dialectShown((each) => {
    const header = headerFor(each);
    const columns = header.names.flatMap((name, at) => (fields.map(folded).includes(folded(name)) ? at : []));
    return { header, columns, rows: filledRows(table, header, each) };
  });
  if (shown.dialect === 'either' && shown.row) {
    const doubt = `row ${shown.row} reads in one way if quotes enclose cells, and in another if backslashes escape`;
    throw new FileError(file, `${doubt}. ${DIALECT_ADVICE}`);
  }
  return { header: headerFor(shown.dialect === 'postgres' ? 'postgres' : 'excel'), shown };
}

export function* readCsv(table: Table, fields: readonly string[], choice: DialectChoice): Generator<Rows> {
  const { header, shown } = layoutOf(table, fields, choice);
  const columns = columnsOf(table.file, header, fields);
  const isQuoting = shown.dialect !== 'postgres';
  const readCell = isQuoting ? excelCells(header, shown) : copyCells(header);
  const frame = { before: table.head.slice(header.start, header.end), between: '', after: '' };
  for (const { text, start, rows } of blocksOf(table, header, isQuoting ? 'excel' : 'postgres')) {
    const places = rows.map((row) => ({ start: start + row.start, end: start + row.end }));
    const entries = rows.flatMap(({ row, cells, ...span }): Fault | (Fault | HtmlValue)[] => {
      if (cells && isBlank(cells)) return [];
      const reason = cells ? whyBad(cells, header, columns, isQuoting) : MISQUOTED;
      if (reason) return { row, start: start + span.start, end: start + span.end, reason };
      return columns.flatMap((column) => {
        const cell = cells?.[column];
        const value = cell && readCell(header.isPadded ? cell : withLeadingBlanks(text, cell), start);
        return value ? { row, field: header.names[column], ...value } : [];
      });
    });
    yield { text, start, entries, places, frame };
  }
}

/** To most programs they are part of the cell, and a quote after them would open nothing. */
function withLeadingBlanks(text: string, cell: Cell): Cell {
  const { written, start, blanks = 0, isQuoted } = cell;
  if (isQuoted || blanks === 0) return cell;
  return { isQuoted, start: start - blanks, written: text.slice(start - blanks, start) + written };
}

export function columnsWithMarkup(table: Table): string[] {
  const header = likeliestHeader(table.file, table.head);
  if (!header) return [];
  const isData = looksLikeData(header);
  const names = isData ? header.names.map((_, index) => columnName(index)) : header.names;
  const rows = [...filledRows(table, isData ? { ...header, end: 0 } : header, 'excel')];
  return names.filter((_, column) => rows.some(({ cells }) => TAG.test(cells[column]?.written ?? '')));
}
