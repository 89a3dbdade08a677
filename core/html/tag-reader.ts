import { LIMITS } from '../limits';
import { ScanError } from '../scan-error';
import type { Span } from '../text/span';
import { unique } from '../text/strings';
import type { Source } from './source';
import { isSpace, NO_ATTRIBUTES, StartTag, type Attribute } from './tree';

const END = -1;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
export interface EndTag extends Span {
  readonly name: string;
}

/** Reads one tag by offsets, with no work for each character of a quoted value. */
export class TagReader {
  /** Each tag gets a copy of the exact size, where an array that grows would reserve 17 places. */
  private readonly scratch: Attribute[] = [];
  protected position = 0;
  protected readonly html: string;

  constructor(private readonly source: Source) {
    this.html = source.html;
  }

  /** Absent when the document ends inside the tag. */
  readStartTag(start: number, nameStart = start + 1): StartTag | undefined {
    const { html } = this;
    this.position = nameStart;

    const name = this.readName(false);
    let count = 0;
    let selfClosing: boolean;
    for (;;) {
      this.skipSpaces();
      const code = this.position < html.length ? html.charCodeAt(this.position) : END;
      selfClosing = code === SLASH && html.charCodeAt(this.position + 1) === GREATER_THAN;
      if (selfClosing || code === GREATER_THAN) {
        this.position += selfClosing ? 2 : 1;
        break;
      }
      if (
        (code < 0x61 || code > 0x7a) &&
        this.endsTagEarly(count > 0 ? this.scratch[count - 1] : undefined)
      ) {
        selfClosing = html.startsWith('/>', this.position - 2);
        break;
      }
      if (code === END) return undefined;
      if (code === SLASH) this.position++;
      else if (count < LIMITS.attributesPerTag.most) this.scratch[count++] = this.readAttribute();
      else {
        const message = `A tag has more than ${LIMITS.attributesPerTag.most} attributes, which is the limit.`;
        throw new ScanError('too-many-attributes', message, { start, end: nameStart + name.length });
      }
    }
    const attributes = count === 0 ? NO_ATTRIBUTES : this.scratch.slice(0, count);
    return new StartTag(start, this.position, name, selfClosing, attributes);
  }

  readEndTag(start: number): EndTag | undefined {
    this.position = start + 2;
    const name = this.readName(false);
    if (this.html.charCodeAt(this.position) === GREATER_THAN) return { start, end: this.position + 1, name };
    return this.readRestOfEndTag(start, name);
  }

  /** A browser reads attributes on an end tag. */
  protected readRestOfEndTag(start: number, _name: string): EndTag | undefined {
    return this.readStartTag(start, start + 2);
  }

  /**
   * Asked where the next attribute would start, unless a lower-case letter stands there. Gives whether it has
   * moved past the tag. A browser reads on.
   */
  protected endsTagEarly(_previous: Attribute | undefined): boolean {
    return false;
  }

  protected skipAfterBareName(): void {}

  private readAttribute(): Attribute {
    const { html } = this;
    const start = this.position;
    const name = this.readName(true);
    const nameEnd = this.position;
    this.skipSpaces();
    if (html.charCodeAt(this.position) !== EQUALS) {
      this.skipAfterBareName();
      return { start, end: nameEnd, name, value: '', valueStart: nameEnd, valueEnd: nameEnd };
    }
    this.position++;
    this.skipSpaces();
    const quote = html[this.position];
    const isQuoted = quote === '"' || quote === "'";
    const valueStart = isQuoted ? this.position + 1 : this.position;
    const valueEnd = isQuoted ? this.source.find(quote, valueStart) : this.endOfUnquoted();
    const end = (this.position = isQuoted && valueEnd < html.length ? valueEnd + 1 : valueEnd);
    return { start, end, name, value: this.source.decoded(valueStart, valueEnd, true), valueStart, valueEnd };
  }

  /** The first character is always part of the name, even `=`. */
  protected readName(ofAttribute: boolean): string {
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
          (code <= 0x20 && this.endsName(code)) ||
          (ofAttribute && (code === EQUALS || this.isSeparator(code)));
        if (ends && end > start) break;
        if (code === 0 || code > 0x40) isPlain = false;
      }
      hash = nextHash(hash, code);
    }
    this.position = end;
    return isPlain ? uniqueName(html, start, end, hash) : this.lowerCase(this.source.raw(start, end));
  }

  protected endsName(code: number): boolean {
    return isSpace(code);
  }

  protected lowerCase(name: string): string {
    if (!/[^\0-\x7f]/.test(name)) return name.toLowerCase();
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

  protected isSeparator(code: number): boolean {
    return code <= 0x20 && isSpace(code);
  }
}

// Tag and attribute names are compared and looked up at every step of a scan. As V8's own
// unique strings they compare by address and hash once, where a fresh slice does both letter by letter.

const SLOT_BITS = 12;
const LONGEST = 32;
/** Up to here, no two ASCII names of one length have the same hash. */
const LONGEST_EXACT = 4;
const known: string[] = new Array<string>(1 << SLOT_BITS).fill('');
const hashes = new Int32Array(1 << SLOT_BITS);

function nextHash(hash: number, code: number): number {
  return ((hash << 7) | (hash >>> 25)) ^ code;
}

/** The ASCII text between the offsets. `hash` is `nextHash` over its characters. */
function uniqueName(html: string, start: number, end: number, hash: number): string {
  const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
  const candidate = known[slot] ?? '';
  const length = end - start;
  const mayBeIt = hashes[slot] === hash && candidate.length === length;
  if (mayBeIt && (length <= LONGEST_EXACT || standsAt(html, start, candidate))) return candidate;
  if (length > LONGEST) return html.slice(start, end);
  hashes[slot] = hash;
  return (known[slot] = unique(html.slice(start, end)));
}

function standsAt(html: string, start: number, name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    if (html.charCodeAt(start + index) !== name.charCodeAt(index)) return false;
  }
  return true;
}
