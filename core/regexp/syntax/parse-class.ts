import { anyOf, literalSet, not, rangeSet } from './char-sets';
import { parseEscape } from './parse-escape';
import type { PatternReader } from './reader';
import type { CharSet, WrittenRange } from './tree';

const VERTICAL_TAB = 0x0b;

/** Reads `[…]`, and adds the ranges written in it to `ranges`. */
export function parseClass(reader: PatternReader, ranges: WrittenRange[]): CharSet {
  const from = reader.enter();
  const negated = reader.text[reader.index] === '^';
  if (negated) reader.index++;
  const operands: CharSet[] = [];
  let members: CharSet[] = [];
  let intersects = false;
  // Java groups what follows an `&&` in an odd way when that starts with a nested class.
  let operand: 'plain' | 'empty' | 'classes' | 'classes-then-more' = 'plain';
  for (let next = reader.peek(); ; next = reader.peek()) {
    const isFirst = members.length === 0 && !intersects;
    if (next === '') reader.refuse('The "[" is never closed.', from, from);
    if (next === ']' && !isFirst) break;
    const memberStart = reader.index;
    if (reader.eat('&') && reader.eat('&')) {
      const hasNoRight = /[\]&]/.test(reader.peek());
      if (hasNoRight && isFirst) reader.refuse('"&&" needs characters on one side at least.', memberStart);
      if (hasNoRight || operand === 'classes-then-more') reader.cannotPredict(UNCLEAR_AND, memberStart);
      if (members.length > 0) operands.push(anyOf(members));
      [members, operand, intersects] = [[], 'empty', true];
      continue;
    }
    if (next === '&' && operand === 'classes') reader.cannotPredict(UNCLEAR_AND, memberStart);
    if (operand === 'empty') operand = next === '[' ? 'classes' : 'plain';
    else if (operand === 'classes' && next !== '[') operand = 'classes-then-more';
    reader.index = memberStart;
    members.push(next === '[' ? parseClass(reader, ranges) : parseMember(reader, ranges));
  }
  reader.leave();
  const last = anyOf(members);
  const set: CharSet = intersects
    ? (codePoint) => last(codePoint) && operands.every((operand) => operand(codePoint))
    : last;
  return negated ? not(set) : set;
}

const UNCLEAR_AND =
  'This use of "&&" is not supported. Put each side in brackets, or write "\\&" for an ampersand.';

/** A hyphen makes a range only between two single characters: in `[\s-_]` it stands for itself. */
function parseMember(reader: PatternReader, ranges: WrittenRange[]): CharSet {
  const start = reader.index;
  const from = parseCharacter(reader, reader.text[start + 2] === '-');
  if (typeof from !== 'number') return from;
  if (reader.peek() !== '-' || /^[[\]]?$/.test(reader.text.charAt(reader.index + 1))) {
    return literalSet(from, reader.flags);
  }
  const hyphen = reader.startAt(reader.index++);
  const to = parseCharacter(reader, true);
  if (typeof to !== 'number')
    reader.refuse('A range cannot end in a class. Write "\\-" for a hyphen.', start);
  if (to < from) reader.refuse('This range runs backwards. Write "\\-" for a hyphen.', start);
  ranges.push({ ...reader.span(start), from, to, hyphen });
  return rangeSet(from, to, reader.flags);
}

function parseCharacter(reader: PatternReader, inRange: boolean): number | CharSet {
  if (reader.peek() !== '\\') return reader.take();
  if (!inRange || reader.text[reader.index + 1] !== 'v') return parseEscape(reader);
  reader.index += 2;
  return VERTICAL_TAB;
}
