// What `sanitize` writes is read back by the programs that it is for: PostgreSQL, and FileVault's parser.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import fc from 'fast-check';
import { parsePolicy, scan } from '../../server/library';
import { compile, fetchClassPaths, LIGHT_JVM } from '../conformance/maven';
import { cellText, EXPORT_POLICY, FORMULA, HANDLER, OVERSIZE, plainly } from '../properties/export-values';
import { runs } from '../properties/settings';
import { withPostgres, type Sql } from './postgres';

const FILEVAULT = [
  'org.apache.jackrabbit.vault:org.apache.jackrabbit.vault:3.8.2',
  'org.apache.jackrabbit:jackrabbit-spi-commons:2.20.16',
  'org.apache.jackrabbit:oak-jackrabbit-api:1.22.4',
  'commons-io:commons-io:2.16.1',
  'javax.jcr:jcr:2.0',
  'org.slf4j:slf4j-nop:1.7.36',
];

const CLI = join(__dirname, '../../dist/cli.js');
const folder = mkdtempSync(join(tmpdir(), 'antisamy exports '));
const policy = parsePolicy(EXPORT_POLICY);
const read = (name: string) => readFileSync(join(folder, name), 'utf8');

function sanitize(name: string, text: string, flags: string) {
  writeFileSync(join(folder, name), text);
  const words = [CLI, 'sanitize', name, '--write', '--policy', 'policy.xml', ...flags.split(' ')];
  return spawnSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
}

function assertClean(before: string | null, after: string | null, place: string): void {
  const message = `${place}: ${JSON.stringify(before)} came back as ${JSON.stringify(after)}`;
  if (before === null || after === null) assert.equal(after, before, message);
  else assert.equal(plainly(after), plainly(scan(before, policy).cleanHtml), message);
}

interface Page {
  id: number;
  title: string | null;
  body: string | null;
}

const KNOWN = ['"Open', HANDLER, '55"', '<a\ntitle="x">a</a>', '<x>=1+1</x>', '', null, OVERSIZE, '<x>\\N'];
const cell = fc.option(cellText);
const PAGES: Page[] = [
  ...KNOWN.map((body) => ['a', body]),
  ...fc.sample(fc.tuple(cell, cell), runs(1000)),
].map(([title, body], id) => ({ id, title, body }));

/** The file, the options of COPY, and those of `sanitize`. */
const TRIPS = [
  ['pages.tsv', 'FORMAT text, HEADER', '--field body --dialect postgres'],
  ['pages.tsv', 'FORMAT text', '--field column:3 --dialect postgres'],
  ['pages.txt', "FORMAT text, HEADER, DELIMITER '|'", '--field body --dialect postgres'],
  ['pages.csv', 'FORMAT csv, HEADER', '--field body'],
  ['pages.csv', 'FORMAT csv, HEADER, FORCE_QUOTE *', '--field body'],
  ['pages.csv', "FORMAT csv, HEADER, NULL '\\N'", '--field body'],
  ['pages.csv', 'FORMAT csv', '--field column:3'],
  ['pages.tsv', "FORMAT csv, HEADER, DELIMITER E'\\t'", '--field body'],
  ['pages.tsv', 'FORMAT text, HEADER', '--field body'],
];

