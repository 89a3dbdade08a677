import { decodeReferences } from '../../../html/references';
import { Source } from '../../../html/source';
import type { Dropped } from '../../../html/tree';
import { quote } from '../../../text/quote';
import type { Span } from '../../../text/span';
import { decodeAsJava, findFalseReferences } from './references';

export class JavaSource extends Source {
  constructor(
    html: string,
    private readonly dropped: Dropped[],
  ) {
    super(html, true);
  }

  /** Java takes the character after a `<` as it is. */
  override escapable(start: number, end: number): string {
    const text = this.decoded(start, end, false);
    if (!this.html.slice(start, end).includes('<&')) return text;
    return decodeAsJava(this.raw(start, end).replaceAll('<&', '<&amp;'), false);
  }

  protected override decode(text: string, inAttribute: boolean, { start, end }: Span): string {
    const written = this.html.slice(start, end);
    for (const found of findFalseReferences(written, inAttribute)) {
      const change = `${quote(written.slice(found.start, found.end))} into ${quote(decodeReferences(found.read, false))}`;
      const message = `Java turns ${change}: it takes this for a character reference. Write the "&" as &amp;.`;
      this.dropped.push({ what: 'garbled', start: start + found.start, end: start + found.end, message });
    }
    // Java leaves a number that the document ends in the middle of.
    const cutShort = end === this.html.length ? text.replace(/&(?=#(?:x[\da-f]+|\d+)$)/i, '&amp;') : text;
    return decodeAsJava(cutShort, inAttribute);
  }
}
