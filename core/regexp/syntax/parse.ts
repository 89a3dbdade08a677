import type { RegexpProblem } from '../types';
import { caret, dollar, END, lastLineEnd, LINE_BREAK, START } from './anchors';
import { ANYTHING, caseFolding, lineEnds, literalSet, matching, NOTHING, not } from './char-sets';
import { parseClass } from './parse-class';
import { parseEscape } from './parse-escape';
import { checkLookbehind, parseGroupName, parseOpening } from './parse-opening';
import { shorthandSet } from './properties';
import { PatternFault, PatternReader } from './reader';
import type { Lengths } from './shape';
import type { CharSet, RegexpNode, WrittenRange } from './tree';

export type ParsedPattern =
  | { readonly tree: RegexpNode; readonly problem?: undefined }
  | { readonly tree?: undefined; readonly problem: RegexpProblem };

/** Reads a pattern as Java 17 does. It never throws. */
export function parsePattern(source: string, dotMatchesLineBreaks = true): ParsedPattern {
  const reader = new PatternReader(source);
  if (!dotMatchesLineBreaks) reader.flags = '';
  try {
    const tree = new Parser(reader).alternation();
    if (reader.peek() === ')') reader.refuse('This ")" closes no group.', reader.index);
    return reader.untranslatable ? { problem: reader.untranslatable } : { tree };
  } catch (error) {
    if (error instanceof PatternFault) return { problem: error.problem };
    throw error;
  }
}

/** Unlike `\w`, Java 17's `\b` knows the letters of all languages. */
const BOUNDARY_WORD = matching('[\\p{L}\\p{Nd}_]');

class Parser {
  /** The body of each group by its number, once it is closed. */
  private readonly captures: (RegexpNode | undefined)[] = [undefined];
  private readonly names = new Map<string, number>();
  /** Equal classes share one set, which keeps the pattern's alphabet small. */
  private readonly classes = new Map<string, CharSet>();

  constructor(private readonly reader: PatternReader) {}

  alternation(): RegexpNode {
    const from = this.reader.index;
    const first = this.sequence();
    const items = [first];
    while (this.reader.eat('|')) items.push(this.sequence());
    return items.length === 1 ? first : this.list('alternation', items, from);
  }

  private sequence(): RegexpNode {
    const { reader } = this;
    const from = reader.index;
    const items: RegexpNode[] = [];
    for (let next = reader.peek(); next !== '' && next !== '|' && next !== ')'; next = reader.peek()) {
      const atomStart = reader.index;
      const atom = this.atom(next, atomStart);
      if (atom) items.push(parseQuantifier(reader, atom, atomStart));
    }
    return (items.length === 1 && items[0]) || this.list('sequence', items, from);
  }

  private list(kind: 'sequence' | 'alternation', items: RegexpNode[], from: number): RegexpNode {
    return { kind, start: this.reader.startAt(from), end: this.reader.endSince(from), items };
  }

  private atom(next: string, from: number): RegexpNode | undefined {
    const { reader } = this;
    switch (next) {
      case '(':
        return this.group();
      case '[':
        return this.characterClass(from);
      case '\\':
        return this.escape(from);
      case '^':
      case '$':
        reader.index++;
        return {
          kind: 'anchor',
          ...reader.span(from),
          meaning: (next === '^' ? caret : dollar)(reader.flags),
        };
      case '.':
        reader.index++;
        return this.character(reader.has('s') ? ANYTHING : not(lineEnds(reader.flags)), from);
      case '{':
        // A count with nothing before it repeats the empty string, so `.*{0,1}` is `.*`.
        return this.list('sequence', [], from);
      case '*':
      case '+':
      case '?':
        return reader.refuse(`"${next}" has nothing to repeat. Write "\\${next}" for the character.`, from);
      default:
        return this.character(reader.take(), from);
    }
  }

  private character(read: number | CharSet, from: number, ranges?: WrittenRange[]): RegexpNode {
    const { reader } = this;
    const literal = typeof read === 'number' ? read : undefined;
    const set = typeof read === 'number' ? literalSet(read, reader.flags) : read;
    return {
      kind: 'character',
      start: reader.startAt(from),
      end: reader.endSince(from),
      set,
      literal,
      ranges,
    };
  }

  private characterClass(from: number): RegexpNode {
    const { reader } = this;
    const ranges: WrittenRange[] = [];
    const parsed = parseClass(reader, ranges);
    const key = reader.flags + reader.text.slice(from, reader.index);
    const set = this.classes.get(key) ?? parsed;
    this.classes.set(key, set);
    return this.character(set, from, ranges);
  }

