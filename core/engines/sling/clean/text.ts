import { locatorOf, type Substitution } from '../../../html/references';
import type { Text } from '../../../html/tree';
import { makeFinding } from '../../../judge/finding';
import type { ScanState } from '../../../judge/html/state';
import { findRefusedMarkup } from '../../../judge/html/unscanned';
import { shiftSpan, type Span } from '../../../text/span';
import { decodeReferences, findChanges, findReferences, withoutBanned } from '../parse/references';
import { DROPPED_NON_JOINER, escapeContent, escapePlainText } from '../write/escape';

const RESPELT = /["'+<=>@`&\u1fef\ufe60-\ufffd\u{10000}-\u{10ffff}]|\{(?=\{)/gu;

export const referencesInText = (source: string): Substitution[] => findReferences(source, false);

/** Notes what the output spells another way, such as `=` as `&#61;` and `&nbsp;` as the character itself. */
export function noteRewrittenText({ html, details }: ScanState, text: Text, isPlain: boolean): void {
  const source = html.slice(text.start, text.end);
  const escape = isPlain ? escapePlainText : escapeContent;
  const note = (start: number, end: number, read: string): void => {
    const written = escape(read);
    if (written !== source.slice(start, end))
      details?.rewrites.push({ start: text.start + start, end: text.start + end, text: written });
  };
  const references = text.form === 'decoded' ? referencesInText(source) : [];
  for (const { start, end, decoded } of references) note(start, end, decoded);
  const starts = new Set(references.map(({ start }) => start));
  for (const { 0: character, index } of source.matchAll(RESPELT)) {
    if (!starts.has(index)) note(index, index + character.length, character);
  }
}

/** Sling writes the text of a kept `<comment>` as it stands, where a browser sees tags. We write it as text. */
export function noteUnscannedMarkup(state: ScanState, text: Text): void {
  if (!text.data.includes('<')) return;
  const message = 'The markup inside <comment> is written as text: Sling would pass it on unscanned.';
  const subject = { kind: 'other', name: 'text in <comment>' } as const;
  const leak = {
    holes: ['unscanned-comment'],
    what: findRefusedMarkup(state, `${text.data}</comment>`),
  } as const;
  state.findings.push(makeFinding('browser-would-misread', 'encoded', text, message, subject, { leak }));
}

export function reportNonJoiners(
  { html, findings }: ScanState,
  span: Span,
  form: Text['form'] | 'attribute',
): void {
  const source = html.slice(span.start, span.end);
  const isRaw = form === 'raw' || form === 'cdata';
  const read = withoutBanned(isRaw ? source : decodeReferences(source, form === 'attribute'));
  const locate = locatorOf(findChanges(source, isRaw ? 'raw' : form));
  const message = 'The zero-width non-joiner is removed: Sling drops it before this vowel.';
  for (const { index } of read.matchAll(DROPPED_NON_JOINER)) {
    const joiner = shiftSpan(locate({ start: index, end: index + 1 }), span.start);
    findings.push(makeFinding('markup-removed', 'removed', joiner, message, { kind: 'other', name: 'text' }));
  }
}
