import { characterEntitiesHtml4 } from 'character-entities-html4';
import { MODES } from '../modes';
import type { Policy } from '../policy/model';

/** Which characters are written as references. `<` and `>` always are, even in attribute values. */
export interface Escaping {
  readonly needed: RegExp;
  readonly all: RegExp;
  readonly write: (character: string) => string;
}

const MARKUP: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const CONTROLS = '\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f';
const NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

function createEscaping(asJava: boolean, namesLetters: boolean, xhtml: boolean): Escaping {
  const references = new Map(Object.entries(MARKUP));
  for (const [name, character] of namesLetters ? Object.entries(characterEntitiesHtml4) : []) {
    // Browsers now read these two names as other characters.
    if (asJava || (name !== 'lang' && name !== 'rang')) references.set(character, `&${name};`);
  }
  const characters = `[${[...references.keys()].join('')}${CONTROLS}${asJava ? '' : '\\r'}${xhtml ? '\\ufffe\\uffff' : ''}]`;
  const numeric = (character: string): string =>
    xhtml && NOT_IN_XML.test(character) ? '\ufffd' : `&#x${character.charCodeAt(0).toString(16)};`;
  return {
    needed: new RegExp(characters),
    all: new RegExp(characters, 'g'),
    write: (character) => references.get(character) ?? numeric(character),
  };
}

const escapings = new Map<string, Escaping>();

export function escapingOf({ mode, directives }: Policy): Escaping {
  const traits = [
    MODES[mode].layout === 'java',
    directives.entityEncodeIntlChars,
    directives.useXHTML,
  ] as const;
  const key = traits.join();
  let escaping = escapings.get(key);
  if (!escaping) escapings.set(key, (escaping = createEscaping(...traits)));
  return escaping;
}

export function escapeText(text: string, { needed, all, write }: Escaping): string {
  return needed.test(text) ? text.replace(all, write) : text;
}

const LINE_BREAK_OR_TAB = /[\t\n\f\r]/;

export function breaksToSpaces(text: string): string {
  return LINE_BREAK_OR_TAB.test(text) ? text.replace(/[\t\n\f\r]/g, ' ') : text;
}
