import type { FileReport } from '../report';
import type { Tally } from '../tally';

export const FORMAT_NAMES = ['text', 'json', 'sarif', 'github'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export interface FormatOptions {
  readonly format: FormatName;
  readonly color: boolean;
  readonly maxRepeats: number;
}

/** A report is streamed: the opening, each file's part with separators between them, then the closing. */
export interface Format {
  readonly opening: string;
  readonly separator: string;
  /** Empty if there is nothing to say of the file. */
  render(report: FileReport): string;
  /** A format that cannot stream takes the rendered parts here, and gives what it keeps in its closing. */
  hold?(parts: string): void;
  /** `complete` is false if some of the job could not be done. */
  closing(total: Tally, complete: boolean): string;
}
