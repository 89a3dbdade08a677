// Java's named classes, as JavaScript patterns for one character. Unicode data is that of the running Node.
import { words } from '../../text/words';
import { matching } from './char-sets';
import type { Flags } from './reader';
import type { CharSet } from './tree';

type Table = Readonly<Record<string, string>>;

const CATEGORIES = words(`
  L LC Lu Ll Lt Lm Lo M Mn Me Mc N Nd Nl No Z Zs Zl Zp C Cc Cf Co Cs Cn
  P Pd Ps Pe Pc Po Pi Pf S Sm Sc Sk So`);

const IGNORABLE = '\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';
const GRAPH = '[^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}]';
const CASED = '[\\p{Lowercase}\\p{Uppercase}\\p{Lt}]';

const PLAIN_NAMES: Table = {
  all: '[^]',
  ASCII: '[\\0-\\x7f]',
  L1: '[\\0-\\xff]',
  LD: '[\\p{L}\\p{Nd}]',
  Alnum: '[a-zA-Z0-9]',
  Alpha: '[a-zA-Z]',
  Blank: '[ \\t]',
  Cntrl: '[\\0-\\x1f\\x7f]',
  Digit: '[0-9]',
  Graph: '[!-~]',
  Lower: '[a-z]',
  Print: '[ -~]',
  Punct: '[!-/:-@[-`{-~]',
  Space: '[\\t-\\r ]',
  Upper: '[A-Z]',
  XDigit: '[0-9a-fA-F]',
  javaAlphabetic: '\\p{Alphabetic}',
  javaDefined: '\\P{Cn}',
  javaDigit: '\\p{Nd}',
  javaIdentifierIgnorable: `[${IGNORABLE}]`,
  javaIdeographic: '\\p{Ideographic}',
  javaISOControl: '\\p{Cc}',
  javaJavaIdentifierPart: `[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}]`,
  javaJavaIdentifierStart: '[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}]',
  javaLetter: '\\p{L}',
  javaLetterOrDigit: '[\\p{L}\\p{Nd}]',
  javaLowerCase: '\\p{Lowercase}',
  javaMirrored: '\\p{Bidi_Mirrored}',
  javaSpaceChar: '\\p{Z}',
  javaTitleCase: '\\p{Lt}',
  javaUnicodeIdentifierPart: `[\\p{ID_Continue}\\u2e2f${IGNORABLE}]`,
  javaUnicodeIdentifierStart: '[\\p{ID_Start}\\u2e2f]',
  javaUpperCase: '\\p{Uppercase}',
  javaWhitespace: '(?![\\xa0\\u2007\\u202f])[\\t-\\r\\x1c-\\x1f\\p{Z}]',
};

/** What the POSIX names mean after `Is` or under `(?U)`. */
const UNICODE_POSIX = {
  ALNUM: '[\\p{Alphabetic}\\p{Nd}]',
  ALPHA: '\\p{Alphabetic}',
  BLANK: '[\\t\\p{Zs}]',
  CNTRL: '\\p{Cc}',
  DIGIT: '\\p{Nd}',
  GRAPH,
  LOWER: '\\p{Lowercase}',
  PRINT: `${GRAPH}|\\p{Zs}`,
  PUNCT: '\\p{P}',
  SPACE: '\\p{White_Space}',
  UPPER: '\\p{Uppercase}',
  XDIGIT: '[\\p{Nd}\\p{Hex_Digit}]',
};

const BINARY_PROPERTIES: Table = {
  ...UNICODE_POSIX,
  ALPHABETIC: UNICODE_POSIX.ALPHA,
  ASSIGNED: '\\P{Cn}',
  CONTROL: UNICODE_POSIX.CNTRL,
  HEX_DIGIT: UNICODE_POSIX.XDIGIT,
  HEXDIGIT: UNICODE_POSIX.XDIGIT,
  IDEOGRAPHIC: '\\p{Ideographic}',
  JOIN_CONTROL: '\\p{Join_Control}',
  JOINCONTROL: '\\p{Join_Control}',
  LETTER: '\\p{L}',
  LOWERCASE: UNICODE_POSIX.LOWER,
  NONCHARACTER_CODE_POINT: '\\p{Noncharacter_Code_Point}',
  NONCHARACTERCODEPOINT: '\\p{Noncharacter_Code_Point}',
  PUNCTUATION: UNICODE_POSIX.PUNCT,
  TITLECASE: '\\p{Lt}',
  UPPERCASE: UNICODE_POSIX.UPPER,
  WHITE_SPACE: UNICODE_POSIX.SPACE,
  WHITESPACE: UNICODE_POSIX.SPACE,
  WORD: '[\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}]',
};

