import type { ScanResult } from '../judge/result';
import type { Policy } from '../policy/model';
import { scan } from '../scan';
import { ScanError } from '../scan-error';

/** Gives nothing when the policy refuses the sample, as one with a tiny `maxInputSize` does. */
export function tryScan(html: string, policy: Policy): ScanResult | undefined {
  try {
    return scan(html, policy);
  } catch (error) {
    if (error instanceof ScanError) return undefined;
    throw error;
  }
}
