import { Source } from '../../../html/source';
import type { Dropped } from '../../../html/tree';
import type { Span } from '../../../text/span';
import type { HtmlFlags } from './flags';
import { findMisreadReferences } from './misread-references';
import { decodeAsJava } from './references';

export class JavaSource extends Source {
  private readonly absent: RegExp[] = [];

  constructor(
    html: string,
    readonly flags: HtmlFlags,
    readonly dropped: Dropped[],
  ) {
    super(html, true);
  }

  /** Like `match`, but a search that has once reached the end is not repeated. */
  findAhead(pattern: RegExp, from: number): RegExpExecArray | null {
    if (this.absent.includes(pattern)) return null;
    const found = this.match(pattern, from);
    if (!found) this.absent.push(pattern);
    return found;
  }

  /** Java takes the character after a `<` as it is. */
  override escapable(start: number, end: number): string {
    const text = this.decoded(start, end, false);
    if (!this.html.slice(start, end).includes('<&')) return text;
    return decodeAsJava(this.raw(start, end).replaceAll('<&', '<&amp;'), false, this.flags);
  }

  protected override decode(text: string, inAttribute: boolean, { start, end }: Span): string {
    const { flags } = this;
    for (const { message, ...found } of findMisreadReferences(
      this.html.slice(start, end),
      inAttribute,
      flags,
    ))
      this.dropped.push({ what: 'garbled', start: start + found.start, end: start + found.end, message });
    // Java leaves a number that the document ends in the middle of.
    const isCutShort = end === this.html.length && !flags.html4References;
    return decodeAsJava(
      isCutShort ? text.replace(/&(?=#(?:x[\da-f]+|\d+)$)/i, '&amp;') : text,
      inAttribute,
      flags,
    );
  }
}
