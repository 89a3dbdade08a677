import type { Difference } from './difference';

export const CSS_DIFFERENCES = {} satisfies Record<string, Difference>;
