// Renders the reports of a file's values as the report of one file, without keeping them.
import { showInvisible } from '../../../core/text/quote';
import { withAddress } from '../../workspace/fields/value';
import { createFormat } from '../check/formats';
import type { FormatOptions } from '../check/formats/format';
import { jsonFinding, toJson } from '../check/formats/json';
import { counted, repeatKeyOf, type FileReport, type Item } from '../check/report';

export interface FileWriter {
  readonly opening: string;
  add(report: FileReport): string;
  close(): string;
}

/** Messages quote the content, so an export can have as many as it has rows. */
const MOST_REMEMBERED = 20_000;

function jsonWriter(name: string): FileWriter {
  let separator = '';
  let whole: Pick<FileReport, 'refusal' | 'approximation'> = {};
  return {
    opening: `\n{"file":${toJson(name)},"findings":[`,
    add(report) {
      const refusal = whole.refusal === 'throws' ? whole.refusal : (report.refusal ?? whole.refusal);
      whole = { refusal, approximation: report.approximation ?? whole.approximation };
      let text = '';
      for (const item of report.items) {
        text += separator + toJson(jsonFinding(report, withAddress(item)));
        separator = ',';
      }
      return text;
    },
    close: () =>
      `]${toJson(whole)
        .replace(/^\{(?=")/, ',')
        .replace('{}', '}')}`,
  };
}

export function createFileWriter(name: string, options: FormatOptions): FileWriter {
  if (options.format === 'json') return jsonWriter(name);
  const format = createFormat({ ...options, maxRepeats: 0 });
  const most = options.format === 'text' ? options.maxRepeats : 0;
  const repeats = new Map<string, number>();
  let hidden = 0;
  let separator = '';
  function isShown(item: Item): boolean {
    const key = repeatKeyOf(item);
    const seen = repeats.get(key) ?? 0;
    if (seen >= most) hidden++;
    else if (seen > 0 || repeats.size < MOST_REMEMBERED) repeats.set(key, seen + 1);
    return seen < most;
  }
  return {
    opening: '',
    add(report) {
      const items = (most > 0 ? counted(report).filter(isShown) : report.items).map(withAddress);
      const text = items.length > 0 ? format.render({ ...report, items }) : '';
      if (text === '') return text;
      const before = separator;
      separator = format.separator;
      return before + text;
    },
    close: () =>
      hidden === 0
        ? ''
        : `${showInvisible(name)}: ${hidden.toLocaleString('en')} more like these. --max-repeats 0 shows all.\n\n`,
  };
}
