// Anchors and `\R` in terms of simpler nodes, so that both matchers read one definition.
import { ANYTHING, LINE_FEED, lineEnds, not, oneOf } from './char-sets';
import type { Flags } from './reader';
import type { CharSet, RegexpNode } from './tree';

const NOWHERE = { start: 0, end: 0 };

const one = (set: CharSet): RegexpNode => ({ ...NOWHERE, kind: 'character', set });
const after = (set: CharSet): RegexpNode => ({ ...NOWHERE, kind: 'after', set });
const all = (...items: RegexpNode[]): RegexpNode => ({ ...NOWHERE, kind: 'sequence', items });
const either = (...items: RegexpNode[]): RegexpNode => ({ ...NOWHERE, kind: 'alternation', items });
const before = (body: RegexpNode): RegexpNode => ({ ...NOWHERE, kind: 'lookahead', body, negated: false });

export function notBefore(body: RegexpNode): RegexpNode {
  return { ...NOWHERE, kind: 'lookahead', body, negated: true };
}

const RETURN = oneOf('\r');
const CRLF = all(one(RETURN), one(LINE_FEED));
const NOT_INSIDE_CRLF = either(after(not(RETURN)), notBefore(one(LINE_FEED)));

export const ANY_CHARACTER = one(ANYTHING);
export const START = after((codePoint) => codePoint < 0);
export const END = notBefore(ANY_CHARACTER);
export const LINE_BREAK = either(CRLF, one(oneOf('\n\v\f\r\u0085\u2028\u2029')));

function atLineEdge(flags: Flags, test: RegexpNode): RegexpNode {
  return flags.includes('d') ? test : all(NOT_INSIDE_CRLF, test);
}

/** `\Z`: at the end, or before a last line break. */
export function lastLineEnd(flags: Flags): RegexpNode {
  const lineEnd = flags.includes('d') ? one(LINE_FEED) : either(CRLF, one(lineEnds(flags)));
  return atLineEdge(flags, before(either(END, all(lineEnd, END))));
}

export function dollar(flags: Flags): RegexpNode {
  if (!flags.includes('m')) return lastLineEnd(flags);
  return atLineEdge(flags, before(either(END, one(lineEnds(flags)))));
}

/** Under `(?m)`, no line starts at the very end, even of an empty value. */
export function caret(flags: Flags): RegexpNode {
  if (!flags.includes('m')) return START;
  return atLineEdge(flags, all(either(START, after(lineEnds(flags))), before(ANY_CHARACTER)));
}
