import { LIMITS } from '../../limits';
import type { Span } from '../../text/span';
import { ScanError } from '../scan-error';
import { nextHash, uniqueName } from './names';
import type { Source } from './source';
import { isSpace, NO_ATTRIBUTES, type Attribute, type StartTag } from './tree';

const FORM_FEED = 0x0c;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const JAVA_ONLY_SPACE = /[\v\x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** Reads one tag by offsets, with no work for each character of a quoted value. */
export class TagReader {
  /** What Java's parser skipped in the last tag, after a stray `/`. */
  skipped: Span | undefined = undefined;
  /** Each tag gets a copy of the exact size, where an array that grows would reserve 17 places. */
  private readonly scratch: Attribute[] = [];
  private position = 0;
  private readonly html: string;
  private readonly isJava: boolean;

  constructor(private readonly source: Source) {
    this.html = source.html;
    this.isJava = source.dialect === 'java';
  }

  /** Absent when the document ends inside the tag. */
  readStartTag(start: number, nameStart = start + 1): StartTag | undefined {
    const { html } = this;
    this.position = nameStart;
    this.skipped = undefined;
    const name = this.readName(false);
    let count = 0;
    let selfClosing = false;
    for (;;) {
      this.skipSpaces();
      if (this.position >= html.length) return undefined;
      const code = html.charCodeAt(this.position);
      if (code === GREATER_THAN) break;
      if (code === SLASH) {
        selfClosing = html.charCodeAt(++this.position) === GREATER_THAN;
        if (!this.isJava || selfClosing) continue;
        selfClosing = this.skipRestOfTag();
        break;
      } else if (count < LIMITS.attributesPerTag.most) {
        this.scratch[count++] = this.readAttribute();
      } else {
        const message = `A tag has more than ${LIMITS.attributesPerTag.most} attributes, which is the limit.`;
        throw new ScanError('too-many-attributes', message, { start, end: nameStart + name.length });
      }
    }
    const end = Math.min(this.position + 1, html.length);
    return {
      start,
      end,
      name,
      attributes: count === 0 ? NO_ATTRIBUTES : this.scratch.slice(0, count),
      selfClosing,
      endTag: undefined,
    };
  }

  /** A browser reads attributes on an end tag; Java's parser skips to the first `>`. */
  readEndTag(start: number): (Span & { readonly name: string }) | undefined {
    this.position = start + 2;
    const name = this.readName(false);
    if (this.html.charCodeAt(this.position) === GREATER_THAN) return { start, end: this.position + 1, name };
    if (!this.isJava) return this.readStartTag(start, start + 2);
    return { start, end: skipJavaMarkup(this.html, this.position), name };
  }

  private skipRestOfTag(): boolean {
    const start = this.position - 1;
    const end = skipJavaMarkup(this.html, this.position);
    this.position = this.html[end - 1] === '>' ? end - 1 : end;
    if (/[^\s/]/.test(this.html.slice(start, this.position))) this.skipped = { start, end: this.position };
    return this.html[this.position - 1] === '/';
  }

  private readAttribute(): Attribute {
    const { html } = this;
    const start = this.position;
    const name = this.readName(true);
    const nameEnd = this.position;
    this.skipSpaces();
    if (html.charCodeAt(this.position) !== EQUALS) {
      // Java takes a slash after a bare name for a space.
      if (this.isJava && html.charCodeAt(this.position) === SLASH) this.position++;
      return { start, end: nameEnd, name, value: '', valueStart: nameEnd, valueEnd: nameEnd };
    }
    this.position++;
    this.skipSpaces();
    const quote = html[this.position];
    const isQuoted = quote === '"' || quote === "'";
    const valueStart = isQuoted ? this.position + 1 : this.position;
    const valueEnd = isQuoted ? this.source.find(quote, valueStart) : this.endOfUnquoted();
    const end = (this.position = isQuoted ? valueEnd + 1 : valueEnd);
    return { start, end, name, value: this.source.decoded(valueStart, valueEnd, true), valueStart, valueEnd };
  }

  /** The first character is always part of the name, even `=`. */
  private readName(ofAttribute: boolean): string {
    const { html } = this;
    const start = this.position;
    let end = start;
    let hash = 0;
    let isPlain = true;
    for (; end < html.length; end++) {
      const code = html.charCodeAt(end);
      if (code < 0x61 || code > 0x7a) {
        const ends =
          code === GREATER_THAN ||
          code === SLASH ||
          (isSpace(code) && !(code === FORM_FEED && this.isJava)) ||
          (ofAttribute && (code === EQUALS || this.isSeparator(code)));
        if (ends && end > start) break;
        if (code === 0 || code > 0x40) isPlain = false;
      }
      hash = nextHash(hash, code);
    }
    this.position = end;
    if (isPlain) return uniqueName(html, start, end, hash);
    const name = this.source.raw(start, end);
    if (this.isJava || !/[^\0-\x7f]/.test(name)) return name.toLowerCase();
    return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  }

  private endOfUnquoted(): number {
    let end = this.position;
    for (; end < this.html.length; end++) {
      const code = this.html.charCodeAt(end);
      if (code === GREATER_THAN || this.isSeparator(code)) break;
    }
    return end;
  }

  private skipSpaces(): void {
    while (this.position < this.html.length && this.isSeparator(this.html.charCodeAt(this.position))) {
      this.position++;
    }
  }

  private isSeparator(code: number): boolean {
    if (code > 0x20 && code < 0x1680) return false;
    return isSpace(code) || (this.isJava && JAVA_ONLY_SPACE.test(String.fromCharCode(code)));
  }
}

/** The offset after the `>` at which Java's parser ends markup that it does not read. */
export function skipJavaMarkup(html: string, from: number): number {
  const close = html.indexOf('>', from);
  return close < 0 ? html.length : close + 1;
}
