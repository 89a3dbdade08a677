import { decodeReferences, normaliseLineEnds, type Dialect } from './references';

/**
 * Cuts text out of the document, front to back. It remembers where the next `&` is, so that the
 * many pieces without one are never searched.
 */
export class Source {
  private nextAmpersand = -1;
  private readonly hasCarriageReturn: boolean;
  private readonly replacesNull: boolean;

  constructor(
    readonly html: string,
    readonly dialect: Dialect,
  ) {
    this.hasCarriageReturn = html.includes('\r');
    this.replacesNull = dialect === 'browser' && html.includes('\0');
  }

  /** As written, but for line ends and null characters. */
  raw(start: number, end: number): string {
    const text = this.html.slice(start, end);
    const lines = this.hasCarriageReturn && text.includes('\r') ? normaliseLineEnds(text) : text;
    return this.replacesNull ? lines.replaceAll('\0', '\ufffd') : lines;
  }

  decoded(start: number, end: number, inAttribute: boolean): string {
    if (this.nextAmpersand < start) this.nextAmpersand = this.find('&', start);
    const text = this.raw(start, end);
    return this.nextAmpersand < end ? decodeReferences(text, this.dialect, inAttribute) : text;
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
