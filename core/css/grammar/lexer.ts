import { codeAt } from '../../text/strings';
import {
  BACKSLASH,
  isDigit,
  isHexDigit,
  isLineBreak,
  isName,
  isNameStart,
  isPrintable,
  isQuote,
  isSpace,
  isUrlCharacter,
} from './characters';
import { SINGLE_CHARACTER_TOKENS, Token } from './tokens';

/** AntiSamy knows these by their first letters alone: `@mediax` is `@media x`. */
const AT_KEYWORDS = ['charset', 'font-face', 'import', 'media', 'page'];
const UNICODE_RANGE = /^[^?]{6}-[0-9a-f]{0,6}/i;
const WILDCARD_RANGE = /^[^?]{0,5}\?+/;

/** Cuts text into tokens where AntiSamy does, which is not always where a browser does. */
export class Lexer {
  /** Where the next token starts. */
  position: number;
  /** What the last token says, without its quotes, `#`, `url(` and the like. */
  textStart = 0;
  textEnd = 0;
  /** A token has been read that a browser would end at another place. */
  hasMisread = false;

  constructor(
    readonly css: string,
    start: number,
    readonly limit: number,
  ) {
    this.position = start;
  }

  /** Gives nothing for text that is no token, and moves past as much of it as AntiSamy does. */
  read(): Token | undefined {
    const start = (this.textStart = this.position);
    if (start >= this.limit) return Token.End;
    const code = codeAt(this.css, start);
    if (isNameStart(code) || code === BACKSLASH) return this.readWord();
    if (isDigit(code) || (code === 0x2e && isDigit(this.peek(1)))) return this.readNumber();
    if (isQuote(code)) return this.readString() ? Token.String : undefined;
    this.textEnd = ++this.position;
    if (isSpace(code)) {
      this.skipSpace();
      return Token.Space;
    }
    return SINGLE_CHARACTER_TOKENS[code] ?? this.readAfter(this.css.charAt(start));
  }

  private readAfter(first: string): Token | undefined {
    switch (first) {
      case '.':
        return Token.Dot;
      case '-':
        if (!this.take('-')) return Token.Minus;
        return this.take('>') ? Token.HtmlMarker : undefined;
      case '/':
        return this.take('*') ? this.readComment() : Token.Slash;
      case '<':
        return this.take('!--') ? Token.HtmlMarker : undefined;
      case '~':
      case '|':
        return this.take('=') ? Token.Match : undefined;
      case '!':
        this.skipSpace();
        return this.take('important') ? Token.Important : undefined;
      case '#':
        if (!isName(this.peek())) return undefined;
        this.textStart++;
        return this.readName() ? Token.Hash : undefined;
      case '@':
        return this.readAtKeyword();
      default:
        return undefined;
    }
  }

  private readWord(): Token | undefined {
    if ((this.peek() | 0x20) === 0x75) {
      if (this.peek(1) === 0x2b) return this.readUnicodeRange();
      if (this.peek(3) === 0x28 && this.ahead(3).toLowerCase() === 'url') return this.readUrl();
    }
    if (!this.readName()) return undefined;
    return this.take('(') ? Token.Function : Token.Name;
  }

  private readName(): boolean {
    for (;;) {
      this.skipName();
      if (this.peek() !== BACKSLASH) break;
      if (!this.readEscape()) return false;
    }
    this.textEnd = this.position;
    return true;
  }

  private readEscape(): boolean {
    const start = ++this.position;
    while (this.position - start < 6 && isHexDigit(this.peek())) this.position++;
    if (this.position === start && !isPrintable(this.peek())) return false;
    if (this.position === start || isSpace(this.peek())) this.position++;
    return true;
  }

