import { characterEntitiesHtml4 } from 'character-entities-html4';
import { codeAt, endOfRun, lengthOf, sliceOf } from '../text/strings';

/** Which characters are written as references. `<` and `>` always are, even in attribute values. */
export interface Escaping {
  /** Sticky: the characters that stay as they are. Matching those is quicker than searching for the others. */
  readonly plainRun: RegExp;
  /** The same, without line breaks and tabs. */
  readonly proseRun: RegExp;
  readonly write: (character: string) => string;
}

const MARKUP: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const CONTROLS = '\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f';
const NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

export interface EscapingOptions {
  /** Every character must read back as itself in today's browsers. */
  readonly faithful: boolean;
  readonly namesLetters: boolean;
  readonly xhtml: boolean;
}

function createEscaping({ faithful, namesLetters, xhtml }: EscapingOptions): Escaping {
  const references = new Map(Object.entries(MARKUP));
  for (const [name, character] of namesLetters ? Object.entries(characterEntitiesHtml4) : []) {
    // Browsers now read these two names as other characters.
    if (!faithful || (name !== 'lang' && name !== 'rang')) references.set(character, `&${name};`);
  }
  const characters = `${[...references.keys()].join('')}${CONTROLS}${faithful ? '\\r' : ''}${xhtml ? '\\ufffe\\uffff' : ''}`;
  const numeric = (character: string): string =>
    xhtml && NOT_IN_XML.test(character) ? '\ufffd' : `&#x${character.charCodeAt(0).toString(16)};`;
  return escapingOfCharacters(characters, (character) => references.get(character) ?? numeric(character));
}

/** `characters` is what stands between the brackets of a character class. */
export function escapingOfCharacters(characters: string, write: Escaping['write']): Escaping {
  const run = (others: string): RegExp => new RegExp(`[^${characters}${others}]*`, 'y');
  return { plainRun: run(''), proseRun: run('\\t\\n\\f\\r'), write };
}

const escapings = new Map<string, Escaping>();

export function escapingFor(options: EscapingOptions): Escaping {
  const key = [options.faithful, options.namesLetters, options.xhtml].join();
  let escaping = escapings.get(key);
  if (!escaping) escapings.set(key, (escaping = createEscaping(options)));
  return escaping;
}

/** A loop of tests allocates no match objects, and is quicker than `replace` with a function. */
export function escapeText(text: string, { plainRun, write }: Escaping): string {
  const length = lengthOf(text);
  let escaped = '';
  for (let start = 0, end; ; start = end + 1) {
    end = endOfRun(plainRun, text, start);
    if (end === length) return start === 0 ? text : escaped + sliceOf(text, start, end);
    escaped += sliceOf(text, start, end) + write(String.fromCharCode(codeAt(text, end)));
  }
}

/** Line breaks and tabs become spaces. */
export function escapeProse(text: string, escaping: Escaping): string {
  if (endOfRun(escaping.proseRun, text, 0) === lengthOf(text)) return text;
  return escapeText(text.replace(/[\t\n\f\r]/g, ' '), escaping);
}

const RUNS_OF_SPACES = Array.from({ length: 80 }, (_, count) => ' '.repeat(count));

export function spaces(count: number): string {
  return RUNS_OF_SPACES[count] ?? ' '.repeat(count);
}

export function spellAttribute(name: string, value: string, escaping: Escaping): string {
  return `${name}="${escapeText(value, escaping)}"`;
}
