import { excerpt } from '../../text/quote';
import { blockSet } from './blocks';
import { NOTHING, not } from './char-sets';
import { propertySet, shorthandSet } from './properties';
import type { PatternReader } from './reader';
import type { CharSet } from './tree';

const CONTROLS: Readonly<Record<string, number>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };
const HEX_DIGIT = /[\da-f]/i;

/** Reads an escape that is legal both inside and outside a class: a code point or a set. */
export function parseEscape(reader: PatternReader): number | CharSet {
  const from = reader.index++;
  const codePoint = reader.take();
  if (codePoint < 0) reader.refuse('The pattern ends with a lone backslash.', from);
  const letter = String.fromCodePoint(codePoint);
  if (!/[a-zA-Z\d]/.test(letter)) return codePoint;
  switch (letter) {
    case '0':
      return parseOctal(reader, from);
    case 'x':
      return parseHex(reader, from);
    case 'u':
      return parseUtf16(reader, from);
    case 'c':
      if (reader.peek() === '') reader.refuse('\\c needs a character after it.', from);
      return reader.take() ^ 0x40;
    case 'N':
      parseBraces(reader, from);
      reader.cannotPredict('Characters given by their Unicode name are not supported.', from);
      return NOTHING;
    case 'p':
      return parseProperty(reader, from);
    case 'P':
      return not(parseProperty(reader, from));
  }
  const set = shorthandSet(letter.toLowerCase(), reader.flags);
  if (set) return letter < 'a' ? not(set) : set;
  return CONTROLS[letter] ?? reader.refuse(`\\${letter} is not an escape that Java knows here.`, from);
}

function parseOctal(reader: PatternReader, from: number): number {
  const digits = reader.takeWhile(/[0-7]/, /[0-3]/.test(reader.peek()) ? 3 : 2);
  return digits ? parseInt(digits, 8) : reader.refuse('\\0 needs octal digits after it.', from);
}

function parseHex(reader: PatternReader, from: number): number {
  const braced = reader.eat('{');
  const digits = reader.takeWhile(HEX_DIGIT, braced ? Infinity : 2);
  const codePoint = parseInt(digits, 16);
  if ((braced ? reader.eat('}') : digits.length === 2) && codePoint <= 0x10ffff) return codePoint;
  return reader.refuse('\\x needs two hexadecimal digits, or a code point in braces.', from);
}

function parseUtf16(reader: PatternReader, from: number): number {
  const readUnit = (): number => {
    const digits = reader.takeWhile(HEX_DIGIT, 4);
    if (digits.length < 4) reader.refuse('\\u needs four hexadecimal digits.', from);
    return parseInt(digits, 16);
  };
  const first = readUnit();
  const afterFirst = reader.index;
  if (first >= 0xd800 && first < 0xdc00 && reader.eat('\\') && reader.eat('u')) {
    const paired = String.fromCharCode(first, readUnit()).codePointAt(0) ?? first;
    if (paired !== first) return paired;
  }
  reader.index = afterFirst;
  return first;
}

function parseBraces(reader: PatternReader, from: number): string {
  if (!reader.eat('{')) reader.refuse('A name in braces must follow.', from);
  reader.peek();
  const nameStart = reader.index;
  reader.takeWhile(/[^}]/);
  if (!reader.eat('}')) reader.refuse('The "{" is never closed.', from);
  return reader.text.slice(nameStart, reader.index - 1);
}

function parseProperty(reader: PatternReader, from: number): CharSet {
  const name = reader.peek() === '{' ? parseBraces(reader, from) : reader.takeWhile(/./s, 1);
  const block = /^(?:In(?!.*=))(.+)/s.exec(name) ?? /^(?:blk|block)=(.+)/is.exec(name);
  const set = block ? blockSet(block[1] ?? '') : propertySet(name, reader.flags);
  if (set) return set;
  if (!block) reader.refuse(`Java has no character class named "${excerpt(name)}".`, from);
  reader.cannotPredict(`The Unicode block "${excerpt(block[1] ?? '')}" is not supported.`, from);
  return NOTHING;
}