  /** The text is the number, and the rest of the token its unit. */
  private readNumber(): Token | undefined {
    while (isDigit(this.peek())) this.position++;
    const hasFraction = this.take('.');
    if (hasFraction && !isDigit(this.peek())) return undefined;
    while (isDigit(this.peek())) this.position++;
    this.textEnd = this.position;
    // Every unit that starts with "s" is seconds: 100svh is 100s and vh.
    if (this.take('%') || this.take('s')) return Token.Number;
    if (!isNameStart(this.peek())) return hasFraction ? Token.Number : Token.Integer;
    this.skipName();
    return Token.Number;
  }

  private readString(): boolean {
    const quote = this.peek();
    this.textStart = ++this.position;
    for (let code = this.peek(); code !== quote; code = this.peek()) {
      if (code !== BACKSLASH) {
        if (!isPrintable(code) && code !== 0x09) return false;
      } else if (isLineBreak(this.peek(1))) {
        this.position++;
      } else {
        // AntiSamy never looks at the character after an escape, so it misses the end of "\201C".
        if (!this.readEscape() || this.position >= this.limit) return false;
        const unseen = this.peek();
        this.hasMisread ||=
          unseen === quote || (unseen === BACKSLASH && [quote, BACKSLASH].includes(this.peek(1)));
      }
      this.position++;
    }
    this.textEnd = this.position++;
    return true;
  }

  private readUrl(): Token | undefined {
    this.position += 'url('.length;
    this.skipSpace();
    if (isQuote(this.peek())) {
      if (!this.readString()) return undefined;
    } else {
      if (!isUrlCharacter(this.peek())) return undefined;
      this.textStart = this.position;
      while (isUrlCharacter(this.peek())) this.position++;
      this.textEnd = this.position;
    }
    this.skipSpace();
    return this.take(')') ? Token.Url : undefined;
  }

  /** Short of a full range, AntiSamy takes the seven characters after `u+`, whatever they are, for part of a name. */
  private readUnicodeRange(): Token | undefined {
    this.position += 'u+'.length;
    const ahead = this.ahead(13);
    const range = UNICODE_RANGE.exec(ahead) ?? WILDCARD_RANGE.exec(ahead);
    this.position += range ? range[0].length : Math.min(7, ahead.length);
    if (range) return Token.UnicodeRange;
    this.hasMisread = true;
    this.skipName();
    this.textEnd = this.position;
    return this.take('(') ? Token.Function : Token.Name;
  }

  private readComment(): Token | undefined {
    this.textStart = this.position;
    const length = this.ahead(this.limit).indexOf('*/');
    this.position = length < 0 ? this.limit : this.position + length + '*/'.length;
    return length < 0 ? undefined : Token.Comment;
  }

  private readAtKeyword(): Token | undefined {
    if (this.position >= this.limit) return Token.AtKeyword;
    if (!isNameStart(this.peek())) return undefined;
    this.textStart = this.position;
    const initial = this.ahead(1).toLowerCase();
    const known = AT_KEYWORDS.find((keyword) => keyword.startsWith(initial));
    if (known && this.take(known)) return Token.AtKeyword;
    // The character at which a known keyword stops matching belongs to the name, whatever it is.
    if (known && this.position < this.limit) this.position++;
    return this.readName() ? Token.AtKeyword : undefined;
  }

  /** Moves past as much of the lower-case `text` as stands here in any case, and tells whether all of it does. */
  private take(text: string): boolean {
    for (let index = 0; index < text.length; index++, this.position++) {
      const code = this.peek();
      if ((code >= 0x41 && code <= 0x5a ? code | 0x20 : code) !== text.charCodeAt(index)) return false;
    }
    return true;
  }

  private skipName(): void {
    const { css, limit } = this;
    let { position } = this;
    while (position < limit && isName(codeAt(css, position))) position++;
    this.position = position;
  }

  private skipSpace(): void {
    while (isSpace(this.peek())) this.position++;
  }

  private ahead(length: number): string {
    return this.css.slice(this.position, Math.min(this.position + length, this.limit));
  }

  private peek(distance = 0): number {
    const offset = this.position + distance;
    return offset < this.limit ? codeAt(this.css, offset) : -1;
  }
}
