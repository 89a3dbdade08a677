import { showInvisible } from '../../../../core/text/quote';
import type { Severity } from '../../../../core/text/span';
import { counted, type FileReport, type Item } from '../report';
import type { Format } from './format';
import { createRootFinder, pathFromRoot } from './repository';
import { summaryLine } from './summary';

const COMMANDS: Readonly<Record<Severity, string>> = {
  error: 'error',
  warning: 'warning',
  information: 'notice',
  hint: 'notice',
};

const escapeData = (text: string): string => showInvisible(text).replaceAll('%', '%25');
const escapeProperty = (text: string): string =>
  escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

function annotation(
  { lines }: FileReport,
  path: string,
  { code, severity, message, start, end }: Item,
): string {
  const from = lines.at(start);
  // GitHub's ranges hold their last column, and have columns only within one line.
  const to = lines.at(Math.max(start, end - 1));
  const columns = from.line === to.line ? `,col=${from.column},endColumn=${to.column}` : '';
  const place = `file=${escapeProperty(path)},line=${from.line},endLine=${to.line}${columns}`;
  return `::${COMMANDS[severity]} ${place},title=${escapeProperty(code)}::${escapeData(message)}\n`;
}

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function githubFormat(): Format {
  const rootOf = createRootFinder();
  return {
    opening: '',
    separator: '',
    render(report) {
      const path = pathFromRoot(rootOf(report.file), report.file) ?? report.name;
      return counted(report)
        .map((item) => annotation(report, path, item))
        .join('');
    },
    closing: (total) => `${summaryLine(total)}\n`,
  };
}
