import { Cursor, FATAL_ERROR, SYNTAX_ERROR } from '../../../css/grammar/cursor';
import { Lexer } from '../../../css/grammar/lexer';
import { Token } from '../../../css/grammar/tokens';
import type { DropCause } from '../../../css/syntax';
import type { Span } from '../../../text/span';

const AT_RULE_LANDMARK = /[;{}]/g;

/** Goes on after an error as Java does, and notes what that loses. */
export class RecoveringCursor extends Cursor {
  /** The text here is no token. Java then sees the last token's type again, and a jumble for its text. */
  isStray = false;
  /** The first stray text that Java has tried to read as a whole number, as in `0!ie`. */
  badNumber: Span | undefined;
  private lastToken = { start: 0, end: 0, textEnd: 0 };

  override text(): string {
    if (!this.isStray) return super.text();

    const { start, end, textEnd } = this.lastToken;
    const from = this.lexer.textStart - this.start;
    if (from > textEnd - start) throw FATAL_ERROR;
    const over = this.css.slice(this.start, this.end + 1);
    const text = (over + this.css.slice(start + over.length, end + 1)).slice(from, textEnd - start);
    if (this.at(Token.Integer) && !/^\d+$/.test(text)) {
      this.badNumber ??= this.span();
      throw FATAL_ERROR;
    }
    if (this.at(Token.Number) && !/^\d*\.?\d+$/.test(text)) throw SYNTAX_ERROR;
    return text;
  }

  override unit(): string {
    return this.isStray ? this.css.slice(this.lastToken.textEnd, this.lastToken.end) : super.unit();
  }

  override step(): Token {
    super.step();
    if (this.isStray) this.recover(this.start);
    return this.type;
  }

  override acceptMisreading(): void {}

  /** Skips past the next `;` or `}`. If a `{` comes first, Java never finds its way back. */
  recover(start: number, cause?: DropCause): void {
    const focus = this.span();
    while (!this.at(Token.Semicolon) && !this.at(Token.CloseBrace) && !this.at(Token.End)) {
      if (this.at(Token.OpenBrace)) {
        this.noteSkippedComment();
        return this.dropRest(start, cause ?? 'skipped', focus);
      }
      this.advance();
    }
    const end = this.at(Token.End) ? this.previousEnd : this.end;
    this.drop(start, end, cause ?? (this.at(Token.CloseBrace) ? 'skipped' : 'unparsed'), focus);
    this.advance();
  }

  dropRest(start: number, cause: DropCause, focus?: Span): void {
    const { limit } = this;
    this.drop(start, this.css.slice(0, limit).trimEnd().length, cause, focus);
    this.jumpTo(limit);
  }

  drop(start: number, end: number, cause: DropCause, focus?: Span): void {
    if (start < end) this.dropped.push({ start, end, cause, focus });
  }

  jumpTo(offset: number): void {
    this.end = this.lexer.position = offset;
    this.type = Token.Semicolon;
    this.advance();
  }

  /** Java looks for the end of an unknown at-rule by its characters, blind to strings and comments. */
  findAtRuleEnd(): number {
    let depth = 0;
    for (AT_RULE_LANDMARK.lastIndex = this.end; AT_RULE_LANDMARK.test(this.css);) {
      const offset = AT_RULE_LANDMARK.lastIndex - 1;
      if (offset >= this.limit) break;
      const character = this.css[offset];
      if (character === '{') depth++;
      else if (depth === 0 ? character === ';' : character === '}' && --depth === 0) return offset;
    }
    return this.limit;
  }

  /** Java cuts what it skips into tokens, and reports each comment. One is enough to know of. */
  private noteSkippedComment(): void {
    if (!this.css.includes('/*', this.end)) return;
    const lexer = new Lexer(this.css, this.end, this.limit);
    for (let start = this.end, type; (type = lexer.read()) !== Token.End; start = lexer.position)
      if (type === Token.Comment) return void this.comments.push({ start, end: lexer.position });
  }

  protected override read(): boolean {
    const { start, end, isStray } = this;
    const { textEnd } = this.lexer;
    if (isStray) this.previousEnd = end;
    this.isStray = !this.move();
    if (!this.isStray) return true;
    if (!isStray) this.lastToken = { start, end, textEnd };
    this.drop(this.start, this.end, 'stray');
    return false;
  }
}
