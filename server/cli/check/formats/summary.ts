import { verdictOn } from '../../../../core/content/verdict';
import { listInWords, plural } from '../../../../core/text/quote';
import type { Tally } from '../tally';

function countsInWords(...counts: readonly [number, string, string?][]): string {
  return listInWords(counts.filter(([count]) => count > 0).map((count) => plural(...count)));
}

/** The commonest code first. */
export function summaryByCode({ byCode }: Tally): string {
  const rows = [...byCode].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  const width = (rows[0]?.[1].toLocaleString('en').length ?? 0) + 2;
  return rows.map(([code, count]) => `${count.toLocaleString('en').padStart(width)}  ${code}\n`).join('');
}

const hasContent = ({ outcomes: { counts } }: Tally): boolean => counts.documents + counts.values > 0;
const hasOwnFiles = ({ counts }: Tally): boolean => counts.policies + counts.configurations > 0;

/** Whether a run that passes has earned a green line. */
export const isAllClear = (tally: Tally): boolean =>
  hasContent(tally) ? verdictOn(tally.outcomes).outcome === 'leaves' : hasOwnFiles(tally);

/** The policies, and the findings that a verdict on content does not count. */
function describeTheRest(tally: Tally): string {
  const { policies, configurations, errors, others } = tally.counts;
  const isAlone = !hasContent(tally);
  const checked = countsInWords(
    [policies, 'policy', 'policies'],
    [isAlone && !policies ? configurations : 0, 'configuration'],
  );
  const found = countsInWords(
    [errors, 'error'],
    [others, errors > 0 || !isAlone ? 'other finding' : 'finding'],
  );
  if (!isAlone) {
    const also = [checked && `checked ${checked}`, found && `found ${found}`].filter(Boolean);
    return also.length > 0 ? `Also ${also.join(', and ')}.` : '';
  }
  return checked ? `Checked ${checked}${found && `: ${found}`}.` : 'Nothing was checked.';
}

export function summaryLine(tally: Tally): string {
  const { fixed, fixedFiles, spared, notChecked, badRows } = tally.counts;
  const sentences = [
    fixed > 0 && `Took ${plural(fixed, 'loss', 'losses')} out of ${plural(fixedFiles, 'file')}.`,
    spared > 0 &&
      `Left ${plural(spared, 'template')} unchanged: --fix changes one only when you name the file.`,
    ...(hasContent(tally) ? verdictOn(tally.outcomes).sentences : []),
    describeTheRest(tally),
    (hasContent(tally) || hasOwnFiles(tally)) &&
      notChecked > 0 &&
      `${plural(notChecked, 'file was', 'files were')} not checked.`,
    badRows > 0 && `${plural(badRows, 'row or value was', 'rows or values were')} not checked.`,
    ...tally.approximations,
  ];
  return sentences.filter(Boolean).join(' ');
}
