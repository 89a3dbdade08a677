// Chooses bytes that are read back as the text that was judged, whatever has become of the page's <meta>.
import { isAscii } from 'node:buffer';
import { parse, serialize } from 'parse5';
import { quote } from '../../../../core/text/quote';
import { FileError, ifReadable } from '../file-error';
import { encodeExactly, encodingNamed, isWide, type Encoding } from './codecs';
import { decodeText, type DecodedText } from './decode';
import { declarationsOf, hasEscapeSequence } from './sniff';

/** Throws FileError rather than lose a character that the encoding lacks. */
export function encodeText(text: string, { name, byteOrderMark }: Encoding, file: string): Buffer {
  const bytes = encodeExactly(byteOrderMark ? `\ufeff${text}` : text, name);
  if (bytes) return bytes;
  const character = [...new Set(text)].find((each) => !encodeExactly(each, name)) ?? '';
  const advice = name.startsWith('utf-') ? '' : '. Save the file as UTF-8 first';
  throw new FileError(file, `${name.toUpperCase()} cannot hold ${quote(character)}${advice}`);
}

/** In comments and raw-text elements a browser does not decode character references. */
const VERBATIM_OR_CHARACTER =
  /<!--[^]*?(?:-->|$)|<(style|script|xmp|iframe|noembed|noframes|plaintext)[\s>][^]*?(?:<\/\1|$)|([^\0-\r -\x9f])/giu;

/** Spells the chosen characters as `&#N;`. Not 128 to 159, whose references stand for other characters. */
function spellOut(html: string, isChosen: (character: string) => boolean): string {
  return html.replace(VERBATIM_OR_CHARACTER, (text, _tag, character?: string) =>
    character !== undefined && isChosen(character) ? `&#${character.codePointAt(0)};` : text,
  );
}

/** Spells what the encoding lacks as `&#N;`, where that means the same. For the scanner's output only. */
export function withCharacterReferences(cleanHtml: string, { name }: Encoding): string {
  if (encodeExactly(cleanHtml, name)) return cleanHtml;
  const lacking = new Set([...new Set(cleanHtml)].filter((character) => !encodeExactly(character, name)));
  return spellOut(cleanHtml, (character) => lacking.has(character));
}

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
  return (
    ifReadable(() => {
      const decoded = decodeText(bytes, { file: '', kind: 'html', fallback });
      return decoded.text === text && decoded.doubt === undefined;
    }) ?? false
  );
}

function leavesNoGuess(
  bytes: Buffer,
  { name, byteOrderMark }: Encoding,
  chosen: string | undefined,
): boolean {
  if (byteOrderMark || isWide(name)) return byteOrderMark;
  const hasEscapes = hasEscapeSequence(bytes);
  if (isAscii(bytes) && !hasEscapes) return true;
  const { names, isFirm } = declarationsOf(bytes);
  if (names.some((declared) => declared !== name)) return false;
  const needsNoDeclaration = name === 'utf-8' || (names.length === 0 && [WEB_DEFAULT, chosen].includes(name));
  return isFirm || (needsNoDeclaration && !hasEscapes);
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
