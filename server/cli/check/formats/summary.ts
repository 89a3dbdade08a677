import { listInWords } from '../../../../core/text/quote';
import { plural } from '../../terminal';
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

export function summaryLine({ counts, approximations }: Tally, complete: boolean): string {
  const { documents, policies, notChecked, losses, silenced, errors, others, fixed, fixedFiles } = counts;
  const checked = countsInWords([documents, 'document'], [policies, 'policy', 'policies']);
  const othersName = losses + errors > 0 ? 'other finding' : 'finding';
  const [visible, invisible] = [losses - counts.invisible, counts.invisible].map((n) =>
    n.toLocaleString('en'),
  );
  const split = counts.invisible > 0 ? ` (${visible} visible, ${invisible} invisible)` : '';
  const found = countsInWords(
    [errors, 'error'],
    [losses, `loss${split}`, `losses${split}`],
    [others, othersName],
  );
  const sentences = [
    fixed > 0 && `Took ${plural(fixed, 'loss', 'losses')} out of ${plural(fixedFiles, 'file')}.`,
    counts.spared > 0 &&
      `Left ${plural(counts.spared, 'template')} unchanged: --fix changes one only when you name the file.`,
    checked
      ? `Checked ${checked}${found && `: ${found}`}.`
      : found
        ? `Found ${found}.`
        : complete
          ? 'No mistakes found.'
          : 'Nothing was checked.',
    counts.throws > 0 && `The server would throw on ${plural(counts.throws, 'document')}.`,
    counts.rejects > 0 && `The server would reject ${plural(counts.rejects, 'document')}.`,
    complete &&
      documents > 0 &&
      losses + silenced + counts.throws + counts.rejects === 0 &&
      'Nothing stripped by this policy.',
    silenced > 0 && `${plural(silenced, 'loss is', 'losses are')} switched off in the configuration.`,
    checked && notChecked > 0 && `${plural(notChecked, 'file was', 'files were')} not checked.`,
    counts.badRows > 0 && `${plural(counts.badRows, 'row or value was', 'rows or values were')} not checked.`,
    ...approximations,
  ];
  return sentences.filter(Boolean).join(' ');
}
