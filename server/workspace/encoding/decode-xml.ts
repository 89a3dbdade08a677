import { isAscii, isUtf8 } from 'node:buffer';
import { hasTextBeyondAscii, type Storage } from '../../../core/policy/xml';
import { FileError } from '../file-error';
import { decodeLoosely, isKnownEncoding, type Encoding } from './codecs';
import { decodeAs, unmarked, type DecodedText, type DecodeOptions } from './decoded';
import { encodingNamed, evidentEncoding, isWide } from './detect';

const DECLARATION_REACH = 16_384;
const DECLARATION = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]+)/i;
const UTF8_MARK_LENGTH = 3;

export function decodeXml(bytes: Buffer, options: DecodeOptions): DecodedText {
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
  // Editors save UTF-8 under an old declaration, and legacy text is hardly ever valid UTF-8 by chance.
  if (name === 'utf-8' || isAscii(bytes) || !isUtf8(bytes) || !hasTextBeyondAscii(decoded.text))
    return decoded;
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
