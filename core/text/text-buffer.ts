import { inOnePiece, lengthOf } from './strings';

const CHUNK = 65_536;

/** Collects output. A long one is joined chunk by chunk: its pieces then die young, and cost the garbage collector nothing. */
export class TextBuffer {
  private done = '';
  private chunk = '';

  get length(): number {
    return lengthOf(this.done) + lengthOf(this.chunk);
  }

  append(text: string): void {
    this.chunk += text;
    if (lengthOf(this.chunk) < CHUNK) return;
    this.done += inOnePiece(this.chunk);
    this.chunk = '';
  }

  toString(): string {
    return this.done + this.chunk;
  }
}
