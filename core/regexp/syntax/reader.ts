import { LIMITS } from '../../limits';
import type { Span } from '../../text/span';
import type { RegexpProblem } from '../types';

/** The letters of Java's inline flags that are in force. */
export type Flags = string;

/** Ends parsing. */
export class PatternFault extends Error {
  constructor(readonly problem: RegexpProblem) {
    super(problem.message);
  }
}

/** Reads a pattern's characters, without `\Q…\E` and, under `(?x)`, without spaces and comments. */
export class PatternReader {
  /** AntiSamy compiles every pattern with DOTALL. */
  flags: Flags = 's';
  /** The first construct that we cannot predict. Parsing goes on, since Java may refuse what follows. */
  untranslatable: RegexpProblem | undefined;
  index = 0;
  readonly text: string;
  private depth = 0;
  private surrogateIndex: number | undefined;
  /** Where each character of `text` comes from, if that is not the source itself. */
  private readonly origins: Span[] | undefined;

  constructor(readonly source: string) {
    this.origins = source.includes('\\Q') ? [] : undefined;
    this.text = this.origins ? spellOutQuotes(source, this.origins) : source;
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** The next UTF-16 unit that counts, or '' at the end. */
  peek(): string {
    if (this.flags !== 's' && this.has('x')) this.skipLayout();
    return this.text.charAt(this.index);
  }

  eat(character: string): boolean {
    if (this.peek() !== character) return false;
    this.index++;
    return true;
  }

  /** The very next code point, even if it is layout, or -1 at the end. */
  take(): number {
    const codePoint = this.text.codePointAt(this.index) ?? -1;
    if (codePoint >= 0) this.index += codePoint > 0xffff ? 2 : 1;
    return codePoint;
  }

  takeWhile(allowed: RegExp, most = Infinity): string {
    let taken = '';
    while (taken.length < most && allowed.test(this.peek())) taken += this.text.charAt(this.index++);
    return taken;
  }

  /** The index of the last surrogate in `text`, or -1. */
  lastSurrogate(): number {
    return (this.surrogateIndex ??= this.text.search(/[\ud800-\udfff][^\ud800-\udfff]*$/));
  }

  /** Steps over an opening bracket and gives its index. The limit keeps every walk of the tree off the stack's end. */
  enter(): number {
    const from = this.index++;
    const { most } = LIMITS.regexpNesting;
    if (++this.depth <= most) return from;
    throw new PatternFault(this.cannotPredict(`Brackets are nested more than ${most} deep.`, from));
  }

  /** Steps over a closing bracket. */
  leave(): void {
    this.index++;
    this.depth--;
  }

  /** The offset in the source of an index into `text`. */
  startAt(index: number): number {
    return this.origins ? (this.origins[index]?.start ?? this.source.length) : index;
  }

  /** The offset in the source of the end of what has been read since `from`. */
  endSince(from: number): number {
    if (this.index === from) return this.startAt(from);
    return this.origins?.[this.index - 1]?.end ?? this.index;
  }

  span(from: number): Span {
    return { start: this.startAt(from), end: this.endSince(from) };
  }

  refuse(message: string, from: number, to = this.index): never {
    this.index = Math.min(Math.max(to, from + 1), this.text.length);
    throw new PatternFault(this.problem('invalid', message, from));
  }

  cannotPredict(message: string, from: number): RegexpProblem {
    return (this.untranslatable ??= this.problem('untranslatable', message, from));
  }

  private problem(kind: RegexpProblem['kind'], message: string, from: number): RegexpProblem {
    return { kind, message, ...this.span(from) };
  }

  private skipLayout(): void {
    const layout = this.has('d') ? /[\t-\r ]+|#[^\n\0]*/y : /[\t-\r ]+|#[^\n\r\0\u0085\u2028\u2029]*/y;
    layout.lastIndex = this.index;
    while (layout.test(this.text)) this.index = layout.lastIndex;
  }
}

/** Java escapes quoted text before it parses, so `\Qab\E*` repeats only the `b`. */
function spellOutQuotes(source: string, origins: Span[]): string {
  let text = '';
  let quoteStart = -1;
  for (let start = 0, end; start < source.length; start = end) {
    const pair = source.slice(start, start + 2);
    const quoted = quoteStart >= 0;
    if (pair === (quoted ? '\\E' : '\\Q')) {
      end = start + 2;
      quoteStart = quoted ? -1 : end;
      continue;
    }
    let piece = !quoted && pair.startsWith('\\') ? pair : source.charAt(start);
    end = start + piece.length;
    if (start === quoteStart && /\d/.test(piece)) piece = `\\x3${piece}`;
    else if (quoted && /[^a-zA-Z\d\u0080-\uffff]/.test(piece)) piece = `\\${piece}`;
    text += piece;
    while (origins.length < text.length) origins.push({ start, end });
  }
  return text;
}
