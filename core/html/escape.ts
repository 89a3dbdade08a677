import { characterEntitiesHtml4 } from 'character-entities-html4';

/** Which characters are written as references. `<` and `>` always are, even in attribute values. */
export interface Escaping {
  readonly pattern: RegExp;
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
  const characters = `[${[...references.keys()].join('')}${CONTROLS}${faithful ? '\\r' : ''}${xhtml ? '\\ufffe\\uffff' : ''}]`;
  const numeric = (character: string): string =>
    xhtml && NOT_IN_XML.test(character) ? '\ufffd' : `&#x${character.charCodeAt(0).toString(16)};`;
  return {
    pattern: new RegExp(characters, 'g'),
    write: (character) => references.get(character) ?? numeric(character),
  };
}

const escapings = new Map<string, Escaping>();

export function escapingFor(options: EscapingOptions): Escaping {
  const key = [options.faithful, options.namesLetters, options.xhtml].join();
  let escaping = escapings.get(key);
  if (!escaping) escapings.set(key, (escaping = createEscaping(options)));
  return escaping;
}

export function escapeText(text: string, { pattern, write }: Escaping): string {
  let escaped = '';
  let copied = 0;
  // A loop of tests allocates no match objects, and is quicker than `replace` with a function.
  for (pattern.lastIndex = 0; pattern.test(text); copied = pattern.lastIndex) {
    escaped += text.slice(copied, pattern.lastIndex - 1) + write(text.charAt(pattern.lastIndex - 1));
  }
  return copied === 0 ? text : escaped + text.slice(copied);
}

const LINE_BREAK_OR_TAB = /[\t\n\f\r]/;
const RUNS_OF_SPACES = Array.from({ length: 80 }, (_, count) => ' '.repeat(count));

export function spaces(count: number): string {
  return RUNS_OF_SPACES[count] ?? ' '.repeat(count);
}

export function breaksToSpaces(text: string): string {
  return LINE_BREAK_OR_TAB.test(text) ? text.replace(/[\t\n\f\r]/g, ' ') : text;
}

export function spellAttribute(name: string, value: string, escaping: Escaping): string {
  return `${name}="${escapeText(value, escaping)}"`;
}
