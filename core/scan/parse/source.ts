import type { Span } from '../../text/span';
import { findFalseReferences } from './java-references';
import { decodeReferences, normaliseLineEnds, type Dialect } from './references';
import type { Dropped } from './tree';

/**
 * Cuts text out of the document, front to back. It remembers where the next `&` is, so that the
 * many pieces without one are never searched.
 */
export class Source {
  /** Set once a search for `-->` has reached the end, so that it is not repeated for each comment. */
  lacksCommentEnd = false;
  private nextAmpersand = -1;
  private readonly hasCarriageReturn: boolean;
  /** A browser replaces or drops null characters; Java keeps them. */
  readonly hasNull: boolean;

  constructor(
    readonly html: string,
    readonly dialect: Dialect,
    private readonly dropped: Dropped[] = [],
  ) {
    this.hasCarriageReturn = html.includes('\r');
    // `includes` would stop at the high byte of every two-byte character.
    this.hasNull = dialect === 'browser' && /\0/.test(html);
  }

  /** As written, but for line ends and null characters. */
  raw(start: number, end: number): string {
    const text = this.html.slice(start, end);
    const lines = this.hasCarriageReturn && text.includes('\r') ? normaliseLineEnds(text) : text;
    return this.hasNull ? lines.replaceAll('\0', '\ufffd') : lines;
  }

  decoded(start: number, end: number, inAttribute: boolean): string {
    if (this.nextAmpersand < start) this.nextAmpersand = this.find('&', start);
    const text = this.raw(start, end);
    if (this.nextAmpersand >= end) return text;
    return this.dialect === 'java'
      ? this.decodeAsJava(text, { start, end }, inAttribute)
      : decodeReferences(text, 'browser', inAttribute);
  }

  /** The text of a `title` or `textarea`, where Java takes the character after a `<` as it is. */
  escapable(start: number, end: number): string {
    const text = this.decoded(start, end, false);
    if (this.dialect === 'browser' || !this.html.slice(start, end).includes('<&')) return text;
    return decodeReferences(this.raw(start, end).replaceAll('<&', '<&amp;'), 'java', false);
  }

  private decodeAsJava(text: string, { start, end }: Span, inAttribute: boolean): string {
    for (const found of findFalseReferences(this.html.slice(start, end), inAttribute)) {
      const read = decodeReferences(found.read, 'browser', false);
      this.dropped.push({
        what: 'false-reference',
        start: start + found.start,
        end: start + found.end,
        read,
      });
    }
    // Java leaves a number that the document ends in the middle of.
    const cutShort = end === this.html.length ? text.replace(/&(?=#(?:x[\da-f]+|\d+)$)/i, '&amp;') : text;
    return decodeReferences(cutShort, 'java', inAttribute);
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
