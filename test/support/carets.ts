// Fixtures with a line of carets and a code under each expected range.
import { expect } from 'vitest';

interface Mark {
  start: number;
  end: number;
  code: string;
}

/** Removes the fixture's outer blank lines and common indentation. */
export function dedent(fixture: string): string {
  const lines = fixture.replace(/^\n|\n *$/g, '').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

function parseCarets(fixture: string): { text: string; marks: Mark[] } {
  const lines: string[] = [];
  const marks: Mark[] = [];
  let lineStart = 0;
  let nextLineStart = 0;
  for (const line of dedent(fixture).split('\n')) {
    const [, indent, carets, code] = /^( *)(\^+) (\S+)$/.exec(line) ?? [];
    if (carets) {
      const start = lineStart + indent.length;
      marks.push({ start, end: start + carets.length, code });
    } else {
      lines.push(line);
      lineStart = nextLineStart;
      nextLineStart += line.length + 1;
    }
  }
  return { text: lines.join('\n'), marks };
}

/** Expects `find` to give exactly the marks drawn in the fixture. */
export function expectMarks(fixture: string, find: (text: string) => readonly Mark[]) {
  const { text, marks } = parseCarets(fixture);
  const describe = (list: readonly Mark[]) =>
    list
      .toSorted((a, b) => a.start - b.start || a.end - b.end || a.code.localeCompare(b.code))
      .map(({ start, end, code }) => `${code} ${start}-${end} ${text.slice(start, end)}`);
  expect(describe(find(text))).toEqual(describe(marks));
}
