import type { FileEdit } from '../../policy/edits';
import type { Refusal } from '../fix';

export interface Allowed {
  /** What the edits let through, such as `target="_blank" on <a>`. */
  readonly allows: string;
  readonly edits: readonly FileEdit[];
}

export type Allowance = Allowed | Refusal;
