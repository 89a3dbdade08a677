import type { Span } from '../text/span';
import { sliceOf } from '../text/strings';
import { decodeReferences, normaliseLineEnds } from './references';

/**
 * Cuts text out of the document, front to back. It remembers where the next `&` is, so that the
 * many pieces without one are never searched.
 */
export class Source {
  /** Set once a search for `-->` has reached the end, so that it is not repeated for each comment. */
  lacksCommentEnd = false;
  private nextAmpersand = -1;
  private readonly hasCarriageReturn: boolean;

  constructor(
    readonly html: string,
    /** Otherwise null characters are replaced or dropped. */
    private readonly keepsNull = false,
  ) {
    this.hasCarriageReturn = html.includes('\r');
  }

  /** As written, but for line ends and null characters. */
  raw(start: number, end: number): string {
    const text = sliceOf(this.html, start, end);
    const lines = this.hasCarriageReturn && text.includes('\r') ? normaliseLineEnds(text) : text;
    return this.losesNullIn(lines) ? lines.replaceAll('\0', '\ufffd') : lines;
  }

  /** Asked piece by piece: among two-byte characters the search is slow, and most of a document needs none. */
  losesNullIn(text: string): boolean {
    return !this.keepsNull && String.prototype.includes.call(text, '\0');
  }

  decoded(start: number, end: number, inAttribute: boolean): string {
    if (this.nextAmpersand < start) this.nextAmpersand = this.find('&', start);
    const text = this.raw(start, end);
    return this.nextAmpersand >= end ? text : this.decode(text, inAttribute, { start, end });
  }

  /** The text of a `title` or `textarea`. */
  escapable(start: number, end: number): string {
    return this.decoded(start, end, false);
  }

  /** Called only for text with an `&`. */
  protected decode(text: string, inAttribute: boolean, _span: Span): string {
    return decodeReferences(text, inAttribute);
  }

  /** The offset of `text`, or the end of the document. */
  find(text: string, from: number): number {
    const offset = this.html.indexOf(text, from);
    return offset < 0 ? this.html.length : offset;
  }

  /** The first match of a global or sticky pattern from an offset. */
  match(pattern: RegExp, from: number): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.html);
  }
}
