/** About four screens. */
const MOST_LINES = 200;

/** Keeps a report back until it is known to be short, and drops one that is not. */
export class HeldOutput {
  text = '';
  private lines = 0;

  get isTooLong(): boolean {
    return this.lines > MOST_LINES;
  }

  add(part: string): void {
    if (this.isTooLong) return;
    this.lines += part.split('\n').length - 1;
    this.text += part;
  }
}
