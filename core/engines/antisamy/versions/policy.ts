import type { Difference } from './difference';

export const POLICY_DIFFERENCES = {} satisfies Record<string, Difference>;
