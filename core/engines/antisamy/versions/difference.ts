/** The releases that have been run, oldest first. */
export const RELEASES = [
  '1.4.4',
  '1.5.3',
  '1.5.5',
  '1.5.6',
  '1.5.7',
  '1.5.8',
  '1.5.9',
  '1.5.10',
  '1.5.11',
  '1.5.12',
  '1.5.13',
  '1.6.2',
  '1.6.3',
  '1.6.4',
  '1.6.5',
  '1.6.6.1',
  '1.6.7',
  '1.6.8',
  '1.7.0',
  '1.7.1',
  '1.7.2',
  '1.7.3',
  '1.7.4',
  '1.7.5',
  '1.7.6',
  '1.7.7',
  '1.7.8',
] as const;

export type Scanner = 'dom' | 'sax';

/** One thing that some releases do and the newest does not. Both ends were found by running the releases around them. */
export interface Difference {
  /** The first release that has it, if that is not the oldest. */
  readonly from?: (typeof RELEASES)[number];
  /** The last release that has it. */
  readonly to: (typeof RELEASES)[number];
  readonly only?: Scanner;
  /** What those releases do, as one sentence of Markdown for the manual. */
  readonly says: string;
  readonly example?: { readonly input: string; readonly there: string; readonly newest: string };
}
