// Reads each kind of file as its own consumer does: a page as a browser, a policy as Java.
import { isAscii, isUtf8 } from 'node:buffer';
import { hasTextBeyondAscii, type Storage } from '../../../../core/policy/xml';
import { quote } from '../../../../core/text/quote';
import { FileError } from '../file-error';
import { Lines } from '../lines';
import {
  decodeExactly,
  decodeLoosely,
  encodingNamed,
  isKnownEncoding,
  isWide,
  unmarked,
  webEncoding,
  type Encoding,
  type TextKind,
} from './codecs';
import { declarationsOf, declaredAs, evidentEncoding, hasEscapeSequence, isChosenWide } from './sniff';

export interface DecodedText {
  /** Without its byte-order mark, and with its line ends as saved. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Set when the declaration and the bytes disagree: says which was believed. */
  readonly doubt?: string;
  /** The text is what a browser shows, but hardly what its author wrote, so it must not replace the file. */
  readonly isGarbled?: boolean;
}

interface DecodeOptions {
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

/** Throws FileError sooner than lose a byte. */
function decodeAs(bytes: Buffer, encoding: Encoding, { file, kind }: DecodeOptions): DecodedText {
  const { name, byteOrderMark } = encoding;
  if (name === 'replacement') {
    const reason = 'it declares an encoding that browsers refuse to read, such as ISO-2022-KR or HZ-GB-2312';
    throw new FileError(file, `${reason}. Save it as UTF-8, and declare that`);
  }
  if (!isKnownEncoding(name))
    throw new FileError(file, `its encoding ${quote(name)} is not one that can be read`);
  const text = decodeExactly(bytes, name);
  if (text !== undefined) return { text: byteOrderMark ? text.slice(1) : text, encoding };
  const garbled = decodeLoosely(bytes, name);
  const { line } = new Lines(garbled).at(garbled.search(/\ufffd|\p{Surrogate}|$/u));
  throw new FileError(file, `line ${line} has bytes that are not ${name.toUpperCase()}. ${ADVICE[kind]}`);
}

/** Editors save UTF-8 under an old declaration, and legacy text is hardly ever valid UTF-8 by chance. */
function looksLikeUtf8(bytes: Buffer, declared: string): boolean {
  return declared !== 'utf-8' && declared !== 'replacement' && !isAscii(bytes) && isUtf8(bytes);
}

/** For a page with no declaration that every browser goes by. Throws FileError if it has two readings. */
function refuseAmbiguous(
  bytes: Buffer,
  names: readonly string[],
  chosen: string | undefined,
  file: string,
): void {
  const advice = 'Put one <meta charset> at the start of the file';
  const hasEscapes = hasEscapeSequence(bytes);
  if (hasEscapes && chosen !== 'iso-2022-jp' && chosen !== 'utf-8') {
    const reason = "it has ISO-2022-JP's escape sequences, and browsers may see different markup";
    throw new FileError(file, `${reason}. ${advice}, or pass --encoding iso-2022-jp or utf-8`);
  }
  const isChoiceAtStake = chosen !== undefined && (hasEscapes || (!isUtf8(bytes) && names[0] !== 'utf-8'));
  const [first, second] = [...new Set(isChoiceAtStake ? [...names, chosen] : names)];
  if (first === undefined || second === undefined || (isAscii(bytes) && !hasEscapes)) return;
  const reason = `it declares ${first.toUpperCase()} where only some browsers look, and may be ${second.toUpperCase()}`;
  throw new FileError(file, `${reason}. ${advice}`);
}

function decodeHtml(bytes: Buffer, options: DecodeOptions): DecodedText {
  const { file, fallback } = options;
  const evident = evidentEncoding(bytes);
  if (evident?.name.startsWith('utf-32'))
    throw new FileError(file, 'it is saved as UTF-32, which no browser reads. Save it as UTF-8');
  if (evident?.byteOrderMark) return decodeAs(bytes, evident, options);

  const read = (name: string): DecodedText => decodeAs(bytes, unmarked(name), options);
  const chosen = fallback === undefined ? undefined : encodingNamed(fallback, 'html');
  const { names, isFirm } = declarationsOf(bytes);
  if (!isFirm && isChosenWide(bytes, chosen, file) && chosen) return read(chosen);
  const narrow = chosen === undefined || isWide(chosen) ? undefined : chosen;
  if (!isFirm) refuseAmbiguous(bytes, names, narrow, file);

  const [name] = names;
  const isLegacy = !isUtf8(bytes) || (narrow === 'iso-2022-jp' && isAscii(bytes) && hasEscapeSequence(bytes));
  if (name === undefined) return read(isLegacy && narrow ? narrow : 'utf-8');
  const declares = `it declares ${name.toUpperCase()}`;
  if (name === 'utf-8' && narrow && !isUtf8(bytes))
    return { ...read(narrow), doubt: `${declares} but is not, and is read as ${narrow.toUpperCase()}` };
  if (name === chosen || !looksLikeUtf8(bytes, name)) return read(name);
  if (chosen === 'utf-8') return read(chosen);
  // Such a <meta> may be only a string in a script.
  if (!isFirm) {
    const reason = `${declares} where only some browsers look, but looks like UTF-8`;
    throw new FileError(
      file,
      `${reason}. Put one <meta charset> at the start of the file, or pass --encoding`,
    );
  }
  const doubt = `${declares} but looks like UTF-8. It is read as declared, as a browser reads it, unless you pass --encoding utf-8`;
  return { text: decodeLoosely(bytes, name), encoding: unmarked(name), doubt, isGarbled: true };
}

/** In the order of CSS Syntax: a byte-order mark, the server's charset, `@charset`, UTF-8. */
function encodingOfCss(bytes: Buffer, charset = ''): Encoding {
  const evident = evidentEncoding(bytes);
  if (evident?.byteOrderMark) return evident;
  const label = /^@charset "([^"]*)";/.exec(bytes.toString('latin1', 0, 1024))?.[1];
  return unmarked(webEncoding(charset) ?? declaredAs(label) ?? 'utf-8');
}

