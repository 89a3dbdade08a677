// One piece of HTML inside a file of another format. Every reader gives these, and nothing above them knows a format.
import { relocateFinding, type Finding } from '../../../core/judge/finding';
import { quote } from '../../../core/text/quote';
import { applyEdits, shiftSpan, type Edit, type Span } from '../../../core/text/span';
import { lastPassing, textAt, type MappedText } from './mapping';

export interface Address {
  /** From 1: a spreadsheet's row, a line of JSON Lines, or the place in JSON's outermost list. */
  readonly row?: number | undefined;
  readonly field?: string | undefined;
}

/** How the host format writes text. */
export interface Spelling {
  escape(text: string): string;
  /** For what depends on the whole value, such as whether it needs quotes. Takes and gives escaped text. */
  mend?(written: string): string;
}

export interface HtmlValue extends Address {
  readonly html: MappedText;
  /** The value as the file has it. */
  readonly written: MappedText;
  readonly spelling: Spelling;
}

/** A row or a value that cannot be checked. The rest of the file still is. */
export interface Fault extends Address, Span {
  /** A sentence. */
  readonly reason: string;
}

/** Whole rows of a file. Its parts, joined, are its text. */
export interface Rows {
  readonly text: string;
  /** The file's offset of `text`. */
  readonly start: number;
  /** In the order of the text. */
  readonly entries: readonly (HtmlValue | Fault)[];
}

export const isFault = (entry: object): entry is Fault => 'reason' in entry;

/** An HTML file is its own one value. */
export function wholeDocument(text: string): HtmlValue {
  const html = textAt(text, 0);
  return { html, written: html, spelling: { escape: (same) => same } };
}

export function spanInFile(
  { html }: HtmlValue,
  { start, end }: Span = { start: 0, end: html.text.length },
): Span {
  return { start: html.toFile(start), end: html.toFile(end) };
}

/** The character of the HTML that the file's character at `offset` helps to spell. */
export function offsetInValue({ html }: HtmlValue, offset: number): number {
  return lastPassing(html.text.length, (each) => html.toFile(each) <= offset);
}

export function findingInFile(value: HtmlValue, finding: Finding): Finding & Address {
  const { row, field } = value;
  return { ...finding, ...relocateFinding(finding, (span) => spanInFile(value, span)), row, field };
}

/** The edits of the file that make these edits of the HTML, and change nothing else. */
export function editsInFile(value: HtmlValue, edits: readonly Edit[]): Edit[] {
  const { written, spelling } = value;
  const escaped = edits.map((edit) => ({ ...spanInFile(value, edit), text: spelling.escape(edit.text) }));
  if (!spelling.mend || edits.length === 0) return escaped;
  const start = written.toFile(0);
  const edited = applyEditsAt(written.text, start, escaped);
  const text = spelling.mend(edited);
  return text === edited ? escaped : [{ start, end: start + written.text.length, text }];
}

/** For text that stands at `start` in the file that the edits are for. */
export function applyEditsAt(text: string, start: number, edits: readonly Edit[]): string {
  return applyEdits(
    text,
    edits.map((edit) => ({ ...shiftSpan(edit, -start), text: edit.text })),
  );
}

export function faultOf(value: HtmlValue, reason: string): Fault {
  return { row: value.row, field: value.field, ...spanInFile(value), reason };
}

/** Such as `row 3, field "body"`. Empty for a whole document. */
export function describeAddress({ row, field }: Address): string {
  if (!row && field === undefined) return '';
  return [row && `row ${row}`, field !== undefined && `field ${quote(field, 100)}`]
    .filter(Boolean)
    .join(', ');
}

export function nameWithAddress(name: string, place: Address): string {
  const address = describeAddress(place);
  return address ? `${name} (${address})` : name;
}

/** The same item, with a message that begins with its row and field. */
export function withAddress<Item extends Address & { readonly message: string }>(item: Item): Item {
  const address = describeAddress(item);
  return address ? { ...item, message: `In ${address}: ${item.message}` } : item;
}
