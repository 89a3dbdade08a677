import { quote } from '../../../core/text/quote';
import { FileError } from '../file-error';
import { canHold, encodeExactly, type Encoding } from './codecs';

/** Throws FileError rather than lose a character that the encoding lacks. */
export function encodeText(text: string, { name, byteOrderMark }: Encoding, file: string): Buffer {
  const bytes = encodeExactly(byteOrderMark ? `\ufeff${text}` : text, name);
  if (bytes) return bytes;
  const character = [...new Set(text)].find((each) => !canHold(each, name)) ?? '';
  const advice = name.startsWith('utf-') ? '' : '. Save the file as UTF-8 first';
  throw new FileError(file, `${name.toUpperCase()} cannot hold ${quote(character)}${advice}`);
}

/** In comments and raw-text elements a browser does not decode character references. */
const VERBATIM_OR_CHARACTER =
  /<!--[^]*?(?:-->|$)|<(style|script|xmp|iframe|noembed|noframes|plaintext)[\s>][^]*?(?:<\/\1|$)|([^\0-\r -\x9f])/giu;

/** Spells the chosen characters as `&#N;`. Not 128 to 159, whose references stand for other characters. */
export function spellOut(html: string, isChosen: (character: string) => boolean): string {
  return html.replace(VERBATIM_OR_CHARACTER, (text, _tag, character?: string) =>
    character !== undefined && isChosen(character) ? `&#${character.codePointAt(0)};` : text,
  );
}

/** Spells what the encoding lacks as `&#N;`, where that means the same. For the scanner's output only. */
export function withCharacterReferences(cleanHtml: string, { name }: Encoding): string {
  if (canHold(cleanHtml, name)) return cleanHtml;
  const lacking = new Set([...new Set(cleanHtml)].filter((character) => !canHold(character, name)));
  return spellOut(cleanHtml, (character) => lacking.has(character));
}
