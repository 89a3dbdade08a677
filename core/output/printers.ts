/** Receives output as words and the gaps between them. */
export interface Printer {
  /** `width` is what Java would have written, where we write more. */
  word(text: string, width?: number): void;
  /** Escaped text in which every space is a place to wrap. */
  prose(text: string): void;
  space(): void;
  lineBreak(): void;
  indent(levels: 1 | -1): void;
  /** Ends the line, if it has anything on it. */
  endLine(): void;
  result(): string;
}

export class PlainPrinter implements Printer {
  private output = '';

  word(text: string): void {
    this.output += text;
  }
  prose(text: string): void {
    this.output += text;
  }
  space(): void {
    this.output += ' ';
  }
  lineBreak(): void {
    this.output += '\n';
  }
  indent(): void {}
  endLine(): void {}
  result(): string {
    return this.output;
  }
}

const LINE_WIDTH = 72;
const STEP = 2;
const RUNS_OF_SPACES = Array.from({ length: LINE_WIDTH }, (_, count) => ' '.repeat(count));
const spaces = (count: number): string => RUNS_OF_SPACES[count] ?? ' '.repeat(count);

/** Wraps as Java's `formatOutput` does: only at a space, once the word before that space has passed the margin. */
export class WrappingPrinter implements Printer {
  private output = '';
  private lineWidth = 0;
  private gap = 0;
  private pending = '';
  private pendingWidth = 0;
  private lineIndent = 0;
  private nextIndent = 0;

  word(text: string, width = text.length): void {
    this.pending += text;
    this.pendingWidth += width;
  }

  prose(text: string): void {
    for (let start = 0; start < text.length;) {
      if (text.charCodeAt(start) === 0x20) {
        this.space();
        start++;
      } else {
        const space = text.indexOf(' ', start);
        const end = space < 0 ? text.length : space;
        this.word(text.slice(start, end));
        start = end;
      }
    }
  }

  space(): void {
    if (this.pendingWidth > 0) {
      if (this.lineIndent + this.lineWidth + this.gap + this.pendingWidth > LINE_WIDTH) this.newLine();
      this.placePending();
    }
    this.gap++;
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
    return this.output;
  }

  private placePending(): void {
    const margin = this.lineWidth === 0 ? Math.min(this.lineIndent, LINE_WIDTH / 2) : 0;
    this.output += spaces(margin + this.gap) + this.pending;
    this.lineWidth += this.gap + this.pendingWidth;
    this.pending = '';
    this.gap = this.pendingWidth = 0;
  }

  /** A break on an empty line keeps the gap and the indentation for the next. */
  private newLine(): void {
    this.output += '\n';
    if (this.lineWidth === 0) return;
    this.lineIndent = this.nextIndent;
    this.lineWidth = this.gap = 0;
  }
}
