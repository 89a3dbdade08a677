import { ScanError } from '../scan-error';
import type { Edit } from '../text/span';

/** Sorted edits that never overlap, or a sentence that tells the user why nothing is changed. */
export type Fix = { readonly edits: Edit[] } | Refusal;

export interface Refusal {
  readonly refusal: string;
}

/** A scan that fails never leads to an edit. */
export function refuseIfScanFails(makeFix: () => Fix): Fix {
  try {
    return makeFix();
  } catch (error) {
    if (error instanceof ScanError) return { refusal: `Nothing was changed. ${error.message}` };
    throw error;
  }
}
