import type { Difference } from './difference';

export const HTML_DIFFERENCES = {} satisfies Record<string, Difference>;
