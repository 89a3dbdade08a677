import { showInvisible } from '../../../../core/text/quote';
import { EXIT } from '../../exit';
import { colors, type Colors } from '../../terminal';
import { counted, NOT_CHECKED, REJECTED, type FileReport, type Item } from '../report';
import { exitCodeOf } from '../tally';
import { codeFrame } from './code-frame';
import type { Format, FormatOptions } from './format';
import { summaryByCode, summaryLine } from './summary';

function describe(report: FileReport, item: Item, { bold, dim, red, yellow, cyan }: Colors): string {
  const paint = { error: red, warning: yellow, information: cyan, hint: cyan }[item.severity];
  if (item.code === REJECTED)
    return `${bold(`${showInvisible(report.name)}:`)} ${paint('error:')} ${item.message} ${dim(`[${item.code}]`)}\n\n`;
  const { line, column } = report.lines.at(item.start);
  const place = bold(`${showInvisible(report.name)}:${line}:${column}:`);
  const rule = item.rule && report.locateRule?.(item.rule);
  return (
    `${place} ${paint(`${item.severity}:`)} ${showInvisible(item.message)} ${dim(`[${item.code}]`)}\n` +
    codeFrame(report.lines, item, { gutter: dim, carets: paint }) +
    (rule ? `${dim(`     = rule at ${showInvisible(rule.file)}:${rule.line}:${rule.column}`)}\n` : '') +
    '\n'
  );
}

function render(report: FileReport, maxRepeats: number, paints: Colors): string {
  const repeats = new Map<string, number>();
  let text = '';
  let hidden = 0;
  for (const item of counted(report)) {
    // Standard error has told why.
    if (item.code === NOT_CHECKED) continue;
    const seen = repeats.get(item.message) ?? 0;
    repeats.set(item.message, seen + 1);
    if (maxRepeats > 0 && seen >= maxRepeats) hidden++;
    else text += describe(report, item, paints);
  }
  if (hidden === 0) return text;
  return `${text}${showInvisible(report.name)}: ${hidden.toLocaleString('en')} more like these. --max-repeats 0 shows all.\n\n`;
}

export function textFormat({ color, maxRepeats }: FormatOptions): Format {
  const paints = colors(color);
  return {
    opening: '',
    separator: '',
    render: (report) => render(report, maxRepeats, paints),
    closing(total, complete) {
      const table = summaryByCode(total);
      const paint = complete && exitCodeOf(total) === EXIT.done ? paints.green : paints.bold;
      return `${table && `${table}\n`}${paint(summaryLine(total, complete))}\n`;
    },
  };
}
