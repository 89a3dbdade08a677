import { decodeHTML, decodeHTMLStrict } from 'entities/decode';
import type { Substitution } from '../../../html/references';

const REFERENCE = /&(?:#(?:x([\da-f]+)|(\d+))(?:;|(?![a-z\d-]))|[a-z][a-z\d]*;?)/gi;
/** What XML forbids. With the `u` flag, the surrogates match only where they stand alone. */
const BANNED = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]+/gu;
const MAYBE_BANNED = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/;

function decodeNumber(digits: string, radix: number): string | undefined {
  let code = 0;
  // It wraps round as a 32-bit integer does.
  for (const digit of digits) code = (Math.imul(code, radix) + parseInt(digit, radix)) | 0;
  if (code < 0) return undefined;
  return code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
}

/** The old names need no semicolon, so one may be only the start of `written`. */
function decodeName(written: string, mustBeWhole: boolean): [decoded: string, length: number] | undefined {
  for (const spelling of [written, written.toLowerCase()]) {
    const whole = decodeHTMLStrict(spelling);
    if (whole !== spelling) return [whole, written.length];
    const partly = decodeHTML(spelling);
    if (partly !== spelling && !(mustBeWhole && partly.length > 1))
      return [partly.charAt(0), written.length - partly.length + 1];
  }
  return undefined;
}

/** Unlike a browser, Sling takes names in any letter case, and leaves a number that a letter or `-` follows. */
export function findReferences(text: string, inAttribute: boolean): Substitution[] {
  const found: Substitution[] = [];
  if (!text.includes('&')) return found;
  for (const { 0: written, 1: hex, 2: decimal, index: start } of text.matchAll(REFERENCE)) {
    const digits = hex ?? decimal;
    if (digits !== undefined) {
      const decoded = decodeNumber(digits, hex ? 16 : 10);
      if (decoded !== undefined) found.push({ start, end: start + written.length, decoded });
    } else if (!inAttribute || written.endsWith(';') || text[start + written.length] !== '=') {
      const name = decodeName(written, inAttribute);
      if (name) found.push({ start, end: start + name[1], decoded: name[0] });
    }
  }
  return found;
}

function substitute(text: string, substitutions: readonly Substitution[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, decoded } of substitutions) {
    result += text.slice(copied, start) + decoded;
    copied = end;
  }
  return result + text.slice(copied);
}

/** The text with its references decoded, and with whatever characters they stand for. */
export function decodeReferences(text: string, inAttribute: boolean): string {
  return text.includes('&') ? substitute(text, findReferences(text, inAttribute)) : text;
}

export function withoutBanned(text: string): string {
  return MAYBE_BANNED.test(text) ? text.replace(BANNED, '') : text;
}

/** Every place where reading changes `source`: its references, and the characters that it drops. */
export function findChanges(source: string, form: 'attribute' | 'decoded' | 'raw'): Substitution[] {
  const references = form === 'raw' ? [] : findReferences(source, form === 'attribute');
  const changes = references.map((reference, index) => {
    const pairs = (first?: Substitution, second?: Substitution): boolean =>
      first?.end === second?.start && /^[\u{10000}-\u{10ffff}]$/u.test(`${first?.decoded}${second?.decoded}`);
    const isHalf = pairs(references[index - 1], reference) || pairs(reference, references[index + 1]);
    return isHalf ? reference : { ...reference, decoded: withoutBanned(reference.decoded) };
  });
  if (!MAYBE_BANNED.test(source)) return changes;
  for (const { 0: run, index: start } of source.matchAll(BANNED))
    changes.push({ start, end: start + run.length, decoded: '' });
  return changes.sort((a, b) => a.start - b.start);
}
