// Finds a table's separator and its header, which may stand below a title.
import { listInWords, quote } from '../../../core/text/quote';
import type { Span } from '../../../core/text/span';
import { FileError } from '../files/file-error';
import { rowsOf } from './csv-rows';
import { absentFields, folded, TAG } from './names';

export interface Header extends Span {
  readonly separator: string;
  /** From 1, and 0 in a table without one. */
  readonly row: number;
  readonly names: readonly string[];
  readonly isQuoted?: boolean;
  /** Blanks follow its separators, so those in the rows are layout too. */
  readonly isPadded?: boolean;
  /** A title above it is a field's name, so the table could also be that one column. */
  readonly hasNamesake?: boolean;
}

export const SEPARATORS = [',', ';', '\t', '|'];
const FIRST_LINES = /^(?:[^\r\n]*(?:\r\n?|\n|$)){1,50}/;
const TAG_START = /<[a-z]/i;
const BY_NUMBER = /^column:[1-9]\d*$/;
const ROW_ID = /^(?:\d+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;
const NO_HEADER = 'If it has no header, name a column by its number, as in --field column:2';

/** The first rows as each separator would split them, up to the first that holds HTML. */
function candidatesIn(file: string, head: string): Header[] {
  const top = FIRST_LINES.exec(head)?.[0] ?? '';
  // A single column fits any separator, and takes the first.
  const separators = new Set([separatorByName(file), ...SEPARATORS]);
  return [...separators].flatMap((separator) => {
    const rows = rowsOf(top, separator, false);
    const content = rows.findIndex(
      ({ start, end }, index) => index > 0 && TAG_START.test(top.slice(start, end)),
    );
    return rows.slice(0, content < 0 ? undefined : content).map(({ start, end, cells = [] }, index) => ({
      separator,
      row: index + 1,
      start,
      end,
      names: cells.map(({ written, isQuoted }) =>
        (isQuoted ? written.replaceAll('""', '"') : written).trim(),
      ),
      isQuoted: cells.some(({ isQuoted }) => isQuoted),
      isPadded: cells.some(({ blanks }) => blanks),
    }));
  });
}

const separatorByName = (file: string): string => (/\.csv$/i.test(file) ? ',' : '\t');
/** Up to the last name. pandas leaves the first one empty, and a spreadsheet pads a title. */
const width = ({ names }: Header): number => names.findLastIndex(Boolean) + 1;

/** For fields that are all named by number, whose table is read from its first line. */
export function withoutHeader(file: string, head: string, fields: readonly string[]): Header | undefined {
  if (fields.length === 0 || !fields.every((field) => BY_NUMBER.test(field))) return undefined;
  const separator = separatorByName(file);
  const cells = rowsOf(/^.*/.exec(head)?.[0] ?? '', separator, false)[0]?.cells;
  const other = /^[^<]*?([,;\t|])/.exec(cells?.length === 1 ? (cells[0]?.written ?? '') : '')?.[1];
  if (other !== undefined && other !== separator && !cells?.[0]?.isQuoted && !/\.tsv$/i.test(file)) {
    const rule = 'without a header, a .csv file is split at commas and any other at tabs';
    throw new FileError(file, `its separator could be ${quote(other)}, but ${rule}. Give it a header`);
  }
  return { separator, row: 0, start: 0, end: 0, names: [] };
}

export const looksLikeData = ({ names }: Header): boolean =>
  ROW_ID.test(names[0] ?? '') || names.some((name) => TAG.test(name));

/** With no field to go by: the widest row, since a title has few cells. */
export function likeliestHeader(file: string, head: string): Header | undefined {
  return candidatesIn(file, head).sort((a, b) => width(b) - width(a) || a.row - b.row)[0];
}

/** The first row that names all the fields: a later one may be data that happens to. */
export function findHeader(file: string, head: string, fields: readonly string[]): Header {
  const absentFrom = ({ names }: Header): string[] =>
    fields.filter((field) => !names.map(folded).includes(folded(field)));
  const candidates = candidatesIn(file, head);
  const [first, ...later] = candidates
    .filter((each) => absentFrom(each).length === 0)
    .sort((a, b) => a.row - b.row || width(b) - width(a));
  if (!first) {
    const [nearest] = candidates.sort(
      (a, b) => absentFrom(a).length - absentFrom(b).length || width(b) - width(a) || a.row - b.row,
    );
    const names = nearest?.names.filter(Boolean) ?? [];
    const advice = nearest && looksLikeData(nearest) ? NO_HEADER : undefined;
    throw absentFields(file, nearest ? absentFrom(nearest) : fields, names, advice);
  }
  const wider = later.find(
    (each) => width(each) > width(first) && (width(first) === 1 || each.separator === first.separator),
  );
  if (wider && width(first) > 1) {
    const doubt = `rows ${first.row} and ${wider.row} could each be its header`;
    throw new FileError(file, `${doubt}. Take out what stands above the header, or mend row ${wider.row}`);
  }
  const header = wider ? { ...wider, hasNamesake: true } : first;
  refuseData(file, header, candidates, fields);
  return header;
}

/** In a table without a header, a cell may spell a field's name. Throws FileError. */
function refuseData(file: string, header: Header, rows: readonly Header[], fields: readonly string[]): void {
  const { row, separator } = header;
  // pandas numbers the columns that have no name.
  const isData =
    !fields.some((field) => ROW_ID.test(field)) &&
    rows.some(
      (each) =>
        each.separator === separator &&
        each.row <= row &&
        width(each) >= width(header) &&
        looksLikeData(each),
    );
  if (isData)
    throw new FileError(file, `row ${row} holds the field's name, but looks like data. ${NO_HEADER}`);
}

/** In the order of the table. Letter case counts only where it tells two columns apart. */
export function columnsOf(file: string, { names }: Header, fields: readonly string[]): number[] {
  const meant = fields.map((field) => {
    if (names.includes(field)) return field;
    const alike = [...new Set(names.filter((name) => folded(name) === folded(field)))];
    if (alike.length === 1) return alike[0];
    if (alike.length === 0) throw absentFields(file, [field], names);
    const choice = listInWords(
      alike.map((name) => quote(name)),
      'or',
    );
    throw new FileError(file, `the field ${quote(field)} could be ${choice}. Spell it as the header does`);
  });
  return names.flatMap((name, column) => (meant.includes(name) ? column : []));
}
