import { plural, showInvisible } from '../../../../core/text/quote';
import { colors, EXIT, type Colors } from '../../terminal';
import { counted, isQuiet, NOT_CHECKED, REJECTED, repeatKeyOf, type FileReport, type Item } from '../report';
import { exitCodeOf } from '../tally';
import { codeFrame } from './code-frame';
import type { Format, FormatOptions } from './format';
import { isAllClear, summaryByCode, summaryLine } from './summary';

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

/** Enough to show what they are like. */
const MOST_INVISIBLE = 3;

/** A quiet line for each of the first few that differ, and a count of the rest. */
function renderInvisible(
  { name, lines }: FileReport,
  items: Item[],
  listsAll: boolean,
  { dim }: Colors,
): string {
  if (items.length === 0) return '';
  const firsts = new Map<string, Item>();
  for (const item of items)
    if (firsts.size < MOST_INVISIBLE && !firsts.has(item.message)) firsts.set(item.message, item);
  const listed = listsAll ? items : [...firsts.values()];
  const rows = listed.map(({ start, severity, message, code }) => {
    const { line, column } = lines.at(start);
    return `${name}:${line}:${column}: ${severity}: ${message} (invisible) [${code}]`;
  });
  const rest = items.length - listed.length;
  if (rest > 0)
    rows.push(
      `${name}: ${plural(rest, 'more invisible loss', 'more invisible losses')}. --max-repeats 0 shows all.`,
    );
  return `${rows.map((row) => dim(showInvisible(row))).join('\n')}\n\n`;
}

function renderInFull(report: FileReport, items: Item[], maxRepeats: number, paints: Colors): string {
  const repeats = new Map<string, number>();
  let text = '';
  let hidden = 0;
  for (const item of items) {
    // Standard error has told why.
    if (item.code === NOT_CHECKED) continue;
    const key = repeatKeyOf(item);
    const seen = repeats.get(key) ?? 0;
    repeats.set(key, seen + 1);
    if (maxRepeats > 0 && seen >= maxRepeats && !item.more) hidden++;
    else text += describe(report, item, paints);
  }
  if (hidden === 0) return text;
  return `${text}${showInvisible(report.name)}: ${hidden.toLocaleString('en')} more like these. --max-repeats 0 shows all.\n\n`;
}

function render(report: FileReport, maxRepeats: number, paints: Colors): string {
  const items = counted(report);
  return (
    renderInFull(
      report,
      items.filter((item) => !isQuiet(item)),
      maxRepeats,
      paints,
    ) + renderInvisible(report, items.filter(isQuiet), maxRepeats === 0, paints)
  );
}

export function textFormat({ color, maxRepeats }: FormatOptions): Format {
  const paints = colors(color);
  return {
    opening: '',
    separator: '',
    render: (report) => render(report, maxRepeats, paints),
    closing(total, complete) {
      const table = summaryByCode(total);
      const paint =
        complete && exitCodeOf(total) === EXIT.done && isAllClear(total) ? paints.green : paints.bold;
      return `${table && `${table}\n`}${paint(summaryLine(total))}\n`;
    },
  };
}
