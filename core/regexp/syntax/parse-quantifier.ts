import type { PatternReader } from './reader';
import type { Lengths } from './shape';
import type { RegexpNode } from './tree';

const LARGEST_COUNT = 2 ** 31 - 1;

const SIGNS: Readonly<Record<string, Lengths>> = {
  '?': { min: 0, max: 1 },
  '*': { min: 0, max: Infinity },
  '+': { min: 1, max: Infinity },
};

/** Gives `body`, which starts at `from`, with the quantifier that follows it, if one does. */
export function parseQuantifier(reader: PatternReader, body: RegexpNode, from: number): RegexpNode {
  const sign = reader.peek();
  if (sign !== '*' && sign !== '+' && sign !== '?' && sign !== '{') return body;
  reader.index++;
  const { min, max } = SIGNS[sign] ?? parseCounts(reader);
  const greed = reader.eat('?') ? 'lazy' : reader.eat('+') ? 'possessive' : 'greedy';
  return { kind: 'repeat', start: reader.startAt(from), end: reader.endSince(from), body, min, max, greed };
}

function parseCounts(reader: PatternReader): Lengths {
  const from = reader.index - 1;
  if (!/\d/.test(reader.text.charAt(reader.index))) {
    reader.refuse('"{" must start a count, such as {2,5}. Write "\\{" for the character.', from);
  }
  const min = Number(reader.takeWhile(/\d/));
  const max = reader.eat(',') ? Number(reader.takeWhile(/\d/) || LARGEST_COUNT) : min;
  if (!reader.eat('}')) reader.refuse('This count has no closing "}".', from);
  if (Math.max(min, max) > LARGEST_COUNT) reader.refuse('This count is too large for Java.', from);
  if (max < min) reader.refuse('The second number of this count is less than the first.', from);
  return { min, max: max === LARGEST_COUNT ? Infinity : max };
}
