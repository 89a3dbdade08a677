// Faults in how Java AntiSamy's parser reads character references.
import { decodeHTML, decodeHTMLStrict } from 'entities/decode';
import { decodeReferences } from '../../../html/references';
import type { Span } from '../../../text/span';
import type { HtmlFlags } from './flags';
import { decodeHtml4 } from './html4-references';

const SURROGATE_REFERENCE = /&#(?=x0*d[89a-f][\da-f]{2}[^\da-f]|0*(5[5-7]\d{3})\D)/gi;
export const HEX_WITHOUT_DIGITS = /&#x(?:;|(?=[^\da-f]))/gi;
const NAME_AFTER_GAP = /&[^a-z#](?=([a-z][a-z\d]{1,31};?))/gi;
const LONGEST_NAME_WITHOUT_SEMICOLON = 6;

/** Plain text that Java takes for a reference. `read` is a correct spelling of what it makes of it. */
export interface FalseReference extends Span {
  readonly read: string;
}

/**
 * Java overlooks one character after `&`, and then reads the last character of the name twice:
 * "cut & copy" becomes "cut ©y".
 */
export function findFalseReferences(text: string, inAttribute: boolean): FalseReference[] {
  const found: FalseReference[] = [];
  NAME_AFTER_GAP.lastIndex = 0;
  for (let match; (match = NAME_AFTER_GAP.exec(text));) {
    const name = referenceAtStartOf(match[1] ?? '', inAttribute);
    if (!name) continue;
    const end = (NAME_AFTER_GAP.lastIndex += name.length);
    found.push({ start: match.index, end, read: `&${name.replace(/;?$/, ';')}${name.slice(-1)}` });
  }
  return found;
}

function referenceAtStartOf(word: string, inAttribute: boolean): string | undefined {
  if (decodeHTMLStrict(`&${word}`) !== `&${word}`) return word;
  for (let length = LONGEST_NAME_WITHOUT_SEMICOLON; length > 1 && !inAttribute; length--) {
    const name = word.slice(0, length);
    if (decodeHTML(`&${name}`).length === 1) return name;
  }
  return undefined;
}

/** Text that a correct decoder reads as Java reads `text`. */
function respellAsJavaReads(text: string, inAttribute: boolean, flags: HtmlFlags): string {
  let respelt = '';
  let copied = 0;
  for (const { start, end, read } of flags.noFalseReferences ? [] : findFalseReferences(text, inAttribute)) {
    respelt += text.slice(copied, start) + read;
    copied = end;
  }
  respelt += text.slice(copied);
  if (flags.emptyHexReference) respelt = respelt.replace(HEX_WITHOUT_DIGITS, '\ufffd');
  // Of a reference to a surrogate, only the `&#` becomes U+FFFD, and the digits stay.
  return respelt.replace(SURROGATE_REFERENCE, (start, decimal: string | undefined) =>
    decimal === undefined || (Number(decimal) & 0xf800) === 0xd800 ? '\ufffd' : start,
  );
}

export function decodeAsJava(text: string, inAttribute: boolean, flags: HtmlFlags): string {
  if (flags.html4References) return decodeHtml4(text, flags, inAttribute);
  return decodeReferences(respellAsJavaReads(text, inAttribute, flags), inAttribute);
}