/** Under `(?i)`, a class of one case stands for all cases. */
const CASELESS: Table = {
  '[a-z]': '[a-zA-Z]',
  '[A-Z]': '[a-zA-Z]',
  '\\p{gc=Lu}': '\\p{LC}',
  '\\p{gc=Ll}': '\\p{LC}',
  '\\p{gc=Lt}': '\\p{LC}',
  '\\p{Lowercase}': CASED,
  '\\p{Uppercase}': CASED,
  '\\p{Lt}': CASED,
};

/** The ASCII part of the categories that most policies use, so that ASCII values load no Unicode table. */
const ASCII_PARTS: Table = {
  '\\p{gc=L}': '[a-zA-Z]',
  '\\p{gc=N}': '[0-9]',
  '\\p{gc=M}': '[]',
  '\\p{gc=Zs}': ' ',
};

function lookUp(table: Table, name: string): string | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function plain(name: string): string | undefined {
  return CATEGORIES.has(name) ? `\\p{gc=${name}}` : lookUp(PLAIN_NAMES, name);
}

function script(name: string): string | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  const spelt = name.toLowerCase().replace(/(?<=^|_|^sign(?=w))./g, (initial) => initial.toUpperCase());
  try {
    return new RegExp(`\\p{Script=${spelt}}`, 'u').source;
  } catch {
    return undefined;
  }
}

function translate(name: string, flags: Flags): string | undefined {
  const [, key, value = ''] = /^(.*?)=(.*)$/s.exec(name) ?? [];
  if (key !== undefined) {
    if (/^(?:sc|script)$/i.test(key)) return script(value);
    return /^(?:gc|general_category)$/i.test(key) ? plain(value) : undefined;
  }
  if (name.startsWith('Is')) {
    const rest = name.slice(2);
    return lookUp(BINARY_PROPERTIES, rest.toUpperCase()) ?? plain(rest) ?? script(rest);
  }
  return (flags.includes('U') ? lookUp(UNICODE_POSIX, name.toUpperCase()) : undefined) ?? plain(name);
}

const sets = new Map<string, CharSet>();

function setOf(source: string): CharSet {
  const whole = matching(source);
  const asciiPart = lookUp(ASCII_PARTS, source);
  if (asciiPart === undefined) return whole;
  const ascii = matching(asciiPart);
  return (codePoint) => (codePoint < 0x80 ? ascii(codePoint) : whole(codePoint));
}

/** The set that `\p{name}` stands for, blocks aside. */
export function propertySet(name: string, flags: Flags): CharSet | undefined {
  let source = translate(name, flags);
  if (source === undefined) return undefined;
  if (flags.includes('i')) source = lookUp(CASELESS, source) ?? source;
  if (!sets.has(source)) sets.set(source, setOf(source));
  return sets.get(source);
}

const SHORTHANDS: Readonly<Record<string, { ascii: CharSet; unicode?: string }>> = {
  d: { ascii: matching('[0-9]'), unicode: 'IsDigit' },
  s: { ascii: matching('[\\t-\\r ]'), unicode: 'IsSpace' },
  w: { ascii: matching('[a-zA-Z0-9_]'), unicode: 'IsWord' },
  h: { ascii: matching('[\\t \\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000]') },
  v: { ascii: matching('[\\n-\\r\\x85\\u2028\\u2029]') },
};

/** The set for `\d`, `\s`, `\w`, `\h` or `\v`, by its letter. */
export function shorthandSet(letter: string, flags: Flags): CharSet | undefined {
  const { ascii, unicode } = SHORTHANDS[letter] ?? {};
  return unicode !== undefined && flags.includes('U') ? propertySet(unicode, '') : ascii;
}
