import { isUtf8 } from 'node:buffer';
import type * as Labels from '@exodus/bytes/encoding-lite.js';
import type * as MultiByte from '@exodus/bytes/multi-byte.js';
import type * as SingleByte from '@exodus/bytes/single-byte.js';
import type Iconv from 'iconv-lite';

/* eslint-disable @typescript-eslint/no-require-imports -- their tables take longer to load than a whole scan */
const labels = (): typeof Labels => require('@exodus/bytes/encoding-lite.js') as typeof Labels;
const singleByte = (): typeof SingleByte => require('@exodus/bytes/single-byte.js') as typeof SingleByte;
const multiByte = (): typeof MultiByte => require('@exodus/bytes/multi-byte.js') as typeof MultiByte;
/** For UTF-16, and for what a policy or a configuration may name beyond the web's standard, such as `cp850`. */
const iconv = (): typeof Iconv => require('iconv-lite') as typeof Iconv;
/* eslint-enable @typescript-eslint/no-require-imports */

export type TextKind = 'html' | 'xml' | 'json' | 'css';

/** How a file's text is stored. */
export interface Encoding {
  /** Lower case, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly name: string;
  readonly byteOrderMark: boolean;
}

interface Codec {
  /** Bytes that mean nothing in the encoding become U+FFFD. */
  decode(bytes: Buffer): string;
  /** For a character that the encoding lacks, it throws or writes another. */
  encode(text: string): Uint8Array;
}

/** Node reads these itself. `iso-8859-1` is here because most policies declare it. */
const BUILT_IN = new Map<string, BufferEncoding>([
  ['utf-8', 'utf8'],
  ['iso-8859-1', 'latin1'],
]);
const MULTI_BYTE = /^(?:big5|euc-jp|euc-kr|gb18030|gbk|iso-2022-jp|shift_jis)$/;

/** What policies and configurations may call them, without punctuation. */
const MULTI_BYTE_NAMES = Object.entries({
  shift_jis: /^(?:(?:cs)?shiftjis|x?sjis|mskanji|(?:windows|ms)31j|(?:windows|ms|cp)?932)$/,
  'euc-jp': /^eucjp$/,
  gbk: /^(?:x?gbk|(?:cs)?gb2312|gb2312(?:19)?80|csiso58gb231280|isoir58|euccn|(?:windows|ms|cp)?936)$/,
  gb18030: /^(?:gb18030|chinese)$/,
  'euc-kr': /^(?:(?:cs)?euckr|korean|isoir149|(?:cs)?ksc5601(?:198[79])?|(?:windows|ms|cp)?949)$/,
  big5: /^(?:(?:cn|cs|xx)?big5|big5hkscs|(?:windows|ms|cp)?950)$/,
});

/** The encoding that a label means to a browser, if any. */
export function webEncoding(label: string): string | undefined {
  return label === 'utf-8' ? label : (labels().normalizeEncoding(label) ?? undefined);
}

/** The web gives some names another meaning than XML does: to a browser, `iso-8859-1` is `windows-1252`. */
export function encodingNamed(label: string, kind: TextKind): string {
  const name = label
    .trim()
    .toLowerCase()
    .replace(/^utf[-_]?(8|(?:16|32)(?:[bl]e)?)$/, 'utf-$1');
  return kind === 'xml' ? name : (webEncoding(name) ?? name);
}

/** UTF-16 and UTF-32, in which ASCII is not itself. */
export function isWide(name: string): boolean {
  return /^(?:utf[-_]?(?:16|32)|(?:iso-10646-)?ucs)/.test(name);
}

export function unmarked(name: string): Encoding {
  return { name, byteOrderMark: false };
}

function codecOf(name: string): Codec | undefined {
  const builtIn = BUILT_IN.get(name);
  if (builtIn)
    return { decode: (bytes) => bytes.toString(builtIn), encode: (text) => Buffer.from(text, builtIn) };
  if (MULTI_BYTE.test(name)) {
    return {
      decode: (bytes) => multiByte().createMultibyteDecoder(name, true)(bytes),
      encode: (text) => multiByte().createMultibyteEncoder(name)(text),
    };
  }
  if (!/^(?:utf-|replacement)/.test(name) && webEncoding(name) === name) {
    return {
      decode: (bytes) => singleByte().createSinglebyteDecoder(name, true)(bytes),
      encode: (text) => singleByte().createSinglebyteEncoder(name)(text),
    };
  }
  // iconv-lite ignores punctuation and a year in a name, and also answers to what is no character encoding.
  const bare = name.replace(/:\d{4}$|[^a-z\d]/g, '');
  const multiByteName = MULTI_BYTE_NAMES.find(([, names]) => names.test(bare))?.[0];
  if (multiByteName) return codecOf(multiByteName);
  if (/^(?:hex|base64|binary|internal|constructor)$/.test(bare) || !iconv().encodingExists(name))
    return undefined;
  return {
    decode: (bytes) => iconv().decode(bytes, name, { stripBOM: false }),
    encode: (text) => iconv().encode(text, name, { addBOM: false }),
  };
}

export function isKnownEncoding(name: string): boolean {
  return codecOf(name) !== undefined;
}

/** Bytes that mean nothing in the encoding become U+FFFD. */
export function decodeLoosely(bytes: Buffer, name: string): string {
  const codec = codecOf(name);
  if (!codec) throw new RangeError(`There is no encoding ${name}.`);
  return codec.decode(bytes);
}

function tryEncoding(text: string, name: string): Buffer | undefined {
  const codec = codecOf(name);
  try {
    return codec && Buffer.from(codec.encode(text));
  } catch {
    return undefined;
  }
}

/** The text, or undefined if some bytes mean nothing in the encoding. */
export function decodeExactly(bytes: Buffer, name: string): string | undefined {
  if (name === 'utf-8') return isUtf8(bytes) ? bytes.toString('utf8') : undefined;
  const text = decodeLoosely(bytes, name);
  const isUnicode = name.startsWith('utf-');
  if (!isUnicode && !text.includes('\ufffd')) return text;
  // In an encoding that holds U+FFFD, it may be a character of the text and not a mark of failure.
  const holdsIt = isUnicode || name === 'gb18030';
  return holdsIt && text.isWellFormed() && tryEncoding(text, name)?.equals(bytes) ? text : undefined;
}

/** The bytes, or undefined if they would not be read back as this text. */
export function encodeExactly(text: string, name: string): Buffer | undefined {
  const bytes = tryEncoding(text, name);
  return bytes && decodeExactly(bytes, name) === text ? bytes : undefined;
}
