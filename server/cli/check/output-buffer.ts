const FIRST_SIZE = 65_536;
/** A larger one has served a rare report, and is not worth keeping. */
const LARGEST_KEPT = 4_000_000;

/**
 * A batch's report as UTF-8, in memory that goes from batch to batch and from thread to thread. Strings of this
 * size would each be mapped afresh, and pile up until a full collection.
 */
export class OutputBuffer {
  private bytes: Buffer<ArrayBuffer>;
  private length = 0;

  /** `spare` is the memory of an earlier report, which nothing reads any more. */
  constructor(spare?: ArrayBuffer) {
    this.bytes = Buffer.from(spare && spare.byteLength <= LARGEST_KEPT ? spare : new ArrayBuffer(FIRST_SIZE));
  }

  get isEmpty(): boolean {
    return this.length === 0;
  }

  get contents(): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(0, this.length);
  }

  add(text: string): void {
    // No UTF-16 unit takes more than three bytes.
    const most = this.length + text.length * 3;
    if (most > this.bytes.length) {
      const larger = Buffer.from(new ArrayBuffer(Math.max(most, this.bytes.length * 2)));
      larger.set(this.contents);
      this.bytes = larger;
    }
    this.length += this.bytes.write(text, this.length);
  }
}
