import { showInvisible } from '../../../../core/text/quote';
import { NOT_CHECKED, type FileReport, type Item } from '../report';
import type { Format } from './format';

/** `JSON.stringify` leaves some control characters as they are, and JSON is often read in a terminal. */
export function toJson(value: unknown): string {
  return showInvisible(JSON.stringify(value));
}

export function jsonFinding(
  { lines, locateRule }: Pick<FileReport, 'lines' | 'locateRule'>,
  item: Item,
): object {
  const { code, severity, message, start, end, effect, visible, hole, more, closes, row, field } = item;
  const { line, column } = lines.at(start);
  const { line: endLine, column: endColumn } = lines.at(end);
  const rule = item.rule && locateRule?.(item.rule);
  return {
    code,
    severity,
    message,
    start,
    end,
    line,
    column,
    endLine,
    endColumn,
    effect,
    visible,
    hole,
    more,
    closes,
    rule,
    row,
    field,
  };
}

/** Programs tell by this first finding that a file gets no output. */
function refusalOfSize({ oversize }: FileReport): Item[] {
  if (!oversize) return [];
  return [{ code: NOT_CHECKED, severity: 'error', message: `Not checked. ${oversize}`, start: 0, end: 0 }];
}

/** Every file is listed, one to a line, with all its findings. */
export function jsonFormat(): Format {
  return {
    opening: '[',
    separator: ',',
    render(report) {
      const { name: file, refusal, approximation } = report;
      const items = [...refusalOfSize(report), ...report.items];
      return `\n${toJson({ file, refusal, approximation, findings: items.map((item) => jsonFinding(report, item)) })}`;
    },
    closing: () => '\n]\n',
  };
}
