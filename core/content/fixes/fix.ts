import { ScanError } from '../../scan-error';
import type { Edit } from '../../text/span';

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
export function refuseIfScanFails<Result>(makeFix: () => Result): Result | Refusal {
  try {
    return makeFix();
  } catch (error) {
    if (error instanceof ScanError) return { refusal: `Nothing was changed. ${error.message}` };
    throw error;
  }
}

const MOST_NAMES = 3;

const REASONS: Record<Leftover['reason'], string> = {
  'changes-content': 'would change what stays',
  'deletes-text': 'would delete what looks like text',
  'loses-more': 'would leave something else for the policy to strip',
  throws: 'would make the server throw',
  'too-large': 'would take the document past maxInputSize',
  untried: 'was not proved harmless in the scans that one fix may take, so fixing again may do more',
};

function listNames(left: readonly Leftover[]): string {
  const names = [...new Set(left.map(({ name }) => name))];
  const others = names.length > MOST_NAMES ? ' and others' : '';
  return names.slice(0, MOST_NAMES).join(', ') + others;
}

/** Sentences that say what a removal left, and why. `left` may be only the first of `count`. */
export function describeLeftovers(left: readonly Leftover[], count = left.length): string {
  const sentences = Object.entries(REASONS).flatMap(([reason, outcome]) => {
    const alike = left.filter((each) => each.reason === reason);
    return alike.length > 0 ? `Removing ${listNames(alike)} ${outcome}.` : [];
  });
  return [count === 1 ? '1 loss is left.' : `${count} losses are left.`, ...sentences].join(' ');
}
