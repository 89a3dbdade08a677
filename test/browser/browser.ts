import type { Site } from './site';

/** One tab of a browser that has `origin` as its proxy for every address. */
export interface Driver {
  /** With its version. */
  name: string;
  /** Waits until the page has loaded. */
  goto(url: string): Promise<void>;
  /** The value of an expression, awaited. It must be plain data. */
  evaluate<T>(expression: string): Promise<T>;
  /** The whole page as a PNG. Only Chromium's driver has it. */
  screenshot?(): Promise<Buffer>;
  close(): Promise<void>;
}

/** What a check is given: a tab, and the only site that it can reach. */
export type Browser = Omit<Driver, 'close'> & Pick<Site, 'origin' | 'serve' | 'takeRequests'>;
