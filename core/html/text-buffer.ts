const CHUNK = 65_536;

/** The engine keeps every piece of a joined string until something reads it. This reads it. */
export function inOnePiece(text: string): string {
  return text.charCodeAt(0) >= 0 ? text : '';
}

/** Collects output. A long one is joined chunk by chunk: its pieces then die young, and cost the garbage collector nothing. */
export class TextBuffer {
  private done = '';
  private chunk = '';

  get length(): number {
    return this.done.length + this.chunk.length;
  }

  append(text: string): void {
    this.chunk += text;
    if (this.chunk.length < CHUNK) return;
    this.done += inOnePiece(this.chunk);
    this.chunk = '';
  }

  toString(): string {
    return this.done + this.chunk;
  }
}
