// Finds a table's separator and its header, which may stand below a title.
import { listInWords, quote } from '../../../core/text/quote';
import { FileError } from '../file-error';
import { rowsOf } from './csv-rows';
import { absentFields, folded } from './names';

export interface Header {
  readonly separator: string;
  /** From 1. */
  readonly row: number;
  readonly names: readonly string[];
}

const SEPARATORS = [',', ';', '\t', '|'];
const FIRST_LINES = /^(?:[^\r\n]*(?:\r\n?|\n|$)){1,50}/;
const TAG = /<[a-z][^<>]*>/i;

/** The first rows as each separator would split them, up to the first that holds HTML. */
function candidatesIn(head: string): Header[] {
  const top = FIRST_LINES.exec(head)?.[0] ?? '';
  return SEPARATORS.flatMap((separator) => {
    const rows = rowsOf(top, separator, false);
    const content = rows.findIndex(({ start, end }, index) => index > 0 && TAG.test(top.slice(start, end)));
    return rows.slice(0, content < 0 ? undefined : content).map(({ cells = [] }, index) => ({
      separator,
      row: index + 1,
      names: cells.map(({ written, isQuoted }) =>
        (isQuoted ? written.replaceAll('""', '"') : written).trim(),
      ),
    }));
  });
}

/** The row that names most of the fields. Among equals it is the widest, since a title has few cells. */
export function findHeader(file: string, head: string, fields: readonly string[]): Header {
  const absentFrom = ({ names }: Header): string[] =>
    fields.filter((field) => !names.map(folded).includes(folded(field)));
  const width = ({ names }: Header): number => names.filter(Boolean).length;
  const [header = { separator: ',', row: 1, names: [] }] = candidatesIn(head).sort(
    (a, b) => absentFrom(a).length - absentFrom(b).length || width(b) - width(a) || a.row - b.row,
  );
  const absent = absentFrom(header);
  if (absent.length > 0) throw absentFields(file, absent, header.names.filter(Boolean));
  return header;
}

/** In the order of the table. Letter case counts only where it tells two columns apart. */
export function columnsOf(file: string, { names }: Header, fields: readonly string[]): number[] {
  const meant = fields.map((field) => {
    if (names.includes(field)) return field;
    const alike = [...new Set(names.filter((name) => folded(name) === folded(field)))];
    if (alike.length === 1) return alike[0];
    const choice = listInWords(
      alike.map((name) => quote(name)),
      'or',
    );
    throw new FileError(file, `the field ${quote(field)} could be ${choice}. Spell it as the header does`);
  });
  return names.flatMap((name, column) => (meant.includes(name) ? column : []));
}
