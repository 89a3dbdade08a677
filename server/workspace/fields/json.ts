// Fields of JSON and JSON Lines. A name such as `content.body` matches any stretch of a path of keys, through any lists.
import { printParseErrorCode, visit, type JSONPath, type JSONVisitor } from 'jsonc-parser';
import { FileError } from '../files/file-error';
import { Lines } from '../files/lines';
import { textAt, unescape } from './mapping';
import { absentFields, folded, MOST_LISTED, TAG } from './names';
import { faultOf, type Fault, type HtmlValue, type Place, type Rows, type Spelling } from './value';

const SPELLING: Spelling = { escape: (text) => JSON.stringify(text).slice(1, -1) };
const ESCAPE = /\\(?:u[\da-f]{4}|.)/gi;
const decode = (escape: string): string => JSON.parse(`"${escape}"`) as string;
const MARKUP_IN_KEY = 'A key under it holds markup, and only values are cleaned.';

interface Leaf {
  readonly keys: readonly string[];
  readonly row: number | undefined;
  /** Between the quotes. Absent for what is no string. */
  readonly written?: HtmlValue['written'] | undefined;
  /** It is no value, but a key that holds markup. */
  readonly isKey?: boolean;
}

interface Mistake {
  readonly cause: string;
  readonly offset: number;
}

/** Notes the leaves of one JSON text that stands at `start`, and where its rows are. */
class Outline {
  readonly leaves: Leaf[] = [];
  readonly places: Place[] = [];
  mistake: Mistake | undefined;
  /** phpMyAdmin lists a header and then tables, each with its rows under `data`. */
  private hasHeader = false;
  private table: number | undefined;
  private readonly open: { start: number; isRow: boolean }[] = [];

  constructor(
    private readonly text: string,
    private readonly start: number,
  ) {
    const begin: JSONVisitor['onObjectBegin'] = (offset, _length, _line, _column, pathOf) => {
      const path = pathOf();
      this.open.push({ start: start + offset, isRow: this.rowStep(path) === path.length - 1 });
    };
    const end = (offset: number): void => this.close(start + offset + 1);
    const visitor: JSONVisitor = {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (key, offset, length, _line, _column, pathOf) => {
        if (key.includes('<')) this.leaves.push({ ...this.leafAt(pathOf(), offset, length), isKey: true });
      },
      onLiteralValue: (value, offset, length, _line, _column, pathOf) =>
        this.addValue(value, pathOf(), offset, length),
      onError: (code, offset) => {
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        this.mistake ??= { cause: cause.toLowerCase(), offset };
      },
    };
    try {
      visit(text, visitor, { allowTrailingComma: true, allowEmptyContent: true });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.mistake = { cause: 'it is nested too deeply', offset: 0 };
    }
  }

  /** Which step of the path counts rows. */
  private rowStep(path: JSONPath): number | undefined {
    if (path[0] === this.table && path[1] === 'data' && typeof path[2] === 'number') return 2;
    const step = path.findIndex((each) => typeof each === 'number');
    return step < 0 ? undefined : step;
  }

  private leafAt(path: JSONPath, offset: number, length: number): Leaf {
    const { text, start } = this;
    const step = this.rowStep(path);
    return {
      keys: path.filter((each) => typeof each === 'string'),
      row: step === undefined ? undefined : Number(path[step]) + 1,
      written:
        text[offset] === '"'
          ? textAt(text.slice(offset + 1, offset + length - 1), start + offset + 1)
          : undefined,
    };
  }

  private addValue(value: unknown, path: JSONPath, offset: number, length: number): void {
    const [index, key] = path;
    const type = key === 'type' && path.length === 2 ? value : undefined;
    if (type === 'header' && index === 0) this.hasHeader = true;
    if (type === 'table' && this.hasHeader) this.table = Number(index);
    this.leaves.push(this.leafAt(path, offset, length));
    if (this.rowStep(path) !== path.length - 1) return;
    const start = this.start + offset;
    this.places.push({ start, end: start + length, list: this.open.at(-1)?.start, isFixed: true });
  }

  private close(end: number): void {
    const { start = 0, isRow = false } = this.open.pop() ?? {};
    const holdsRows = (this.places.at(-1)?.start ?? -1) > start;
    if (isRow && !holdsRows) this.places.push({ start, end, list: this.open.at(-1)?.start });
  }
}

const dotted = (keys: readonly string[]): string => `.${keys.map(folded).join('.')}.`;

/** Picks every string under the named fields, and remembers which it has met. */
class Picker {
  readonly absent: Set<string>;
  private readonly present = new Set<string>();
  private readonly paths: readonly (readonly [name: string, path: string])[];

  constructor(fields: readonly string[]) {
    this.absent = new Set(fields);
    this.paths = fields.map((name) => [name, dotted([name])]);
  }

  /** Letter case never counts: rows differ in it, and many programs read `Body` as `body`. */
  pick(leaves: readonly Leaf[], line?: number): (HtmlValue | Fault)[] {
    return leaves.flatMap(({ keys, row, written, isKey }) => {
      const path = dotted(keys);
      const matches = this.paths.filter(([, named]) => path.includes(named));
      for (const [name] of matches) this.absent.delete(name);
      if (this.absent.size > 0 && this.present.size <= MOST_LISTED) this.present.add(keys.join('.'));
      if (!written || matches.length === 0) return [];
      const html = unescape(written, ESCAPE, decode);
      const value = { row: line ?? row, field: keys.join('.'), written, html, spelling: SPELLING };
      return isKey ? faultOf(value, MARKUP_IN_KEY) : value;
    });
  }

  /** An export with no rows lacks nothing. */
  refuseAbsent(file: string): void {
    if (this.absent.size > 0 && this.present.size > 0)
      throw absentFields(file, [...this.absent], [...this.present].filter(Boolean));
  }
}

export function readJson(file: string, text: string, fields: readonly string[]): Rows {
  const { leaves, places, mistake } = new Outline(text, 0);
  if (mistake) {
    const { line, column } = new Lines(text).at(mistake.offset);
    throw new FileError(file, `it is not valid JSON at line ${line}, column ${column}: ${mistake.cause}`);
  }
  const picker = new Picker(fields);
  const entries = picker.pick(leaves);
  picker.refuseAbsent(file);
  return { text, start: 0, entries, places, frame: { before: '[\n', between: ',\n', after: '\n]\n' } };
}

/** The paths of keys, in one JSON text, under which stands a tag. */
export function keysWithMarkup(text: string): string[] {
  const { leaves, mistake } = new Outline(text, 0);
  return (mistake ? [] : leaves)
    .filter(({ written, isKey }) => written && !isKey && TAG.test(unescape(written, ESCAPE, decode).text))
    .map(({ keys }) => keys.join('.'));
}

function* readLines(blocks: Iterable<string>, picker: Picker): Generator<Rows> {
  let start = 0;
  let row = 0;
  for (const text of blocks) {
    const entries: (HtmlValue | Fault)[] = [];
    const places: Place[] = [];
    for (const { 0: ended, index } of text.matchAll(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)) {
      row++;
      const [line, at] = [ended.trimEnd(), start + index];
      const { leaves, mistake } = new Outline(line, at);
      places.push({ start: at, end: at + ended.length });
      if (mistake) {
        const reason = `It is not valid JSON at column ${mistake.offset + 1}: ${mistake.cause}.`;
        entries.push({ row, start: at, end: at + line.length, reason });
      } else for (const value of picker.pick(leaves, row)) entries.push(value);
    }
    yield { text, start, entries, places };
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
  return first !== undefined && !new Outline(first, 0).mistake;
}
