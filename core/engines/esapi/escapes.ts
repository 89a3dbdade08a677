// The three kinds of escape that ESAPI decodes, as learnt from its output.
import { characterEntitiesHtml4 } from 'character-entities-html4';
import type { Substitution } from '../../html/references';
import type { EsapiRelease } from './versions';

/** Escapes of one kind, in the order of the text. */
export interface Escapes {
  readonly kind: 'HTML' | 'percent' | 'backslash';
  readonly found: readonly Substitution[];
}

const NAMES = new Map(Object.entries(characterEntitiesHtml4));
const LONGEST_NAME = 'thetasym'.length;
const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

const REFERENCE = /&(?:#(\d+)|#x([\da-f]+)|([a-z][a-z\d]{1,7}))/gi;
const PERCENT = /%([\da-f]{2})/gi;
const BACKSLASH = /\\(?:x([\da-f]{2})|u([\da-f]{4})|([0-7]{1,3})|([^xu]))/gi;

/** ESAPI tries the kinds in this order. */
export function findEscapes(text: string, release: EsapiRelease): Escapes | undefined {
  const references = collect(text, REFERENCE, readReference);
  if (references.length > 0) return { kind: 'HTML', found: references };
  const percents = collect(text, PERCENT, readPercent);
  if (percents.length > 0) return { kind: 'percent', found: percents };
  const backslashes = collect(text, BACKSLASH, (match) => readBackslash(match, release));
  return backslashes.length > 0 ? { kind: 'backslash', found: backslashes } : undefined;
}

function collect(
  text: string,
  pattern: RegExp,
  read: (match: RegExpExecArray) => Substitution | undefined,
): Substitution[] {
  const found: Substitution[] = [];
  for (const match of text.matchAll(pattern)) {
    const escape = read(match);
    if (escape) found.push(escape);
  }
  return found;
}

function whole({ 0: written, index }: RegExpExecArray, decoded: string): Substitution {
  return { start: index, end: index + written.length, decoded };
}

/** No `;` is needed, and a name in the wrong case is taken for the one in lower case. */
function readReference(match: RegExpExecArray): Substitution | undefined {
  const { 0: written, 1: decimal, 2: hex = '', 3: letters, index: start, input } = match;
  const until = (end: number, decoded: string): Substitution => ({
    start,
    end: input[end] === ';' ? end + 1 : end,
    decoded,
  });
  if (letters === undefined) {
    const code = decimal === undefined ? parseInt(hex, 16) : Number(decimal);
    return code > 0x10ffff ? undefined : until(start + written.length, String.fromCodePoint(code));
  }
  const name = longestName(letters) ?? longestName(letters.toLowerCase());
  return name === undefined ? undefined : until(start + 1 + name.length, NAMES.get(name) ?? '');
}

function longestName(letters: string): string | undefined {
  for (let length = Math.min(letters.length, LONGEST_NAME); length > 1; length--)
    if (NAMES.has(letters.slice(0, length))) return letters.slice(0, length);
  return undefined;
}

/** Each byte becomes a character of its own, so UTF-8 is garbled. */
function readPercent(match: RegExpExecArray): Substitution {
  return whole(match, String.fromCharCode(parseInt(match[1] ?? '', 16)));
}

function readBackslash(
  match: RegExpExecArray,
  { dropsAnyBackslash }: EsapiRelease,
): Substitution | undefined {
  const [, byte, unit, octal, character = ''] = match;
  const digits = byte ?? unit ?? octal;
  if (digits !== undefined) return whole(match, String.fromCharCode(parseInt(digits, octal ? 8 : 16)));
  const decoded =
    CONTROLS[character] ?? (dropsAnyBackslash || `\\'"`.includes(character) ? character : undefined);
  return decoded === undefined ? undefined : whole(match, decoded);
}
