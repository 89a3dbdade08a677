// Fields of JSON and JSON Lines. A name such as `content.body` matches the end of a path of keys, through any lists.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { FileError } from '../file-error';
import { Lines } from '../lines';
import { textAt, unescape } from './mapping';
import { absentFields, folded, MOST_LISTED } from './names';
import type { Fault, HtmlValue, Rows, Spelling } from './value';

const SPELLING: Spelling = { escape: (text) => JSON.stringify(text).slice(1, -1) };
const ESCAPE = /\\(?:u[\da-f]{4}|.)/gi;
const decode = (escape: string): string => JSON.parse(`"${escape}"`) as string;

interface Leaf {
  readonly field: string;
  readonly row: number | undefined;
  /** Between the quotes. Absent for what is no string. */
  readonly written?: HtmlValue['written'];
}

/** The leaves of one JSON text that stands at `start`, or its first mistake. */
function leavesOf(text: string, start: number): Leaf[] | { cause: string; offset: number } {
  const leaves: Leaf[] = [];
  let mistake: { cause: string; offset: number } | undefined;
  try {
    visit(
      text,
      {
        onLiteralValue(value: unknown, offset, length, _line, _column, pathOf) {
          const path = pathOf();
          const index = path.find((step) => typeof step === 'number');
          const isText = typeof value === 'string';
          leaves.push({
            field: path.filter((step) => typeof step === 'string').join('.'),
            row: index === undefined ? undefined : index + 1,
            written: isText
              ? textAt(text.slice(offset + 1, offset + length - 1), start + offset + 1)
              : undefined,
          });
        },
        onError(code, offset) {
          mistake ??= {
            cause: printParseErrorCode(code)
              .replace(/\B[A-Z]/g, ' $&')
              .toLowerCase(),
            offset,
          };
        },
      },
      { allowTrailingComma: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { cause: 'it is nested too deeply', offset: 0 };
  }
  return mistake ?? leaves;
}

const endsPath = (path: string, name: string): boolean => path === name || path.endsWith(`.${name}`);

/** Picks the named fields, and remembers which it has met. */
class Picker {
  readonly absent: Set<string>;
  private readonly present = new Set<string>();

  constructor(private readonly fields: readonly string[]) {
    this.absent = new Set(fields);
  }

  /** Letter case counts only where a key is spelled just as the user's name. */
  pick(leaves: readonly Leaf[], line?: number): HtmlValue[] {
    const picked = new Set<Leaf>();
    for (const name of this.fields) {
      let matches = leaves.filter(({ field }) => endsPath(field, name));
      if (matches.length === 0) matches = leaves.filter(({ field }) => endsPath(folded(field), folded(name)));
      for (const leaf of matches) picked.add(leaf);
      if (matches.length > 0) this.absent.delete(name);
    }
    return leaves.flatMap((leaf) => {
      const { field, row, written } = leaf;
      if (this.absent.size > 0 && this.present.size <= MOST_LISTED) this.present.add(field);
      if (!written || !picked.has(leaf)) return [];
      return {
        row: line ?? row,
        field,
        written,
        html: unescape(written, ESCAPE, decode),
        spelling: SPELLING,
      };
    });
  }

  /** An export with no rows lacks nothing. */
  refuseAbsent(file: string): void {
    if (this.absent.size > 0 && this.present.size > 0)
      throw absentFields(file, [...this.absent], [...this.present].filter(Boolean));
  }
}

export function readJson(file: string, text: string, fields: readonly string[]): Rows {
  const leaves = leavesOf(text, 0);
  if ('cause' in leaves) {
    const { line, column } = new Lines(text).at(leaves.offset);
    throw new FileError(file, `it is not valid JSON at line ${line}, column ${column}: ${leaves.cause}`);
  }
  const picker = new Picker(fields);
  const entries = picker.pick(leaves);
  picker.refuseAbsent(file);
  return { text, start: 0, entries };
}

function* readLines(blocks: Iterable<string>, picker: Picker): Generator<Rows> {
  let start = 0;
  let row = 0;
  for (const text of blocks) {
    const entries: (HtmlValue | Fault)[] = [];
    for (const { 0: ended, index } of text.matchAll(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)) {
      row++;
      const [line, at] = [ended.trimEnd(), start + index];
      const leaves = leavesOf(line, at);
      if ('cause' in leaves) {
        const reason = `It is not valid JSON at column ${leaves.offset + 1}: ${leaves.cause}.`;
        entries.push({ row, start: at, end: at + line.length, reason });
      } else for (const value of picker.pick(leaves, row)) entries.push(value);
    }
    yield { text, start, entries };
    start += text.length;
  }
}

/** Looks ahead until it has met every field, so that a misspelt one is refused before any row is given. */
export function readJsonLines(
  file: string,
  blocks: () => Iterable<string>,
  fields: readonly string[],
): Generator<Rows> {
  const picker = new Picker(fields);
  const ahead = readLines(blocks(), picker);
  while (picker.absent.size > 0 && !ahead.next().done);
  ahead.return(undefined);
  picker.refuseAbsent(file);
  return readLines(blocks(), picker);
}

/** Some databases give JSON Lines the ending `.json`. */
export function startsAsJsonLines(head: string): boolean {
  const first = /^\s*([[{].*[}\]])[ \t]*[\r\n]\s*\S/.exec(head)?.[1];
  return first !== undefined && !('cause' in leavesOf(first, 0));
}
