import { isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';

/** How a file's text is stored. */
export interface Encoding {
  /** Lower case, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly name: string;
  readonly byteOrderMark: boolean;
}

/** Node reads these itself. `iso-8859-1` is here because most policies declare it. */
const BUILT_IN = new Map<string, BufferEncoding>([
  ['utf-8', 'utf8'],
  ['iso-8859-1', 'latin1'],
]);

/** Its tables take longer to load than a whole scan, and few files need them. */
function iconv(): typeof Iconv {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- decoding is synchronous
  return require('iconv-lite') as typeof Iconv;
}

export function isKnownEncoding(name: string): boolean {
  // iconv-lite also answers to names that are not character encodings.
  return BUILT_IN.has(name) || (!/^(hex|base64|binary)$/.test(name) && iconv().encodingExists(name));
}

/** Bytes that mean nothing in the encoding become U+FFFD. */
export function decodeLoosely(bytes: Buffer, name: string): string {
  const builtIn = BUILT_IN.get(name);
  return builtIn ? bytes.toString(builtIn) : iconv().decode(bytes, name, { stripBOM: false });
}

/** Characters that the encoding lacks become something else. */
export function encodeLoosely(text: string, name: string): Buffer {
  const builtIn = BUILT_IN.get(name);
  return builtIn ? Buffer.from(text, builtIn) : iconv().encode(text, name, { addBOM: false });
}

/** Only in these can U+FFFD be a character of the text and not a mark of failure. */
function coversUnicode(name: string): boolean {
  return name.startsWith('utf-') || name === 'gb18030';
}

/** The text, or undefined if some bytes mean nothing in the encoding. */
export function decodeExactly(bytes: Buffer, name: string): string | undefined {
  if (name === 'utf-8') return isUtf8(bytes) ? bytes.toString('utf8') : undefined;
  const text = decodeLoosely(bytes, name);
  const exact = coversUnicode(name)
    ? text.isWellFormed() && encodeLoosely(text, name).equals(bytes)
    : !text.includes('\ufffd');
  return exact ? text : undefined;
}

export function canHold(text: string, name: string): boolean {
  return decodeExactly(encodeLoosely(text, name), name) === text;
}
