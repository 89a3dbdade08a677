import { basename } from 'node:path';
import { excerpt } from '../../core/text/quote';

const QUIET_AT_FIRST_MS = 500;

/** One line on a terminal's standard error that counts files or rows, once a run turns out to be long. */
export class Progress {
  private readonly started = Date.now();
  private done = 0;
  private showing = false;

  constructor(private readonly total: number) {}

  advance(files: number): void {
    this.done += files;
    if (files > 0)
      this.show(`Checked ${this.done.toLocaleString('en')} of ${this.total.toLocaleString('en')} files`);
  }

  /** Inside one long file. */
  reach(name: string, row: number | undefined): void {
    if (row) this.show(`Row ${row.toLocaleString('en')} of ${excerpt(basename(name), 40)}\u001b[K`);
  }

  private show(line: string): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb' || Date.now() - this.started < QUIET_AT_FIRST_MS)
      return;
    process.stderr.write(`\r${line}`);
    this.showing = true;
  }

  /** Call before printing anything else. */
  clear(): void {
    if (this.showing) process.stderr.write('\r\u001b[K');
    this.showing = false;
  }
}
