import type { FileEdit } from '../../policy/edits';
import type { Refusal } from '../fix';

/** `allows` names what the edits let through, such as `target="_blank" on <a>`. */
export type Allowance = { readonly allows: string; readonly edits: readonly FileEdit[] } | Refusal;
