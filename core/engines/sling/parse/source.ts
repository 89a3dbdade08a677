import type { Dropped } from '../../../html/tree';
import { decodeReferences, findChanges, withoutBanned } from './references';

const BANNED_MESSAGE = 'This is removed: Sling drops control characters, and others that XML forbids.';

/** Cuts text out of the document as Sling reads it, and notes what that drops. Line ends stay as written. */
export class Source {
  constructor(
    readonly html: string,
    readonly dropped: Dropped[],
  ) {}

  read(start: number, end: number, form: 'attribute' | 'decoded' | 'raw'): string {
    const written = this.html.slice(start, end);
    const decoded = form === 'raw' ? written : decodeReferences(written, form === 'attribute');
    const text = withoutBanned(decoded);
    if (text.length === decoded.length) return text;
    for (const change of findChanges(written, form)) {
      if (change.decoded === '')
        this.skip(start + change.start, start + change.end, 'control character', BANNED_MESSAGE);
    }
    return text;
  }

  skip(start: number, end: number, name: string, message: string): void {
    this.dropped.push({ what: 'skipped', start, end, name, message });
  }

  /** The offset after the next `text`, or the end of the document. */
  after(text: string, from: number): number {
    const offset = this.html.indexOf(text, from);
    return offset < 0 ? this.html.length : offset + text.length;
  }
}

const WIDE_SPACE = /[\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** What Java calls white space, which separates the parts of a tag. */
export function isSeparator(code: number): boolean {
  if (code <= 0x20) return code >= 0x1c || (code >= 0x09 && code <= 0x0d);
  return code >= 0x1680 && WIDE_SPACE.test(String.fromCharCode(code));
}