  /** Gives nothing for `(?i)`, whose flags hold to the end of the enclosing group. */
  private group(): RegexpNode | undefined {
    const { reader } = this;
    const outerFlags = reader.flags;
    const from = reader.enter();
    const opening = parseOpening(reader, from);
    if (opening.kind === 'flags') {
      reader.leave();
      return undefined;
    }
    const capture = opening.kind === 'capture' ? this.openCapture(opening.name, from) : undefined;
    const body = this.alternation();
    if (reader.peek() !== ')') reader.refuse('The "(" is never closed.', from, from);
    reader.leave();
    reader.flags = outerFlags;
    const { start, end } = reader.span(from);
    switch (opening.kind) {
      case 'atomic':
        return { kind: 'atomic', start, end, body };
      case 'lookahead':
        return { ...opening, start, end, body };
      case 'lookbehind':
        return { ...opening, start, end, body, countsCodePoints: checkLookbehind(reader, body, from) };
      default:
        if (capture !== undefined) this.captures[capture] = body;
        return { kind: 'group', start, end, body, capture };
    }
  }

  private openCapture(name: string | undefined, from: number): number {
    const capture = this.captures.push(undefined) - 1;
    if (name === undefined) return capture;
    if (this.names.has(name)) this.reader.refuse('Another group already has this name.', from);
    this.names.set(name, capture);
    return capture;
  }

  private escape(from: number): RegexpNode {
    const { reader } = this;
    const letter = reader.text.charAt(from + 1);
    if (!/[1-9kAGzZRbBX]/.test(letter)) return this.character(parseEscape(reader), from);
    reader.index += 2;
    switch (letter) {
      case 'A':
      case 'G':
        return { kind: 'anchor', ...reader.span(from), meaning: START };
      case 'z':
        return { kind: 'anchor', ...reader.span(from), meaning: END };
      case 'Z':
        return { kind: 'anchor', ...reader.span(from), meaning: lastLineEnd(reader.flags) };
      case 'R':
        return { kind: 'line-break', ...reader.span(from), meaning: LINE_BREAK };
      case 'X':
        return this.grapheme(from);
      case 'b':
      case 'B':
        return this.boundary(letter === 'B', from);
      default:
        return this.backreference(
          letter === 'k' ? this.namedCapture(from) : this.numberedCapture(letter),
          from,
        );
    }
  }

  private grapheme(from: number): RegexpNode {
    this.reader.cannotPredict('Grapheme clusters are not supported.', from);
    return this.character(NOTHING, from);
  }

  private boundary(negated: boolean, from: number): RegexpNode {
    const { reader } = this;
    if (!negated && reader.text.startsWith('{g}', reader.index)) {
      reader.index += 3;
      return this.grapheme(from);
    }
    const isWord = (reader.has('U') && shorthandSet('w', reader.flags)) || BOUNDARY_WORD;
    return { kind: 'boundary', ...reader.span(from), negated, isWord };
  }

  private backreference(capture: number, from: number): RegexpNode {
    const fold = caseFolding(this.reader.flags);
    return {
      kind: 'backreference',
      ...this.reader.span(from),
      capture,
      target: this.captures[capture],
      fold,
    };
  }

  private namedCapture(from: number): number {
    const { reader } = this;
    if (!reader.eat('<')) reader.refuse('\\k needs the name of a group, as in \\k<name>.', from);
    return (
      this.names.get(parseGroupName(reader, from)) ?? reader.refuse('No earlier group has this name.', from)
    );
  }

  /** Further digits belong to the number for as long as that many groups have been opened. */
  private numberedCapture(firstDigit: string): number {
    const { reader } = this;
    let digits = firstDigit;
    while (/\d/.test(reader.peek()) && Number(digits + reader.peek()) < this.captures.length) {
      digits += reader.takeWhile(/\d/, 1);
    }
    return Number(digits);
  }
}

const LARGEST_COUNT = 2 ** 31 - 1;

const SIGNS: Readonly<Record<string, Lengths>> = {
  '?': { min: 0, max: 1 },
  '*': { min: 0, max: Infinity },
  '+': { min: 1, max: Infinity },
};

/** Gives `body`, which starts at `from`, with the quantifier that follows it, if one does. */
function parseQuantifier(reader: PatternReader, body: RegexpNode, from: number): RegexpNode {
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
