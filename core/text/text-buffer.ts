import { inOnePiece, lengthOf } from './strings';

const PIECES_IN_CHUNK = 4_096;

/** Collects output. A long one is joined chunk by chunk: its pieces then die young, and cost the garbage collector nothing. */
export class TextBuffer {
  /** How many times `append` has been called. */
  pieces = 0;
  private done = '';
  private chunk = '';

  get length(): number {
    return lengthOf(this.done) + lengthOf(this.chunk);
  }

  append(text: string): void {
    this.chunk += text;
    if (++this.pieces % PIECES_IN_CHUNK !== 0) return;
    this.done += inOnePiece(this.chunk);
    this.chunk = '';
  }

  toString(): string {
    return this.done + this.chunk;
  }
}
