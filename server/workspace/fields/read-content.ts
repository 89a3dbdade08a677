// The HTML in any content file: a whole document, or the fields of another format.
import type { Span } from '../../../core/text/span';
import { Lines, type LineColumn } from '../files/lines';
import { readTextFile } from '../files/read-file';
import type { Selection } from '../selection';
import { readRows } from './formats';
import { StoredText, type Source } from './stored-text';
import {
  describeAddress,
  faultOf,
  isFault,
  spanInFile,
  wholeDocument,
  type Address,
  type Fault,
  type HtmlValue,
  type Rows,
} from './value';

export const ENCODING_ADVICE =
  'Save the file as UTF-8, or name its encoding: with --encoding, or under "encoding" in .antisamy.json';

/** The lines of one part, by the offsets and line numbers of its file. */
class PartLines extends Lines {
  constructor(
    private readonly rows: Rows,
    private readonly linesBefore: number,
  ) {
    super(rows.text);
  }

  override at(offset: number): LineColumn {
    const { line, column } = super.at(offset - this.rows.start);
    return { line: line + this.linesBefore, column };
  }

  override textOf(line: number): string {
    return super.textOf(line - this.linesBefore);
  }
}

export interface Part extends Rows {
  readonly lines: Lines;
}

/** A file with fields, some rows at a time. Throws FileError, and for an absent field before the first part. */
export function* readParts(file: string, stored: StoredText, selection: Selection): Generator<Part> {
  const garbled = `It has bytes that are not ${stored.encoding.name.toUpperCase()}. ${ENCODING_ADVICE}.`;
  let linesBefore = 0;
  for (const rows of readRows(file, () => stored.blocks(), selection.fields ?? [], selection)) {
    const entries = rows.entries.flatMap((entry): HtmlValue | Fault | [] => {
      if (isFault(entry)) return entry;
      if (entry.html.text === '') return [];
      return stored.isGarbled && entry.written.text.includes('\ufffd') ? faultOf(entry, garbled) : entry;
    });
    const lines = new PartLines(rows, linesBefore);
    yield { ...rows, entries, lines };
    linesBefore = lines.at(rows.start + rows.text.length).line - 1;
  }
}

export interface ContentFile extends Source {
  /** As a walk or a target gives it. Anything but `fields` is read as one document. */
  readonly kind: string;
}

/** Throws FileError. */
export function partsOf(content: ContentFile, selection: Selection): Iterable<Part> {
  const { kind, file } = content;
  if (kind === 'fields') return readParts(file, new StoredText(content, selection.encoding), selection);
  const { text } = readTextFile(file, 'html', selection.encoding);
  return [{ text, start: 0, entries: [wholeDocument(text)], lines: new Lines(text) }];
}

export interface LocatedHtml extends Address {
  readonly html: string;
  /** Where a span of the HTML, or all of it, stands in the file. */
  readonly locate: (span?: Span) => Span & LineColumn;
}

/** Each piece of HTML in a content file of any format. A bad row goes to `onFault`. Throws FileError. */
export function* htmlValuesOf(
  content: ContentFile,
  selection: Selection,
  onFault: (fault: Fault, lines: Lines) => void,
): Generator<LocatedHtml> {
  for (const { entries, lines } of partsOf(content, selection)) {
    for (const entry of entries) {
      if (isFault(entry)) {
        onFault(entry, lines);
        continue;
      }
      const locate: LocatedHtml['locate'] = (span) => {
        const inFile = spanInFile(entry, span);
        return { ...lines.at(inFile.start), ...inFile };
      };
      yield { html: entry.html.text, row: entry.row, field: entry.field, locate };
    }
  }
}

/** One line for a terminal. `outcome` is such as "is not checked". */
export function describeFault(name: string, fault: Fault, lines: Lines, outcome: string): string {
  return `${name}:${lines.at(fault.start).line}: ${describeAddress(fault)} ${outcome}. ${fault.reason}`;
}
