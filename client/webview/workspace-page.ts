import type { WorkspaceReport } from '../../server/protocol';
import { count, formatNumber } from '../text/count';
import { badge, element, jump } from './elements';
import { post } from './host';
import { lossGroups, verdictLine } from './losses';

const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

export function workspacePage(report: WorkspaceReport, paths: Readonly<Record<string, string>>): HTMLElement {
  const pathOf = (uri: string): string => paths[uri] ?? uri;
  const again = element('button', 'link', 'Check again');
  again.addEventListener('click', () => post({ kind: 'check-again' }));

  const notChecked = report.notChecked.map(({ uri, reason }) =>
    jump(
      { uri, range: FILE_START },
      'row file',
      'Open the file',
      element('span', 'label', pathOf(uri)),
      element('span', 'muted', reason),
    ),
  );
  const byFile = report.byFile.map(({ uri, total, first }) =>
    jump(
      { uri, range: first },
      'row file',
      'Go to the first place',
      element('span', 'label', pathOf(uri)),
      badge(total),
    ),
  );
  return element(
    'main',
    '',
    element(
      'header',
      '',
      element('h1', '', 'Workspace losses'),
      verdictLine(report.verdict),
      element('p', 'muted', `${summarise(report)} `, again),
    ),
    report.cancelled && element('p', 'banner', 'The check was cancelled, so this list is incomplete.'),
    ...(report.notes ?? []).map((note) => element('p', 'banner', note)),
    section('Not checked', notChecked),
    section(
      'By rule',
      lossGroups(report.byRule, ({ uri, range }) => `${pathOf(uri)}:${range.start.line + 1}`),
    ),
    section('By file', byFile),
  );
}

function summarise({ filesChecked, byFile, notChecked }: WorkspaceReport): string {
  const skipped = notChecked.length > 0 ? ` ${count(notChecked.length, 'file')} not checked.` : '';
  if (filesChecked === 0) return skipped.trim() || 'No HTML file was found.';
  const listed = byFile.length > 0 ? `, of which ${formatNumber(byFile.length)} listed below` : '';
  return `${count(filesChecked, 'file')} read${listed}.${skipped}`;
}

function section(heading: string, rows: readonly HTMLElement[]): HTMLElement | undefined {
  if (rows.length === 0) return undefined;
  const list = element('section', '', element('h2', '', heading));
  for (const row of rows) list.append(row);
  return list;
}
