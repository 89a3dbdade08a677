import { ScanError } from '../scan-error';
import type { Edit } from '../text/span';

/** Sorted edits that never overlap, or a sentence that tells the user why nothing is changed. */
export type Fix = Edits | Refusal;

export interface Edits {
  readonly edits: Edit[];
  /** Set when a removal could take out only some of the losses. */
  readonly left?: readonly Leftover[];
}

export interface Leftover {
  /** A few words, such as `the <h1> tag`. */
  readonly name: string;
  readonly reason: 'changes-content' | 'deletes-text' | 'loses-more' | 'throws' | 'too-large' | 'untried';
}

export interface Refusal {
  readonly refusal: string;
  /** Set when a removal could take out none of the losses. */
  readonly left?: readonly Leftover[];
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