const DECLARATION_REACH = 16_384;
const DECLARATION = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]+)/i;
const UTF8_MARK_LENGTH = 3;

function decodeXml(bytes: Buffer, options: DecodeOptions): DecodedText {
  const evident = evidentEncoding(bytes);
  // Java skips UTF-8's mark and believes the declaration, so legacy text may follow it.
  if (evident?.name === 'utf-8' && !isUtf8(bytes))
    return decodeXml(bytes.subarray(UTF8_MARK_LENGTH), options);
  if (evident) return decodeAs(bytes, evident, options);

  const label = DECLARATION.exec(bytes.toString('latin1', 0, DECLARATION_REACH))?.[1] ?? 'utf-8';
  const name = encodingNamed(label, 'xml');
  if (isWide(name)) {
    const reason = `it declares ${label} but is not saved that way. Correct the XML declaration`;
    throw new FileError(options.file, reason);
  }
  const decoded = decodeAs(bytes, unmarked(name), options);
  if (!looksLikeUtf8(bytes, name) || !hasTextBeyondAscii(decoded.text)) return decoded;
  const conflict = `it declares ${name.toUpperCase()} but looks like UTF-8`;
  return { ...decoded, doubt: `${conflict}. It is read as declared, as Java reads it` };
}

/** How a policy with this text is saved, for the checks and modes that predict Java's reading of it. */
export function storageOf(text: string, encoding: Encoding): Storage {
  const declared = encodingNamed(DECLARATION.exec(text)?.[1] ?? 'utf-8', 'xml');
  const isRivalled = encoding.name === 'utf-8' && encoding.byteOrderMark && declared !== 'utf-8';
  if (!isRivalled || isWide(declared) || !isKnownEncoding(declared)) return encoding;
  return { ...encoding, asDeclared: (source) => decodeLoosely(Buffer.from(source), declared) };
}

/** Throws FileError sooner than guess. */
export function decodeText(data: Uint8Array, options: DecodeOptions): DecodedText {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  switch (options.kind) {
    case 'html':
      return decodeHtml(bytes, options);
    case 'css':
      return decodeAs(bytes, encodingOfCss(bytes, options.fallback), options);
    case 'xml':
      return decodeXml(bytes, options);
    case 'json':
      return decodeAs(bytes, evidentEncoding(bytes) ?? unmarked('utf-8'), options);
  }
}
