import { quote } from '../../../core/text/quote';
import { FileError } from '../file-error';
import { canHold, encodeLoosely, type Encoding } from './codecs';

/** Throws FileError rather than lose a character that the encoding lacks. */
export function encodeText(text: string, { name, byteOrderMark }: Encoding, file: string): Buffer {
  if (!canHold(text, name)) {
    const character = [...text].find((each) => !canHold(each, name)) ?? '';
    const advice = name.startsWith('utf-') ? '' : '. Save the file as UTF-8 first';
    throw new FileError(file, `${name.toUpperCase()} cannot hold ${quote(character)}${advice}`);
  }
  return encodeLoosely(byteOrderMark ? `\ufeff${text}` : text, name);
}

/** In comments and raw-text elements a browser does not decode character references. */
const VERBATIM_OR_CHARACTER =
  /<!--[^]*?(?:-->|$)|<(style|script|xmp|iframe|noembed|noframes|plaintext)[\s>][^]*?(?:<\/\1|$)|([^\0-\x7f])/giu;

/** Spells what the encoding lacks as `&#N;`, where that means the same. For the scanner's output only. */
export function withCharacterReferences(cleanHtml: string, { name }: Encoding): string {
  if (canHold(cleanHtml, name)) return cleanHtml;
  return cleanHtml.replace(VERBATIM_OR_CHARACTER, (text, _tag, character?: string) => {
    // References from 128 to 159 stand for other characters.
    const needsReference = character !== undefined && character >= '\xa0' && !canHold(character, name);
    return needsReference ? `&#${character.codePointAt(0)};` : text;
  });
}
