export type LineEnd = '\n' | '\r\n' | '\r';

/** Lines and columns count from 1, and columns count UTF-16 units. */
export interface LineColumn {
  readonly line: number;
  readonly column: number;
}

const LINE_END = /\r\n?|\n/g;

/** Turns offsets into lines and columns. LF, CRLF and CR all end a line. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    if (text.includes('\r')) {
      for (const end of text.matchAll(LINE_END)) this.starts.push(end.index + end[0].length);
    } else {
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
        this.starts.push(end + 1);
    }
  }

  at(offset: number): LineColumn {
    let low = 0;
    let high = this.starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
  }

  /** The line without its line end. */
  textOf(line: number): string {
    const text = this.text.slice(this.starts[line - 1], this.starts[line]);
    return text.slice(0, text.length - (text.endsWith('\r\n') ? 2 : line < this.starts.length ? 1 : 0));
  }
}

/** The line end that the text uses most. */
export function lineEndOf(text: string): LineEnd {
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [end] of text.matchAll(LINE_END)) counts[end as LineEnd]++;
  return (['\n', '\r\n', '\r'] as const).reduce((most, end) => (counts[end] > counts[most] ? end : most));
}

export function withLineEnd(text: string, lineEnd: LineEnd): string {
  return text.replace(LINE_END, lineEnd);
}
