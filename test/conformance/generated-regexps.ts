// Seeded Java patterns, well-formed and damaged, and values near the edge of what a pattern accepts.
import type { RegexpNode } from '../../core/regexp/syntax/tree';
import type { Random } from './random';

const list = (text: string) => text.trim().split(/\s+/);

/** All were assigned before Unicode 13, which is what Java 17 knows. */
const CHARACTERS = [
  ...'aaabbbcckAABKzZ0019__--..,:;/&#%]^\\$(  \t\n\n\r\r\v\u0001\u0085\u00a0\u2028\u0301éÉßſKıİǅσςя中٣²€😀𐐀𐐨',
];
const ASCII = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));

const LITERALS = [...'aaaabbbcckABKz019_-,:/&#% \néÉßſσя😀𐐀'];
const ESCAPES = list(String.raw`
  \. \- \\ \] \[ \^ \$ \& \# \_ \: \t \n \r \f \a \e \x41 \x61 \x{1F600} \u00e9 \ud83d\ude00 \0141 \012 \cJ
  \d \D \s \S \w \W \h \H \v \V \Qa.\E \Q-]\E \Q1\E \Q\E`);
export const PROPERTIES = list(`
  L Lu Ll Lt LC LD L1 M Mn N Nd No P Pd S Sc So Z Zs C Cc all ASCII Alnum Alpha Blank Cntrl Digit Graph Lower
  Print Punct Space Upper XDigit IsL IsLu IsAlphabetic IsAlpha IsAlnum IsAssigned IsBlank IsControl IsDigit IsGraph
  IsHex_Digit IsIdeographic IsJoin_Control IsLetter IsLowercase IsLower IsNoncharacter_Code_Point IsPrint IsPunct
  IsPunctuation IsTitlecase IsUppercase IsWhite_Space IsWord IsXDigit IsASCII IsLatin Islatin IsHan IsCyrl
  sc=Greek script=CYRILLIC gc=Lu general_category=Nd InBasicLatin InLATIN_1_SUPPLEMENT InGreek blk=Cyrillic
  javaAlphabetic javaDefined javaDigit javaIdentifierIgnorable javaIdeographic javaISOControl javaJavaIdentifierPart
  javaJavaIdentifierStart javaLetter javaLetterOrDigit javaLowerCase javaMirrored javaSpaceChar javaTitleCase
  javaUnicodeIdentifierPart javaUnicodeIdentifierStart javaUpperCase javaWhitespace`);
const RANGES = list(String.raw`a-c a-z A-Z 0-9 ,-_ \.-a à-ÿ \x00-\x7f \n-\r \v-a \s-_ \d-a a- -a 𐐀-😀`);
const ANCHORS = list(String.raw`^ ^ $ $ \A \z \Z \G \b \B \R`);
const OPENINGS = list('( ( ( ( (?: (?: (?: (?> (?= (?! (?<= (?<! (?<n> (?i: (?-s: (?iu: (?m:');
const FLAGS = list('(?i) (?i) (?iu) (?-i) (?m) (?-s) (?d) (?md) (?d-s) (?U) (?iU) (?x)');
const QUANTIFIERS = list('? ? * * + + {2} {0} {1} {0,1} {0,2} {1,3} {2,}');
const SYNTAX = [...'()[]{}|*+?^$\\-&,<>=!:# 12QEpkxu'];

function named(random: Random): string {
  return random.chance(0.7)
    ? random.pick(ESCAPES)
    : `\\${random.pick(['p', 'P'])}{${random.pick(PROPERTIES)}}`;
}

function characterClass(random: Random, depth: number): string {
  const member = () => {
    if (depth > 0 && random.chance(0.15)) return characterClass(random, depth - 1);
    return random.pick([() => random.pick(LITERALS), () => random.pick(RANGES), () => named(random)])();
  };
  const operands = random.some(1, random.chance(0.2) ? 3 : 1, () => random.some(1, 3, member).join(''));
  return `[${random.chance(0.25) ? '^' : ''}${operands.join('&&')}]`;
}

function atom(random: Random, depth: number): string {
  const roll = random.below(100);
  if (roll < 32 && depth > 0) return `${random.pick(OPENINGS)}${alternation(random, depth - 1)})`;
  if (roll < 58) return random.pick(['a', 'b', random.pick(LITERALS)]);
  if (roll < 63) return '.';
  if (roll < 76) return characterClass(random, 2);
  if (roll < 85) return named(random);
  return roll < 94 ? random.pick(ANCHORS) : random.pick(['\\1', '\\1', '\\1', '\\2', '\\11', '\\k<n>']);
}

function term(random: Random, depth: number): string {
  if (random.chance(0.05)) return random.pick(FLAGS);
  const quantifier = random.pick(QUANTIFIERS) + random.pick(['', '', '', '', '?', '+']);
  return atom(random, depth) + (random.chance(0.4) ? quantifier : '');
}

function alternation(random: Random, depth: number): string {
  const sequence = () => random.some(random.chance(0.1) ? 0 : 1, 3, () => term(random, depth)).join('');
  return random.some(1, random.chance(0.35) ? 3 : 1, sequence).join('|');
}

/** Drops, adds or replaces one character. */
function slip(random: Random, text: string, characters: readonly string[]): string {
  const parts = [...text];
  const added = random.chance(0.7) ? [random.pick(characters)] : [];
  parts.splice(random.below(parts.length + 1), added.length > 0 ? random.below(2) : 1, ...added);
  return parts.join('');
}

export function generatePattern(random: Random): string {
  const pattern = alternation(random, random.below(4));
  return random.chance(0.2) ? slip(random, pattern, SYNTAX) : pattern;
}

/** A value that the node is likely to accept. */
function spell(random: Random, node: RegexpNode): string {
  switch (node.kind) {
    case 'character': {
      const pool = [...random.some(12, 12, () => random.pick(CHARACTERS)), ...CHARACTERS, ...ASCII];
      if (random.chance(0.3)) pool.unshift(...random.some(8, 8, () => random.pick(ASCII)));
      return pool.find((character) => node.set(character.codePointAt(0)!)) ?? '';
    }
    case 'sequence':
      return node.items.map((item) => spell(random, item)).join('');
    case 'alternation':
      return spell(random, random.pick(node.items));
    case 'group':
    case 'atomic':
      return spell(random, node.body);
    case 'repeat': {
      const most = Math.min(node.max + (random.chance(0.05) ? 1 : 0), node.min + 3, 12);
      return random.some(Math.min(node.min, most), most, () => spell(random, node.body)).join('');
    }
    case 'lookahead':
    case 'lookbehind':
      return random.chance(0.2) ? spell(random, node.body) : '';
    case 'backreference':
      return node.target ? spell(random, node.target) : '';
    case 'line-break':
      return spell(random, node.meaning);
    default:
      return random.pick(['', '', '', '', '\n', '\r\n']);
  }
}

/** About half are spelt from the pattern, and the rest are one slip away from those. */
export function generateValues(random: Random, tree: RegexpNode | undefined, count: number): string[] {
  const values = random.some(count, count, () => {
    const value = tree ? spell(random, tree) : '';
    return random.chance(0.5) ? value : slip(random, value, random.pick([CHARACTERS, CHARACTERS, ASCII]));
  });
  return [...new Set(['', ...values])];
}

export const SINGLE_CHARACTERS = [...new Set([...ASCII, ...CHARACTERS])];
