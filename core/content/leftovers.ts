import type { Leftover } from './fix';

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