function tripsThroughPostgres(sql: Sql): void {
  sql(
    'CREATE TABLE pages (id int, title text, body text); CREATE TABLE loaded (LIKE pages); CREATE TABLE seed (hex text)',
  );
  sql('COPY seed FROM STDIN', Buffer.from(JSON.stringify(PAGES)).toString('hex'));
  const seeded = "(SELECT convert_from(decode(hex, 'hex'), 'UTF8')::json FROM seed)";
  sql(`INSERT INTO pages SELECT * FROM json_populate_recordset(NULL::pages, ${seeded})`);
  const [good, bad] = [false, true].map((isBad) => PAGES.filter(({ body }) => (body === OVERSIZE) === isBad));

  for (const [name, form, flags] of TRIPS) {
    const trip = `COPY (${form}) with ${flags}`;
    function load(file: string): Page[] {
      sql('TRUNCATE loaded');
      sql(`COPY loaded FROM STDIN (${form.replace(', FORCE_QUOTE *', '')})`, read(file));
      return JSON.parse(sql('SELECT json_agg(loaded ORDER BY id) FROM loaded'));
    }
    const dump = sql(`COPY (SELECT * FROM pages ORDER BY id) TO STDOUT (${form})`);
    const refused = sanitize(name, dump, flags);
    assert.deepEqual([refused.status, read(name) === dump], [2, true], `${trip}: a bad row must stop it`);
    rmSync(join(folder, 'bad'), { force: true });
    const { status, stderr } = sanitize(name, dump, `${flags} --bad-rows bad`);
    assert.equal(status, 0, `${trip}: ${stderr}`);
    assert.deepEqual(load('bad'), bad, trip);
    const loaded = load(name);
    const others = (pages: Page[]) => pages.map(({ id, title }) => [id, title]);
    assert.deepEqual(others(loaded), others(good), trip);
    for (const [index, { id, body }] of loaded.entries()) {
      const before = good[index].body;
      assertClean(before, body, `${trip}, id ${id}`);
      assert(
        FORMULA.test(before ?? '') || !FORMULA.test(body ?? ''),
        `${trip}, id ${id}: it became a formula`,
      );
    }
    console.log(`ok  ${trip}: ${PAGES.length} rows`);
  }
}

function tripThroughFileVault(): void {
  const [jars] = fetchClassPaths([FILEVAULT]);
  const classPath = [compile([join(__dirname, 'DocView.java')], jars), jars].join(delimiter);
  const java = (files: string[], input?: string) =>
    execFileSync('java', [...LIGHT_JVM, '-cp', classPath, 'DocView', ...files], { input, encoding: 'utf8' })
      .trimEnd()
      .split('\n');
  const encode = (text: string) => Buffer.from(text).toString('base64');
  const decode = (word: string) => Buffer.from(word, 'base64').toString();
  const properties = () =>
    java([join(folder, '.content.xml')]).map((line) => {
      const [path, type, form, ...values] = line.split(',');
      return { path, type, form, values: values.map(decode) };
    });

  const values = fc.sample(
    fc.oneof(cellText, fc.array(cellText, { minLength: 1, maxLength: 3 })),
    runs(1000),
  );
  const lines = values.map((value) =>
    [Array.isArray(value) ? 'list' : 'one', ...[value].flat().map(encode)].join(),
  );
  const nodes = java([], `${lines.join('\n')}\n`).map((word, index) => {
    const text = decode(word).replace(/[&<"'\t\r\n]/g, (each) => `&#${each.charCodeAt(0)};`);
    const quote = index % 2 ? "'" : '"';
    return `<n${index} other="${text}" body=${quote}${index % 3 ? '' : '{String}'}${text}${quote}/>\n`;
  });
  const source = `<?xml version="1.0" encoding="UTF-8"?>\n<jcr:root xmlns:jcr="http://www.jcp.org/jcr/1.0">\n${nodes.join('')}</jcr:root>\n`;
  writeFileSync(join(folder, '.content.xml'), source);
  const before = properties();
  assert.equal(before.length, 2 * values.length);
  const { status, stderr } = sanitize('.content.xml', source, '--field body');
  assert.equal(status, 0, stderr);
  const after = properties();
  const shape = (all: typeof before) =>
    all.map((each) => (each.path.endsWith('/body') ? { ...each, values: each.values.length } : each));
  assert.deepEqual(shape(after), shape(before));
  for (const [index, { path, values }] of before.entries())
    if (path.endsWith('/body'))
      values.forEach((value, at) => assertClean(value, after[index].values[at], path));
  console.log(`ok  FileVault's DocView: ${values.length} properties`);
}

async function main(): Promise<void> {
  try {
    writeFileSync(join(folder, 'policy.xml'), EXPORT_POLICY);
    tripThroughFileVault();
    await withPostgres(tripsThroughPostgres);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

void main();
