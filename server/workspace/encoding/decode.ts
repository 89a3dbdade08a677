import { isAscii, isUtf8 } from 'node:buffer';
import { quote } from '../../../core/text/quote';
import { FileError } from '../file-error';
import { Lines } from '../lines';
import { decodeExactly, decodeLoosely, encodeLoosely, isKnownEncoding, type Encoding } from './codecs';
import { declaredLabel, encodingNamed, evidentEncoding, type TextKind } from './detect';

export interface DecodedText {
  /** Without its byte-order mark, and with its line ends as saved. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Set when the declaration and the bytes disagree: says which was believed. */
  readonly doubt?: string;
}

export interface DecodeOptions {
  readonly file: string;
  readonly kind: TextKind;
  /** For bytes that are not UTF-8 and declare nothing else. */
  readonly fallback?: string | undefined;
}

const UTF8: Encoding = { name: 'utf-8', byteOrderMark: false };

const ADVICE: Readonly<Record<TextKind, string>> = {
  html: 'Save it as UTF-8, or name its encoding: in a <meta charset>, with --encoding, or under "encoding" in .antisamy.json',
  xml: 'Save it as UTF-8, or name its encoding in the XML declaration',
  json: 'Save it as UTF-8',
  css: 'It needs a charset',
};

function misreadError(bytes: Buffer, name: string, { file, kind }: DecodeOptions): FileError {
  const text = decodeLoosely(bytes, name);
  const found = text.search(/\ufffd|\p{Surrogate}/u);
  const { line } = new Lines(text).at(found < 0 ? text.length : found);
  return new FileError(file, `line ${line} has bytes that are not ${name.toUpperCase()}. ${ADVICE[kind]}`);
}

function decodeAs(bytes: Buffer, encoding: Encoding, options: DecodeOptions): DecodedText {
  if (!isKnownEncoding(encoding.name)) {
    throw new FileError(options.file, `its encoding ${quote(encoding.name)} is not one that can be read`);
  }
  const body = encoding.byteOrderMark ? bytes.subarray(encodeLoosely('\ufeff', encoding.name).length) : bytes;
  const text = decodeExactly(body, encoding.name);
  if (text === undefined) throw misreadError(body, encoding.name, options);
  return { text, encoding };
}

/** Editors save UTF-8 under an old declaration, and legacy text is hardly ever valid UTF-8 by chance. */
function decodeDoubtful(bytes: Buffer, declared: Encoding, options: DecodeOptions): DecodedText {
  const asUtf8 = decodeAs(bytes, UTF8, options);
  const conflict = `it declares ${declared.name.toUpperCase()} but looks like UTF-8`;
  if (options.kind === 'xml') {
    const decoded = decodeAs(bytes, declared, options);
    const matters = /[^\0-\x7f]/.test(decoded.text.replace(/<!--[^]*?(?:-->|$)/g, ''));
    return matters ? { ...decoded, doubt: `${conflict}. It is read as declared, as Java reads it` } : decoded;
  }
  const text = isKnownEncoding(declared.name) ? decodeExactly(bytes, declared.name) : undefined;
  const readsAsMultiByte = text !== undefined && text.length < bytes.length;
  if (readsAsMultiByte) return { text, encoding: declared, doubt: `${conflict}. It is read as declared` };
  return { ...asUtf8, doubt: `${conflict}, and is read as UTF-8` };
}

/** Believes a byte-order mark, then a declaration, then UTF-8. Throws FileError sooner than guess. */
export function decodeText(data: Uint8Array, options: DecodeOptions): DecodedText {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const { file, kind, fallback } = options;
  const evident = evidentEncoding(bytes);
  if (evident) return decodeAs(bytes, evident, options);

  const label = declaredLabel(bytes, kind);
  const declared = { name: label === undefined ? 'utf-8' : encodingNamed(label, kind), byteOrderMark: false };
  if (declared.name === 'utf-8') {
    const name = fallback === undefined || isUtf8(bytes) ? 'utf-8' : encodingNamed(fallback, kind);
    return decodeAs(bytes, { name, byteOrderMark: false }, options);
  }
  if (/^(utf-?(16|32)|ucs)/.test(declared.name)) {
    throw new FileError(file, `it declares ${label} but is not saved that way. Correct the XML declaration`);
  }
  if (!isAscii(bytes)) return (isUtf8(bytes) ? decodeDoubtful : decodeAs)(bytes, declared, options);
  // A browser ignores a name that it does not know, and plain ASCII leaves no doubt.
  const ignored = kind !== 'xml' && !isKnownEncoding(declared.name) && !bytes.includes(0x1b);
  return decodeAs(bytes, ignored ? UTF8 : declared, options);
}
