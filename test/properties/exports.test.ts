// Whatever becomes of a run, no value under a named field leaves `sanitize` uncleaned, and no other cell changes.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { parsePolicy, scan } from '../../server/library';
import type { Dialect } from '../../server/workspace/configuration/types';
import { folderWith } from '../support/folder';
import { sanitizeExport } from '../support/sanitize-export';
import { cellText, EXPORT_POLICY, FORMULA, OVERSIZE, plainly } from './export-values';
import { runs, TIMEOUT } from './settings';

type Row = [id: string, before: string, body: string | null, after: string];

/** Written and read here as the format's own programs do it, with none of the product's code. */
interface Format {
  file: string;
  write(rows: Row[]): string;
  read(text: string): Row[];
  dialect?: Dialect;
  fields?: string[];
  hasNoRows?: boolean;
}

const HEADER: Row = ['', 'before', 'body', 'after'];

function csv(file: string, delimiter: string, lineEnd: string, dialect?: Dialect): Format {
  const cell = (text: string | null) =>
    text === '' || /["\r\n]|^\\N$/.test(text ?? '') || text?.includes(delimiter)
      ? `"${text!.replaceAll('"', '""')}"`
      : (text ?? '');
  return {
    file,
    dialect,
    write: (rows) =>
      [HEADER, ...rows]
        .map((row) => row.map(cell).join(delimiter) + lineEnd)
        .join('')
        .replace('""', ''),
    read: (text) =>
      parse(text, {
        delimiter,
        record_delimiter: lineEnd,
        from: 2,
        cast: (value, { quoting }) => (value === '' && !quoting ? null : value),
      }) as Row[],
  };
}

function copy(escapes: Record<string, string>, header: Row[], fields?: string[]): Format {
  const cell = (text: string | null) => text?.replace(/[^]/g, (each) => escapes[each] ?? each) ?? '\\N';
  const value = (text: string) =>
    text === '\\N' ? null : text.replace(/\\(.)/g, (_, letter) => JSON.parse(`"\\${letter}"`));
  return {
    file: 'a.tsv',
    dialect: 'postgres',
    fields,
    write: (rows) => [...header, ...rows].map((row) => `${row.map(cell).join('\t')}\n`).join(''),
    read: (text) =>
      text
        .split('\n')
        .slice(header.length, -1)
        .map((line) => line.split('\t').map(value) as Row),
  };
}

/** Each row holds its value in another way. */
const NESTS: [string, (value) => unknown, (held) => string][] = [
  ['body', (value) => value, (held) => held],
  ['Body', (value) => value, (held) => held],
  ['body', (value) => ({ en: value }), (held) => held.en],
  ['BODY', (value) => [[1, { rendered: [value] }]], (held) => held[0][1].rendered[0]],
];

function json(
  file: string,
  write: (objects: unknown[]) => string,
  read: (text: string) => unknown[],
): Format {
  const nest = (id: string) => NESTS[Number(id) % NESTS.length];
  const toRow = (object): Row => [
    object.id,
    object.before,
    nest(object.id)[2](object[nest(object.id)[0]]),
    object.after,
  ];
  return {
    file,
    write: (rows) =>
      write(
        rows.map(([id, before, body, after]) => ({ id, before, [nest(id)[0]]: nest(id)[1](body), after })),
      ),
    read: (text) => read(text).map(toRow),
  };
}

const property = (text: string) =>
  text.replace(/\\|^[[{]/g, '\\$&').replace(/[&<"\t\r\n]/g, (each) => `&#${each.charCodeAt(0)};`);

const DOC_VIEW: Format = {
  file: '.content.xml',
  hasNoRows: true,
  write(rows) {
    const attributes = (row: Row) =>
      row.map((text, at) => (text === null ? '' : ` ${HEADER[at] || 'id'}="${property(text)}"`));
    return `<jcr:root>${rows.map((row) => `\n<a${attributes(row).join('')}/>`).join('')}</jcr:root>`;
  },
  read(text) {
    const rows: Row[] = [];
    const parser = new SaxesParser();
    parser.on('opentag', ({ attributes }) => {
      expect(attributes.body ?? '').not.toMatch(/^[[{]/);
      rows.push(HEADER.map((name) => attributes[name || 'id']?.replace(/\\([^])/g, '$1') ?? null) as Row);
    });
    parser.write(text).close();
    return rows.slice(1);
  },
};

const MYSQL = { '\\': '\\\\', '\t': '\\t', '\n': '\\n' };
const POSTGRES = { ...MYSQL, '\r': '\\r' };

const FORMATS: Record<string, Format> = {
  'CSV with commas': csv('a.csv', ',', '\n'),
  'CSV with semicolons': csv('a.csv', ';', '\r\n'),
  'CSV with bars': csv('a.csv', '|', '\n', 'excel'),
  "a spreadsheet's TSV": csv('a.tsv', '\t', '\r\n', 'excel'),
  COPY: copy(POSTGRES, [HEADER]),
  'COPY without a header': copy(POSTGRES, [], ['column:3']),
  'mysql -B': copy(MYSQL, [HEADER]),
  JSON: json('a.json', (objects) => JSON.stringify(objects, null, 1), JSON.parse),
  "phpMyAdmin's JSON": json(
    'a.json',
    (data) => JSON.stringify([{ type: 'header' }, { type: 'database' }, { type: 'table', data }]),
    (text) => JSON.parse(text)[2]?.data ?? JSON.parse(text),
  ),
  'JSON Lines': json(
    'a.jsonl',
    (objects) => objects.map((object) => `${JSON.stringify(object)}\n`).join(''),
    (text) =>
      text
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
  ),
  DocView: DOC_VIEW,
};

const body = fc.oneof({ arbitrary: cellText, weight: 10 }, fc.constant(null), fc.constant(OVERSIZE));
const other = fc.oneof(cellText, fc.constant('plain'));
const run = fc.record({
  rows: fc
    .array(fc.tuple(other, body, other), { minLength: 1, maxLength: 5 })
    .map((rows) => rows.map((row, id): Row => [String(id), ...row])),
  write: fc.boolean(),
  moves: fc.boolean(),
  namesDialect: fc.boolean(),
});

test.each(Object.keys(FORMATS))(
  '%s leaves sanitize clean or not at all',
  { timeout: TIMEOUT },
  async (name) => {
    const format = FORMATS[name];
    const { file, fields } = format;
    const policy = parsePolicy(EXPORT_POLICY);
    const folder = folderWith({
      '.antisamy.json': '{ "policy": "policy.xml" }',
      'policy.xml': EXPORT_POLICY,
    });
    let cleaned = 0;
    await fc.assert(
      fc.asyncProperty(run, async ({ rows, write, moves, namesDialect }) => {
        const source = format.write(rows);
        folder.write(file, source);
        rmSync(folder.path('bad'), { force: true });
        const dialect = namesDialect ? format.dialect : undefined;
        const isUnnamed = dialect !== format.dialect;
        const badRows = moves && !format.hasNoRows ? 'bad' : undefined;
        const { error, stdout, stderr } = await sanitizeExport(folder, file, {
          fields,
          dialect,
          write,
          badRows,
        });
        const bad = rows.filter((row) => row[2] === OVERSIZE);
        if (error !== undefined) {
          expect([stdout, folder.text(file), readdirSync(folder.root).length]).toEqual(['', source, 3]);
          if (isUnnamed && error.includes('--dialect')) return;
          expect([badRows, stderr.match(/cannot be cleaned/g)?.length], error).toEqual([
            undefined,
            bad.length,
          ]);
          return;
        }
        expect(existsSync(folder.path('bad')) ? format.read(folder.text('bad')) : []).toEqual(bad);
        expect(write ? stdout : folder.text(file)).toBe(write ? '' : source);
        const kept = rows.filter((row) => !bad.includes(row));
        const result = format.read(write ? folder.text(file) : stdout);
        expect(result.map((row) => row.with(2, ''))).toEqual(kept.map((row) => row.with(2, '')));
        for (const [index, [, , before]] of kept.entries()) {
          const after = result[index][2];
          if (before === null || after === null) expect(after).toBe(before);
          // Text with no tag may keep a quote that the other dialect would respell.
          else if (!isUnnamed || before.includes('<') || after !== before) {
            expect(plainly(after)).toBe(plainly(scan(before, policy).cleanHtml));
            if (/[ct]sv$/.test(file) && !FORMULA.test(before)) expect(after).not.toMatch(FORMULA);
            if (after !== before) cleaned++;
          }
        }
      }),
      runs(25),
    );
    expect(cleaned).toBeGreaterThan(0);
  },
);
