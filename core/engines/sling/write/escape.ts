import { escapeText, escapingOfCharacters } from '../../../html/escape';

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** For one UTF-16 unit at a time. */
export const ESCAPING = escapingOfCharacters('"&\'+<=>@`\u1fef\ufe60-\ufffd', (character) => {
  const code = character.charCodeAt(0);
  return NAMED[character] ?? (code < 0xfe60 ? `&#${code};` : `&#x${code.toString(16)};`);
});

const IS_UNUSUAL = /[{\u200c\ud800-\udbff]/;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
/** Where `{{` stands, or could come about with what follows. */
const OPEN_BRACE = /\{(?=\{|$)/g;
/** A zero-width non-joiner goes before these vowels of Devanagari, Bengali and Telugu. */
export const DROPPED_NON_JOINER =
  /\u200c(?=[\u093a-\u094f]|[\u0985-\u0994]|[\u09be-\u09cb]|[\u09e0-\u09e3]|[\u0c05-\u0c14]|[\u0c3e-\u0c47]|[\u0c49-\u0c4c])/g;

function escape(text: string, afterBrace: string): string {
  const escaped = escapeText(text, ESCAPING);
  if (!IS_UNUSUAL.test(text)) return escaped;
  return escaped
    .replace(ASTRAL, (character) => `&#x${character.codePointAt(0)?.toString(16)};`)
    .replace(OPEN_BRACE, `{${afterBrace}`)
    .replace(DROPPED_NON_JOINER, '');
}

export const escapeContent = (text: string): string => escape(text, '<!-- -->');

/** For `title` and `textarea`, which can hold no comment. */
export const escapePlainText = (text: string): string => escape(text, '\u200b');

export const escapeValue = (value: string): string =>
  escapePlainText(value) + (value.includes('`') ? ' ' : '');
