import { isAscii, isUtf8 } from 'node:buffer';
import { FileError } from '../file-error';
import { decodeLoosely, type Encoding } from './codecs';
import { decodeAs, unmarked, type DecodedText, type DecodeOptions } from './decoded';
import { encodingNamed, evidentEncoding, hasEscapeSequence, isWide } from './detect';
import { findHtmlDeclaration, type Declaration } from './html-declaration';

export function isMarkedForBrowsers({ name, byteOrderMark }: Encoding): boolean {
  return byteOrderMark && !name.startsWith('utf-32');
}

/** `<?x` in UTF-16, which browsers take in place of a byte-order mark. */
const WIDE_XML_STARTS = new Map([
  ['<\0?\0x\0', 'utf-16le'],
  ['\0<\0?\0x', 'utf-16be'],
]);

/** Browsers read other wide text as if it were ASCII, so it counts as wide only where that shows no tag. */
function wideEncoding(
  bytes: Buffer,
  chosen: string,
  { file, fallback }: DecodeOptions,
): Encoding | undefined {
  const evident = evidentEncoding(bytes);
  const isChosen = isWide(chosen) && !evident?.byteOrderMark && (bytes.includes(0) || !isUtf8(bytes));
  if (isChosen && evident) return unmarked(chosen);
  if (!isChosen && !evident) return undefined;
  if (!/<[a-z]/i.test(bytes.toString('latin1'))) return evident ?? unmarked(chosen);
  if (!evident || fallback !== undefined) return undefined;
  const reason = `it looks like ${evident.name.toUpperCase()}, but a browser would read it byte by byte and find other tags`;
  throw new FileError(file, `${reason}. Save it as UTF-8, or name its encoding with --encoding`);
}

function decodeUndeclared(bytes: Buffer, chosen: string, options: DecodeOptions): DecodedText {
  const mayBeJapanese = isAscii(bytes) && hasEscapeSequence(bytes);
  const isChosen = isUtf8(bytes) ? mayBeJapanese && chosen === 'iso-2022-jp' : !isWide(chosen);
  const decoded = decodeAs(bytes, unmarked(isChosen ? chosen : 'utf-8'), options);
  if (!mayBeJapanese || options.fallback !== undefined) return decoded;
  const doubt = 'it declares no encoding and is read as UTF-8, but a browser may take it for ISO-2022-JP';
  return { ...decoded, doubt };
}

function decodeDeclared(
  bytes: Buffer,
  { name, isFirm }: Declaration,
  chosen: string,
  options: DecodeOptions,
): DecodedText {
  const declares = `it declares ${name.toUpperCase()}`;
  if (name === 'iso-2022-jp' && name !== chosen && !isFirm && hasEscapeSequence(bytes)) {
    const reason = `${declares} where only some browsers look, and the others see different markup`;
    throw new FileError(options.file, `${reason}. Move the <meta> to the start of the file`);
  }
  if (name === 'utf-8' && !isUtf8(bytes) && !isWide(chosen)) {
    const doubt = `${declares} but is not, and is read as ${chosen.toUpperCase()}`;
    return { ...decodeAs(bytes, unmarked(chosen), options), doubt };
  }
  // Editors save UTF-8 under an old declaration, and legacy text is hardly ever valid UTF-8 by chance.
  const looksLikeUtf8 = name !== 'utf-8' && name !== 'replacement' && !isAscii(bytes) && isUtf8(bytes);
  if (!looksLikeUtf8 || name === chosen) return decodeAs(bytes, unmarked(name), options);
  if (options.fallback !== undefined && chosen === 'utf-8') return decodeAs(bytes, unmarked(chosen), options);
  return {
    text: decodeLoosely(bytes, name),
    encoding: unmarked(name),
    doubt: `${declares} but looks like UTF-8. It is read as declared, as a browser reads it, unless you pass --encoding utf-8`,
    isGarbled: true,
  };
}

/** Reads a page as a browser does. Where a browser would guess, the user's choice decides, or else UTF-8. */
export function decodeHtml(bytes: Buffer, options: DecodeOptions): DecodedText {
  const evident = evidentEncoding(bytes);
  if (evident && isMarkedForBrowsers(evident)) return decodeAs(bytes, evident, options);
  // A browser takes this mark for UTF-16LE's, and then finds no markup at all.
  if (evident?.name === 'utf-32le') return decodeAs(bytes, evident, options);
  const wideXml = WIDE_XML_STARTS.get(bytes.toString('latin1', 0, 6));
  if (wideXml) return decodeAs(bytes, unmarked(wideXml), options);
  const chosen = encodingNamed(options.fallback ?? 'utf-8', 'html');
  const declaration = findHtmlDeclaration(bytes);
  if (declaration) return decodeDeclared(bytes, declaration, chosen, options);
  const wide = wideEncoding(bytes, chosen, options);
  return wide ? decodeAs(bytes, wide, options) : decodeUndeclared(bytes, chosen, options);
}
