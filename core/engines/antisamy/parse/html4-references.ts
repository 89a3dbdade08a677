// Character references as the parser read them before it learnt HTML5's.
import { characterEntitiesHtml4 } from 'character-entities-html4';
import type { HtmlFlags } from './flags';

/** It takes all of a name or number, with or without its `;`, and never a known start of it. */
export const HTML4_REFERENCE = /&([#\w.-]+);?/g;

const NUMBER = /^#(?:x(-?[\da-f]+)|(-?\d+))$/i;
const NAMED = new Map([...Object.entries(characterEntitiesHtml4), ['apos', "'"]]);

export function decodeHtml4(text: string, flags: HtmlFlags, inAttribute: boolean): string {
  const onlyLatin1IsBare = inAttribute && !flags.bareNamesInAttributes;
  return text.replace(HTML4_REFERENCE, (written, name: string) => {
    const character = NAMED.get(name);
    if (character === undefined) return decodeNumber(name, flags) ?? written;
    return onlyLatin1IsBare && character > '\xff' && !written.endsWith(';') ? written : character;
  });
}

function decodeNumber(name: string, { sixteenBitReferences }: HtmlFlags): string | undefined {
  const [, hexadecimal, decimal] = NUMBER.exec(name) ?? [];
  const code = hexadecimal ? parseInt(hexadecimal, 16) : Number(decimal);
  if ((code | 0) !== code) return undefined;
  if (sixteenBitReferences || code <= 0xffff) return String.fromCharCode(code);
  return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}
