import type { Dialect, ScanContext } from '../judge/context';
import type { ScanResult } from '../judge/result';
import type { Traits } from '../policy/traits';

/** One thing that we predict. */
export interface Engine {
  readonly traits: Traits;
  readonly dialect: Dialect;
  /** Parses, cleans and writes. The input's size has been checked. */
  scan(html: string, context: ScanContext): ScanResult;
}
