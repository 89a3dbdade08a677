// Where Java's reading of an `&` changes the text that a browser would have shown.
import { decodeHTMLStrict } from 'entities/decode';
import { decodeReferences } from '../../../html/references';
import { quote } from '../../../text/quote';
import type { Span } from '../../../text/span';
import { notInLater, type HtmlFlags } from './flags';
import { decodeHtml4, HTML4_REFERENCE } from './html4-references';
import { findFalseReferences, HEX_WITHOUT_DIGITS } from './references';

export interface Misreading extends Span {
  readonly message: string;
}

export function findMisreadReferences(text: string, inAttribute: boolean, flags: HtmlFlags): Misreading[] {
  if (!flags.noFalseReferences) {
    return findFalseReferences(text, inAttribute).map(({ start, end, read }) => ({
      start,
      end,
      message: takenForReference(text.slice(start, end), decodeReferences(read, false)),
    }));
  }
  const found: Misreading[] = [];
  if (!flags.html4References && !flags.emptyHexReference) return found;
  const suspects = flags.html4References ? HTML4_REFERENCE : HEX_WITHOUT_DIGITS;
  for (const { 0: written, index: start } of text.matchAll(suspects)) {
    const end = start + written.length;
    const message = flags.html4References
      ? explainHtml4(written, inAttribute, text[end] === '=', flags)
      : `${takenForReference(written, '\ufffd')} ${notInLater('emptyHexReference')}`;
    if (message) found.push({ start, end, message });
  }
  return found;
}

function takenForReference(written: string, read: string): string {
  return `Java turns ${quote(written)} into ${quote(read)}: it takes this for a character reference. Write the "&" as &amp;.`;
}

function explainHtml4(
  written: string,
  inAttribute: boolean,
  isBeforeEquals: boolean,
  flags: HtmlFlags,
): string | undefined {
  const read = decodeHtml4(written, flags, inAttribute);
  const isComplete = written.endsWith(';');
  const isNumber = written.startsWith('&#');
  if (read === written) {
    if (!isComplete || isNumber || decodeHTMLStrict(written) === written) return undefined;
    return `Java shows ${quote(written)} as plain text: it knows only the names of HTML 4. Write the character itself, or its number. ${notInLater('html4References')}`;
  }
  const meant = decodeReferences(written, false);
  if (!isNumber) {
    const isReference = isComplete || (meant === read && !(inAttribute && isBeforeEquals));
    const cause = inAttribute && read > '\xff' ? 'bareNamesInAttributes' : 'html4References';
    return isReference ? undefined : `${takenForReference(written, read)} ${notInLater(cause)}`;
  }
  // A number that stands for no character has no meaning to lose.
  if (meant === read || meant === '\ufffd') return undefined;
  const cause = meant.length === 2 ? 'sixteenBitReferences' : 'html4References';
  return `Java turns ${quote(written)} into ${quote(read)}, not ${quote(meant)}. Write the character itself. ${notInLater(cause)}`;
}
