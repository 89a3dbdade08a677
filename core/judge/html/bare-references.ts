// `?q=1&param=7` in text: a name without its semicolon is read as a character, which garbles the word that it starts.
import { decodeReferences, findSubstitutions, type Substitution } from '../../html/references';
import type { Text } from '../../html/tree';
import { quote } from '../../text/quote';
import { lengthOf } from '../../text/strings';
import { makeFinding, type Finding } from '../finding';
import type { ScanState } from './state';

const BARE_NAME = /&[a-z][a-z\d]*(?![a-z\d;])/i;
const REST_OF_PARAMETER = /^[\w.-]*=/;
const LOOKAHEAD = 40;
const SUBJECT = { kind: 'other', name: 'text' } as const;

/** Whether the name of this reference, in `source`, is only the start of a word or of a parameter. */
export function cutsWord(source: string, { start, end, decoded }: Substitution): boolean {
  if (source[end - 1] === ';' || !/[a-z]/i.test(source.charAt(start + 1))) return false;
  const rest = source.slice(end, end + LOOKAHEAD);
  // Whoever writes `&nbspword` means the space.
  return REST_OF_PARAMETER.test(rest) || (decoded !== '\xa0' && /^[a-z]/i.test(rest));
}

/** `reference` has the offsets of `html`. */
export function bareReferenceFinding(
  html: string,
  reference: Substitution,
  advice = 'Write the "&" as &amp;.',
): Finding {
  const { start, end, decoded } = reference;
  const message = `${quote(html.slice(start, end))} becomes ${quote(decoded)}, which garbles this text: it counts as a character reference even without a semicolon. ${advice}`;
  return makeFinding('java-garbles-text', 'none', reference, message, SUBJECT);
}

/** `read` finds the references in the source of a text, for an engine that does not read them through its dialect. */
export function reportBareReferences(
  state: ScanState,
  text: Text,
  read?: (source: string) => readonly Substitution[],
): void {
  // Most text is as long as its source, and so had no reference.
  if (text.isBlank || lengthOf(text.data) === text.end - text.start || text.form !== 'decoded') return;
  const source = state.html.slice(text.start, text.end);
  if (!BARE_NAME.test(source)) return;
  for (const reference of read?.(source) ?? referencesIn(state, source)) {
    if (!cutsWord(source, reference)) continue;
    const [start, end] = [text.start + reference.start, text.start + reference.end];
    state.findings.push(bareReferenceFinding(state.html, { start, end, decoded: reference.decoded }));
  }
}

/** Where a parser reads one otherwise than a browser, it has a mark of its own. */
function referencesIn({ context }: ScanState, source: string): Substitution[] {
  return findSubstitutions(source, (written) => {
    const read = context.dialect.decodeReferences(written, false);
    return read === decodeReferences(written, false) ? read : written;
  });
}
