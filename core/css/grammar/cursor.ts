import type { Span } from '../../text/span';
import type { Dropped } from '../syntax';
import { Lexer } from './lexer';
import { Token } from './tokens';
import { WHOLE_GRAMMAR, type CssVariant } from './variant';

/** Ends the parse of a construct. The two are made once, since malformed CSS is common and a stack trace is slow. */
export const SYNTAX_ERROR = new Error('This CSS cannot be parsed.');
export const FATAL_ERROR = new Error('No parser recovers from this CSS.');

/** The parser's place in the tokens. It reads strictly: text that is no token is a syntax error. */
export class Cursor implements Span {
  type: Token = Token.End;
  start: number;
  end: number;
  /** Where the last token before this one ends, spaces and comments aside. */
  previousEnd: number;
  readonly comments: Span[] = [];
  readonly dropped: Dropped[] = [];
  readonly limit: number;
  protected readonly lexer: Lexer;

  constructor(
    readonly css: string,
    { start, end }: Span,
    readonly variant: CssVariant = WHOLE_GRAMMAR,
  ) {
    this.limit = end;
    this.lexer = new Lexer(css, start, end);
    this.start = this.end = this.previousEnd = start;
  }

  at(type: Token): boolean {
    return this.type === type;
  }

  /** What the token says, without its quotes, `#`, `url(` and the like. */
  text(): string {
    return this.css.slice(this.lexer.textStart, this.lexer.textEnd);
  }

  unit(): string {
    return this.css.slice(this.lexer.textEnd, this.end);
  }

  /** The token as it is written. */
  source(): string {
    return this.css.slice(this.start, this.end);
  }

  span(): Span {
    return { start: this.start, end: this.end };
  }

  /** Moves to the next token that is neither space nor comment. */
  advance(): Token {
    while (this.read() && (this.type === Token.Space || this.type === Token.Comment));
    return this.type;
  }

  /** Moves to the next token that is not a comment. */
  step(): Token {
    while (this.read() && this.type === Token.Comment);
    return this.type;
  }

  expect(type: Token): void {
    if (this.type !== type) throw SYNTAX_ERROR;
  }

  /** Called on text that AntiSamy takes with another meaning than a browser gives it. */
  acceptMisreading(): void {
    throw SYNTAX_ERROR;
  }

  /** False when the text here is no token. */
  protected read(): boolean {
    if (!this.move() || this.lexer.hasMisread) throw SYNTAX_ERROR;
    return true;
  }

  protected move(): boolean {
    if (this.type !== Token.Space && this.type !== Token.Comment) this.previousEnd = this.end;
    this.start = this.lexer.position;
    const type = this.lexer.read();
    this.end = this.lexer.position;
    if (type === undefined) return false;
    this.type = type;
    if (type === Token.Comment) this.comments.push(this.span());
    return true;
  }
}
