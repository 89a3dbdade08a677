import { spaces } from '../../../html/escape';
import { codeAt, endOfRun, inOnePiece, lengthOf, sliceOf } from '../../../text/strings';
import { TextBuffer } from '../../../text/text-buffer';

/** Receives output as words and the gaps between them. */
export interface Printer {
  /** `width` is what Java would have written, where we write more. */
  word(text: string, width?: number): void;
  /** Escaped text in which every space is a place to wrap. */
  prose(text: string): void;
  space(count?: number): void;
  lineBreak(): void;
  indent(levels: 1 | -1): void;
  /** Ends the line, if it has anything on it. */
  endLine(): void;
  result(): string;
}

export class PlainPrinter implements Printer {
  private readonly output = new TextBuffer();

  word(text: string): void {
    this.output.append(text);
  }
  prose(text: string): void {
    this.output.append(text);
  }
  space(count = 1): void {
    this.output.append(spaces(count));
  }
  lineBreak(): void {
    this.output.append('\n');
  }
  indent(): void {}
  endLine(): void {}
  result(): string {
    return this.output.toString();
  }
}

/** For a scan whose output nobody reads. */
export class SilentPrinter implements Printer {
  word(): void {}
  prose(): void {}
  space(): void {}
  lineBreak(): void {}
  indent(): void {}
  endLine(): void {}
  result(): string {
    return '';
  }
}

const LINE_WIDTH = 72;
const STEP = 2;
const SPACES = / */y;
const WORD = /[^ ]*/y;
const LINE_STARTS = Array.from({ length: 2 * LINE_WIDTH }, (_, count) => inOnePiece(`\n${spaces(count)}`));

/** Wraps as Java's `formatOutput` does: only at a space, once the word before that space has passed the margin. */
export class WrappingPrinter implements Printer {
  private readonly output = new TextBuffer();
  private lineWidth = 0;
  private gap = 0;
  private pending = '';
  private pendingWidth = 0;
  private lineIndent = 0;
  private nextIndent = 0;
  /** A line break waits for its indentation, so that the two are written as one piece. */
  private owesBreak = false;

  word(text: string, width = lengthOf(text)): void {
    this.pending = this.pendingWidth === 0 ? text : this.pending + text;
    this.pendingWidth += width;
  }

  prose(text: string): void {
    const length = lengthOf(text);
    for (let start = 0, end; start < length; start = end) {
      if (codeAt(text, start) === 0x20) {
        end = endOfRun(SPACES, text, start);
        this.space(end - start);
      } else {
        end = this.endOfFittingWords(text, start);
        this.word(sliceOf(text, start, end), end - start);
      }
    }
  }

  /** Words that all fit on the line can be placed as one. */
  private endOfFittingWords(text: string, start: number): number {
    const margin = start + this.room;
    let end = Math.min(margin, lengthOf(text) - 1);
    while (end > start && codeAt(text, end) !== 0x20) end--;
    if (end <= start) return endOfRun(WORD, text, start);
    while (codeAt(text, end - 1) === 0x20) end--;
    return end;
  }

  space(count = 1): void {
    if (this.pendingWidth > 0) {
      if (this.room < 0) this.newLine();
      this.placePending();
    }
    this.gap += count;
  }

  lineBreak(): void {
    if (this.pendingWidth > 0) this.placePending();
    this.newLine();
  }

  indent(levels: 1 | -1): void {
    this.nextIndent = Math.max(0, this.nextIndent + levels * STEP);
    if (levels < 0 && this.lineWidth + this.gap + this.pendingWidth === 0) this.lineIndent = this.nextIndent;
  }

  endLine(): void {
    if (this.lineWidth + this.pendingWidth > 0) this.lineBreak();
  }

  result(): string {
    return this.output.toString() + (this.owesBreak ? '\n' : '');
  }

  private get room(): number {
    return LINE_WIDTH - this.lineIndent - this.lineWidth - this.gap - this.pendingWidth;
  }

  private placePending(): void {
    const margin = this.lineWidth === 0 ? Math.min(this.lineIndent, LINE_WIDTH / 2) : 0;
    const count = margin + this.gap;
    if (this.owesBreak) this.output.append(LINE_STARTS[count] ?? `\n${spaces(count)}`);
    else if (count > 0) this.output.append(spaces(count));
    this.owesBreak = false;
    this.output.append(this.pending);
    this.lineWidth += this.gap + this.pendingWidth;
    this.pending = '';
    this.gap = this.pendingWidth = 0;
  }

  /** A break on an empty line keeps the gap and the indentation for the next. */
  private newLine(): void {
    if (this.owesBreak) this.output.append('\n');
    this.owesBreak = true;
    if (this.lineWidth === 0) return;
    this.lineIndent = this.nextIndent;
    this.lineWidth = this.gap = 0;
  }
}
