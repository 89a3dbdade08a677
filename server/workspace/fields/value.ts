// One piece of HTML inside a file of another format. Every reader gives these, and nothing above them knows a format.
import type { Fix, Refusal } from '../../../core/content/fixes/fix';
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
  /** A sentence, where the file does not show how this escaped text has to be written. */
  doubt?(written: string): string | undefined;
  /** A spreadsheet may open it, and run what looks like a formula. */
  readonly isCell?: boolean;
  /** Programs differ on its escapes, so it is written anew: all of them then read what was cleaned. */
  readonly isAmbiguous?: boolean;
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
  /** In the order of the text. Absent where the format has no rows. */
  readonly places?: readonly Place[];
  /** What a file of some of these rows needs around them. */
  readonly frame?: Frame;
}

/** Where a row stands, with its line end if it has one. */
export interface Place extends Span {
  /** Equal for the items of one list, between which stand commas. */
  readonly list?: number;
  /** It is one cell of a column, and the others would move up without it. */
  readonly isFixed?: boolean;
}

export interface Frame {
  readonly before: string;
  readonly between: string;
  readonly after: string;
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

/** What makes a spreadsheet run a cell, also after blanks that an import trims, and in full width. */
const FORMULA_START = /^[ \t\r\n]*[-=+@－＝＋＠]|^[\t\r]/;

/** The same HTML, spelt so that it starts as a formula only if `before` did, and in the same way. */
function withoutFormula(html: string, before: string): string {
  return html.replace(FORMULA_START, (start) =>
    before.startsWith(start) ? start : start.replace(/[^ \n]/g, (each) => `&#${each.charCodeAt(0)};`),
  );
}

/** The edits of the file that make these edits of the HTML, and change nothing else. */
export function editsInFile(value: HtmlValue, edits: readonly Edit[]): Edit[] {
  const { html, written, spelling } = value;
  if (edits.length === 0) return [];
  const start = written.toFile(0);
  const escaped = edits.map((edit) => ({ ...spanInFile(value, edit), text: spelling.escape(edit.text) }));
  if (!spelling.mend && !spelling.isCell) return escaped;
  const edited = applyEditsAt(written.text, start, escaped);
  const wanted = applyEdits(html.text, edits);
  const spelt = spelling.isCell ? withoutFormula(wanted, html.text) : wanted;
  const whole = spelt === wanted && !spelling.isAmbiguous ? edited : spelling.escape(spelt);
  const text = spelling.mend?.(whole) ?? whole;
  if (text === written.text) return [];
  return text === edited ? escaped : [{ start, end: start + written.text.length, text }];
}

/** The whole file is at fault, and not the value. */
export const isUnshown = (fix: Fix): fix is Refusal => 'isUnshown' in fix;

/** Like `editsInFile`, but refuses what the file does not show how to write. */
export function fixInFile(value: HtmlValue, fix: Fix): Fix {
  if ('refusal' in fix) return fix;
  const { written, spelling } = value;
  const edits = editsInFile(value, fix.edits);
  const doubt = edits.length > 0 && spelling.doubt?.(applyEditsAt(written.text, written.toFile(0), edits));
  if (!doubt) return { ...fix, edits };
  const unshown = { refusal: withAddress({ ...value, message: doubt }).message, isUnshown: true };
  return unshown;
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
