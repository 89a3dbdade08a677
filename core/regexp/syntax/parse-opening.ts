import type { PatternReader } from './reader';
import { lengthsOf, recursesInJava, someConsuming } from './shape';
import type { RegexpNode } from './tree';

export type Opening =
  | { readonly kind: 'capture'; readonly name?: string }
  | { readonly kind: 'lookahead' | 'lookbehind'; readonly negated: boolean }
  | { readonly kind: 'group' | 'atomic' | 'flags' };

/** Reads what follows a `(`, and puts inline flags in force. */
export function parseOpening(reader: PatternReader, from: number): Opening {
  if (!reader.eat('?')) return { kind: 'capture' };
  const mark = reader.text.charAt(reader.index++);
  if (mark === '>') return { kind: 'atomic' };
  if (mark === '=' || mark === '!') return { kind: 'lookahead', negated: mark === '!' };
  if (mark === '<') {
    const negated = reader.eat('!');
    if (negated || reader.eat('=')) return { kind: 'lookbehind', negated };
    return { kind: 'capture', name: parseGroupName(reader, from) };
  }
  reader.index--;
  parseFlags(reader, from);
  if (reader.eat(':')) return { kind: 'group' };
  if (reader.peek() === ')') return { kind: 'flags' };
  return reader.refuse('Java knows no group or flag that starts like this.', from, reader.index + 1);
}

function parseFlags(reader: PatternReader, from: number): void {
  for (let adding = true; ;) {
    if (adding && reader.eat('-')) adding = false;
    const flag = reader.takeWhile(/[imsduxUc]/, 1);
    if (flag === '') return;
    if (adding && flag === 'c') reader.cannotPredict('Canonical equivalence is not supported.', from);
    for (const letter of flag === 'U' ? 'Uu' : flag) {
      reader.flags = reader.flags.replace(letter, '') + (adding ? letter : '');
    }
  }
}

/** Reads `name>`. */
export function parseGroupName(reader: PatternReader, from: number): string {
  const name = reader.takeWhile(/[a-zA-Z\d]/);
  if (/^[a-zA-Z]/.test(name) && reader.eat('>')) return name;
  return reader.refuse('The name of a group is a letter, then letters or digits, then ">".', from);
}

/** Beyond this, Java's sum of lengths can overflow, with results that differ between its versions. */
const LONGEST_LOOKBEHIND = 2 ** 30;

/** Refuses what Java cannot look behind for, and tells whether it measures this one in code points. */
export function checkLookbehind(reader: PatternReader, body: RegexpNode, from: number): boolean {
  if (someConsuming(body, (node) => node.kind === 'backreference' || recursesInJava(node))) {
    reader.refuse('Java needs a lookbehind to have an obvious longest length.', from);
  }
  if (someConsuming(body, (node) => node.kind === 'repeat' && !(lengthsOf(node).max < LONGEST_LOOKBEHIND))) {
    reader.cannotPredict('A lookbehind with no longest length is not supported. Use a count.', from);
  }
  return reader.lastSurrogate() >= from;
}
