import { quote } from '../../../core/text/quote';
import { FileError } from '../file-error';
import { Lines } from '../lines';
import { decodeExactly, decodeLoosely, encodeExactly, isKnownEncoding, type Encoding } from './codecs';
import type { TextKind } from './detect';

export interface DecodedText {
  /** Without its byte-order mark, and with its line ends as saved. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Set when the declaration and the bytes disagree: says which was believed. */
  readonly doubt?: string;
  /** The text is what a browser shows, but hardly what its author wrote, so it must not replace the file. */
  readonly isGarbled?: boolean;
}

export interface DecodeOptions {
  readonly file: string;
  readonly kind: TextKind;
  /** For HTML, the user's word on files that are not UTF-8. For CSS, the charset that the server sent. */
  readonly fallback?: string | undefined;
}

const ADVICE: Readonly<Record<TextKind, string>> = {
  html: 'Save it as UTF-8, or name its encoding: in a <meta charset>, with --encoding, or under "encoding" in .antisamy.json',
  xml: 'Save it as UTF-8, or name its encoding in the XML declaration',
  json: 'Save it as UTF-8',
  css: 'It needs a charset',
};

export function unmarked(name: string): Encoding {
  return { name, byteOrderMark: false };
}

function misreadError(bytes: Buffer, name: string, { file, kind }: DecodeOptions): FileError {
  const text = decodeLoosely(bytes, name);
  const found = text.search(/\ufffd|\p{Surrogate}/u);
  const { line } = new Lines(text).at(found < 0 ? text.length : found);
  return new FileError(file, `line ${line} has bytes that are not ${name.toUpperCase()}. ${ADVICE[kind]}`);
}

/** Throws FileError sooner than lose a byte. */
export function decodeAs(bytes: Buffer, encoding: Encoding, options: DecodeOptions): DecodedText {
  if (encoding.name === 'replacement') {
    const reason = 'it declares an encoding that browsers refuse to read, such as ISO-2022-KR or HZ-GB-2312';
    throw new FileError(options.file, `${reason}. Save it as UTF-8, and declare that`);
  }
  if (!isKnownEncoding(encoding.name)) {
    throw new FileError(options.file, `its encoding ${quote(encoding.name)} is not one that can be read`);
  }
  const body = encoding.byteOrderMark
    ? bytes.subarray(encodeExactly('\ufeff', encoding.name)?.length)
    : bytes;
  const text = decodeExactly(body, encoding.name);
  if (text === undefined) throw misreadError(body, encoding.name, options);
  return { text, encoding };
}
