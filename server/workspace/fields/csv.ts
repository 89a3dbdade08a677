// Columns of CSV, read a block at a time.
import { LIMITS } from '../../../core/limits';
import { columnsOf, findHeader, type Header } from './csv-header';
import { rowsOf, type Row } from './csv-rows';
import { textAt, unescape } from './mapping';
import type { Fault, HtmlValue, Rows, Spelling } from './value';

const QUOTED: Spelling = { escape: (text) => text.replaceAll('"', '""') };
const MISQUOTED = 'Its quotes do not pair up. Inside a quoted cell, a quote is written twice.';

function bareSpelling({ separator, names }: Header): Spelling {
  const needsQuotes = (cell: string): boolean =>
    /^\s|["\r\n]/.test(cell) || cell.includes(separator) || (cell === '' && names.length === 1);
  return { escape: (text) => text, mend: (cell) => (needsQuotes(cell) ? `"${QUOTED.escape(cell)}"` : cell) };
}

type RowReader = (row: Row, number: number, offset: number) => (HtmlValue | Fault)[];

function createRowReader(file: string, header: Header, fields: readonly string[]): RowReader {
  const { names } = header;
  const columns = columnsOf(file, header, fields);
  const bare = bareSpelling(header);
  return ({ start, end, cells }, row, offset) => {
    if (row <= header.row) return [];
    const fault = (reason: string): Fault[] => [{ row, start: offset + start, end: offset + end, reason }];
    if (!cells) return fault(MISQUOTED);
    const filled = cells.findLastIndex(({ written }) => written !== '') + 1;
    if (filled === 0) return [];
    if (filled > names.length || cells.length <= (columns.at(-1) ?? 0)) {
      const advice = filled > names.length ? ' A cell that holds the separator needs quotes.' : '';
      const count = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
      return fault(`It has ${count}, and the header has ${names.length}.${advice}`);
    }
    return columns.flatMap((column) => {
      const cell = cells[column];
      if (!cell) return [];
      const written = textAt(cell.written, offset + cell.start);
      const html = cell.isQuoted ? unescape(written, /""/g, () => '"') : written;
      return { row, field: names[column], written, html, spelling: cell.isQuoted ? QUOTED : bare };
    });
  };
}

export function* readCsv(
  file: string,
  head: string,
  blocks: Iterable<string>,
  fields: readonly string[],
): Generator<Rows> {
  const header = findHeader(file, head, fields);
  const readRow = createRowReader(file, header, fields);
  let pending = '';
  let start = 0;
  let number = 0;
  function take(isLast: boolean): Rows {
    const rows = rowsOf(pending, header.separator, !isLast && pending.length <= LIMITS.inputLength.most);
    const text = isLast ? pending : pending.slice(0, rows.at(-1)?.end ?? 0);
    const taken = { text, start, entries: rows.flatMap((row) => readRow(row, ++number, start)) };
    pending = pending.slice(text.length);
    start += text.length;
    return taken;
  }

  let unfinished = 0;
  for (const block of blocks) {
    pending += block;
    // A long cell is read again only when it has doubled, which keeps the time linear.
    if (pending.length < 2 * unfinished) continue;
    yield take(false);
    unfinished = pending.length;
  }
  if (pending !== '') yield take(true);
}
