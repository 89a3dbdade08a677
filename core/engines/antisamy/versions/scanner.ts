import type { Difference } from './difference';

export const SCANNER_DIFFERENCES = {} satisfies Record<string, Difference>;
