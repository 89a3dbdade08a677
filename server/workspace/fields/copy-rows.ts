// The text form of PostgreSQL's COPY, which MySQL writes too: a backslash escapes, and a quote means nothing.
import type { Cell, Row } from './csv-rows';
import { unescape } from './mapping';
import type { HtmlValue, Spelling } from './value';

export const NULL = '\\N';
const END_OF_DATA = '\\.';
const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const LETTERS = Object.fromEntries(Object.entries(CONTROLS).map(([letter, control]) => [control, letter]));
const ESCAPE = /(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2})){1,999}|\\[^]/g;

function decode(escape: string): string {
  if (!/^\\(?:[0-7]|x.)/.test(escape)) return CONTROLS[escape.charAt(1)] ?? escape.charAt(1);
  const numbers = escape.split('\\').slice(1);
  return Buffer.from(
    numbers.map((each) => Number(each.startsWith('x') ? `0${each}` : `0o${each}`)),
  ).toString();
}

/** Whether it has a backslash that no dump has: the databases differ on those, or the file is of another dialect. */
export function hasOddEscape(written: string, separator: string): boolean {
  return [...written.matchAll(/\\(0[0-7]|[^]|$)/g)].some(
    ([, escaped = '']) => escaped !== separator && !/^[\\bfnrtv0\t\n]$/.test(escaped),
  );
}

export function copyValue(
  written: HtmlValue['written'],
  separator: string,
): Pick<HtmlValue, 'html' | 'spelling'> {
  const spelling: Spelling = {
    escape: (text) =>
      text.replace(
        separator === '|' ? /[\\\t\n\r|]/g : /[\\\t\n\r]/g,
        (each) => `\\${LETTERS[each] ?? each}`,
      ),
    isCell: true,
    isAmbiguous: hasOddEscape(written.text, separator),
  };
  return { html: unescape(written, ESCAPE, decode), spelling };
}

/** With `hasMore`, a last row that has no line end yet is left out. `mysql -B` does not escape a CR in a cell. */
export function copyRowsOf(text: string, separator: string, lineEnd: '\n' | '\r', hasMore: boolean): Row[] {
  const rows: Row[] = [];
  let cells: Cell[] = [];
  let start = 0;
  let from = 0;
  function endCell(at: number, next: number): void {
    cells.push({ written: text.slice(from, at), start: from, isQuoted: false });
    from = next;
  }
  function endRow(): void {
    const isEnd = cells.length === 1 && cells[0]?.written === END_OF_DATA;
    rows.push({ start, end: from, cells: isEnd ? [] : cells });
    [cells, start] = [[], from];
  }
  for (const { 0: token, index } of text.matchAll(/\\[^]|\r\n|[\t|\r\n]/g)) {
    const endsRow = token === lineEnd || token === '\r\n';
    if (endsRow || token === separator) endCell(index, index + token.length);
    if (endsRow) endRow();
  }
  if (!hasMore && start < text.length) {
    endCell(text.length, text.length);
    endRow();
  }
  return rows;
}
