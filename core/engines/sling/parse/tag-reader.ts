// Sling cuts a tag into words, quoted strings and "=", and only then looks for attributes among them.
import { NO_ATTRIBUTES, StartTag, type Attribute } from '../../../html/tree';
import { LIMITS } from '../../../limits';
import { ScanError } from '../../../scan-error';
import { words } from '../../../text/words';
import { attributeName, tagName } from './names';
import { isSeparator, type Source } from './source';

type Token = 'word' | 'string' | 'equals' | 'close' | 'nothing';

const [DOUBLE_QUOTE, QUOTE, SLASH, LESS_THAN, EQUALS, GREATER_THAN] = [0x22, 0x27, 0x2f, 0x3c, 0x3d, 0x3e];
const isQuote = (code: number): boolean => code === DOUBLE_QUOTE || code === QUOTE;

/** An unquoted value takes in the words after it, up to the next `name=` or one of these. */
const ENDS_A_VALUE = words(
  'checked compact declare defer disabled ismap multiple nohref noresize noshade nowrap readonly selected',
);

export class TagReader {
  private token: Token = 'nothing';
  private start = 0;
  private end = 0;
  private readonly html: string;

  constructor(private readonly source: Source) {
    this.html = source.html;
  }

  /** Reads an end tag too. A tag that the document ends in counts as it stands. */
  readTag(start: number, nameStart: number): StartTag {
    const nameEnd = this.endOfName(nameStart);
    const name = tagName(this.html.slice(nameStart, nameEnd));
    const attributes: Attribute[] = [];
    this.moveTo(nameEnd);
    while (!this.at('close') && !this.at('nothing')) {
      if (this.at('word')) attributes.push(this.readAttribute());
      else this.skipStrayToken();
      if (attributes.length <= LIMITS.attributesPerTag.most) continue;
      const message = `A tag has more than ${LIMITS.attributesPerTag.most} attributes, which is the limit.`;
      throw new ScanError('too-many-attributes', message, { start, end: nameEnd });
    }
    const own = attributes.length === 0 ? NO_ATTRIBUTES : attributes;
    return new StartTag(start, this.end, name, false, own);
  }

  endOfName(from: number): number {
    let end = from;
    for (; end < this.html.length; end++) {
      const code = this.html.charCodeAt(end);
      if (code === GREATER_THAN || code === SLASH || code === LESS_THAN || isSeparator(code)) break;
    }
    return end;
  }

  private skipStrayToken(): void {
    const { html, start, end } = this;
    const isUnclosed = this.at('string') && (end - start === 1 || html[end - 1] !== html[start]);
    const message = isUnclosed
      ? 'Everything from here to the end is removed: this quote is never closed.'
      : 'This is removed: it belongs to no attribute.';
    this.source.skip(start, end, 'rest of the tag', message);
    this.next();
  }

  private readAttribute(): Attribute {
    const { html, start, end: nameEnd } = this;
    const name = attributeName(html.slice(start, nameEnd));
    this.next();
    const hasEquals = this.at('equals');
    const end = hasEquals ? this.end : nameEnd;
    if (hasEquals) this.next();
    if (!hasEquals || this.at('nothing'))
      return { start, end, name, value: name, valueStart: end, valueEnd: end };
    if (this.at('close')) return { start, end, name, value: '', valueStart: end, valueEnd: end };
    const from = this.start;
    const to = this.passValue();
    const endsInQuote = isQuote(html.charCodeAt(to - 1));
    const valueStart = endsInQuote && to - from > 1 && html[from] === html[to - 1] ? from + 1 : from;
    const valueEnd = endsInQuote ? to - 1 : to;
    const value = this.source.read(valueStart, valueEnd, 'attribute');
    return { start, end: to, name, value, valueStart, valueEnd };
  }

  /** Gives the end of the value, and stops on the token after it. */
  private passValue(): number {
    const isQuoted = this.at('string');
    let { end } = this;
    for (this.next(); !isQuoted && this.continuesValue(end); this.next()) end = this.end;
    return end;
  }

  private continuesValue(valueEnd: number): boolean {
    if (!this.at('word') && !this.at('equals')) return false;
    if (this.start === valueEnd) return true;
    if (ENDS_A_VALUE.has(this.html.slice(this.start, this.end).toLowerCase())) return false;
    const following = this.afterSeparators(this.end);
    return following < this.html.length && this.html.charCodeAt(following) !== EQUALS;
  }

  private at(token: Token): boolean {
    return this.token === token;
  }

  private next(): void {
    this.moveTo(this.end, this.at('equals'));
  }

  private moveTo(offset: number, isValue = false): void {
    const { html } = this;
    const start = (this.start = this.afterSeparators(offset));
    const code = html.charCodeAt(start);
    if (start >= html.length) this.take('nothing', start);
    else if (code === GREATER_THAN) this.take('close', start + 1);
    else if (code === EQUALS) this.take('equals', start + 1);
    else if (isQuote(code)) this.take('string', this.source.after(html.charAt(start), start + 1));
    else if (code !== SLASH) this.take('word', this.endOfWord(start + 1, isValue));
    else if (html.charCodeAt(start + 1) === GREATER_THAN) this.take('close', start + 2);
    else this.take('word', start + 1);
  }

  private take(token: Token, end: number): void {
    this.token = token;
    this.end = end;
  }

  /** A word right after `=` keeps the slash of `/>`. */
  private endOfWord(from: number, isValue: boolean): number {
    const { html } = this;
    let end = from;
    for (; end < html.length; end++) {
      const code = html.charCodeAt(end);
      if (code > GREATER_THAN && code < 0x1680) continue;
      if (code === GREATER_THAN || code === EQUALS || isSeparator(code)) break;
      const next = html.charCodeAt(end + 1);
      if (code === SLASH && next === GREATER_THAN && !isValue) break;
      if (isQuote(code) && next === SLASH) return end + 1;
    }
    return end;
  }

  private afterSeparators(from: number): number {
    let offset = from;
    while (offset < this.html.length && isSeparator(this.html.charCodeAt(offset))) offset++;
    return offset;
  }
}
