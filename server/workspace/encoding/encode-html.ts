// Chooses bytes that are read back as the text that was judged, whatever has become of the page's <meta>.
import { isAscii } from 'node:buffer';
import { parse, serialize } from 'parse5';
import { FileError } from '../file-error';
import { encodeExactly, type Encoding } from './codecs';
import { decodeHtml, isMarkedForBrowsers } from './decode-html';
import type { DecodedText } from './decoded';
import { encodingNamed, hasEscapeSequence, isWide } from './detect';
import { encodeText, spellOut, withCharacterReferences } from './encode';
import { findHtmlDeclaration } from './html-declaration';

export interface EncodedHtml {
  readonly bytes: Buffer;
  /** What the user would not expect of them. It follows the file's name. */
  readonly note?: string | undefined;
}

interface Form {
  readonly text: string;
  readonly encoding: Encoding;
  readonly note?: string;
}

/** What the HTML standard suggests, in most of the world, for a page that declares nothing. */
const WEB_DEFAULT = 'windows-1252';

function readsBack(bytes: Buffer, text: string, fallback: string | undefined): boolean {
  try {
    const decoded = decodeHtml(bytes, { file: '', kind: 'html', fallback });
    return decoded.text === text && decoded.doubt === undefined;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

function leavesNoGuess(bytes: Buffer, encoding: Encoding, chosen: string | undefined): boolean {
  const { name } = encoding;
  if (isMarkedForBrowsers(encoding)) return true;
  if (isWide(name)) return false;
  if (isAscii(bytes) && !hasEscapeSequence(bytes)) return true;
  const declaration = findHtmlDeclaration(bytes);
  if (declaration) return declaration.isFirm && declaration.name === name;
  return !hasEscapeSequence(bytes) && ['utf-8', WEB_DEFAULT, chosen].includes(name);
}

/** The least change first. */
function* formsOf(html: string, encoding: Encoding): Iterable<Form> {
  const text = withCharacterReferences(html, encoding);
  yield { text, encoding };
  if (hasEscapeSequence(text)) yield { text: spellOut(text, (character) => character === '\x1b'), encoding };
  const why = 'or a browser could read it in another encoding';
  if (encoding.name === 'utf-8' || isWide(encoding.name)) {
    const name = /^utf-16[bl]e$/.test(encoding.name) ? encoding.name : 'utf-8';
    const note = `is now saved as ${name} with a byte-order mark, ${why}`;
    yield { text: html, encoding: { name, byteOrderMark: true }, note };
  } else {
    const note = `now spells what is not ASCII as character references, ${why}`;
    yield { text: spellOut(html, () => true), encoding, note };
  }
}

/** A reference is no character in a name or a CDATA section. */
function meansTheSame(html: string, other: string): boolean {
  return html === other || serialize(parse(html)) === serialize(parse(other));
}

/** The bytes for `html`, which is to replace `before`. Throws FileError if there are none. */
export function encodeHtml(
  html: string,
  before: DecodedText,
  file: string,
  fallback: string | undefined,
): EncodedHtml {
  const { name } = before.encoding;
  if (before.isGarbled) {
    const reason = `it declares ${name.toUpperCase()} but looks like UTF-8, and writing could garble it for good`;
    throw new FileError(
      file,
      `${reason}. Correct its <meta>, or pass --encoding utf-8 or --encoding ${name}`,
    );
  }
  const chosen = fallback === undefined ? undefined : encodingNamed(fallback, 'html');
  for (const { text, encoding, note } of formsOf(html, before.encoding)) {
    const bytes = encodeExactly(encoding.byteOrderMark ? `\ufeff${text}` : text, encoding.name);
    if (!bytes || !leavesNoGuess(bytes, encoding, chosen) || !meansTheSame(html, text)) continue;
    if (readsBack(bytes, text, fallback)) return { bytes, note };
    if (name === WEB_DEFAULT && readsBack(bytes, text, name)) {
      const advice = `To read it again, pass --encoding ${name}`;
      return { bytes, note: `is still saved as ${name} but no longer declares it. ${advice}` };
    }
  }
  // Names the character, if the encoding lacks one.
  encodeText(withCharacterReferences(html, before.encoding), before.encoding, file);
  const reason = `a browser would not read the result as it was judged, saved as ${name.toUpperCase()}`;
  throw new FileError(file, `${reason}. Save the file as UTF-8 first`);
}
