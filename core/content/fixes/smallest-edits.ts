import type { Finding } from '../../judge/finding';
import type { Traits } from '../../policy/traits';
import { bySpan, type Edit } from '../../text/span';
import { closeGap, takeSeparator, type Cut } from './cuts';
import { dropEmptiedLines } from './emptied-lines';
import { escapeEncodedTags, escapeJoins, escapeUnwrappedText } from './escapes';

/** The source edits that do to the text what the losses, sorted by start, do to the output. */
export function smallestEdits(html: string, losses: readonly Finding[], traits: Traits): Edit[] {
  const cuts = losses
    .filter((loss) => loss.effect !== 'encoded' && decodingOf(loss).length === 0)
    .map((loss) => takeSeparator(html, loss));
  const joined = dropEmptiedLines(html, joinCuts(html, cuts));
  const inContent = joined.filter(({ within }) => within === 'content');
  return withoutOverlap([
    ...joined.map((cut) => closeGap(html, cut)),
    ...losses.flatMap(decodingOf),
    ...escapeEncodedTags(html, losses, traits),
    ...escapeUnwrappedText(html, losses),
    ...escapeJoins(html, inContent),
  ]);
}

/** An escape that the server decodes is not cut, but written as what it becomes. */
function decodingOf({ start, end, subject }: Finding): Edit[] {
  return subject.kind === 'other' && subject.becomes !== undefined
    ? [{ start, end, text: subject.becomes }]
    : [];
}

/** Neighbours become one cut, so that the gap is closed against text that stays. */
function joinCuts(html: string, cuts: readonly Cut[]): Cut[] {
  const joined: Cut[] = [];
  for (const cut of cuts) {
    const last = joined.at(-1);
    const between = last && html.slice(last.end, cut.start);
    const adjoins =
      between === '' || (cut.within !== 'content' && cut.within === last?.within && !between?.trim());
    if (last && adjoins) joined[joined.length - 1] = { ...last, end: Math.max(last.end, cut.end) };
    else joined.push(cut);
  }
  return joined;
}

function withoutOverlap(edits: readonly Edit[]): Edit[] {
  const apart: Edit[] = [];
  for (const edit of edits.toSorted(bySpan)) {
    const taken = apart.at(-1)?.end ?? 0;
    if (edit.end > taken) apart.push({ ...edit, start: Math.max(edit.start, taken) });
  }
  return apart;
}
