const CHUNK = 65_536;

/**
 * Collects output. The engine keeps every piece of a joined string until something reads it, so a long
 * output is read chunk by chunk: the pieces then die young, and cost the garbage collector nothing.
 */
export class TextBuffer {
  private done = '';
  private chunk = '';

  get length(): number {
    return this.done.length + this.chunk.length;
  }

  append(text: string): void {
    this.chunk += text;
    if (this.chunk.length < CHUNK) return;
    this.done += this.chunk.charAt(0) + this.chunk.slice(1);
    this.chunk = '';
  }

  toString(): string {
    return this.done + this.chunk;
  }
}
