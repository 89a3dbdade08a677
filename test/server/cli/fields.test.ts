import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { antisamy, POLICY, project } from './run';

const DIRTY = '<p onclick="a">é</p>';
const csv = (html: string) => `id,body\r\n1,<b>x</b>\r\n2,"${html.replaceAll('"', '""')}"\r\n`;
const vault = (html: string) =>
  `<jcr:root>\n  <a text="${html.replaceAll('<', '&lt;').replaceAll('"', '&quot;')}" textIsRich="true"/>\n</jcr:root>\n`;
const HOSTS = [
  ['a.csv', csv, 3, 'body', 'onclick=""a""'],
  [
    'a.json',
    (html) => `[ {"body":"\\u00e9"},\n {"body":${JSON.stringify(html)}, "n":1.0} ]`,
    2,
    'body',
    'onclick=\\"a\\"',
  ],
  ['a.jsonl', (html) => `{"body":"x"}\n\n${JSON.stringify({ body: html })}`, 3, 'body', 'onclick=\\"a\\"'],
  ['.content.xml', vault, undefined, 'a/text', 'onclick=&quot;a&quot;'],
] as const;

test.each(HOSTS)('%s is checked, sanitized and fixed in place', async (name, around, row, field, marked) => {
  const folder = project({ [name]: around(DIRTY) });
  const checked = await antisamy(folder, `check ${name} --field body -f json`);
  const [{ findings }] = JSON.parse(checked.stdout);
  expect([checked.status, findings.length, findings[0].row, findings[0].field]).toEqual([1, 1, row, field]);
  expect(around(DIRTY).slice(findings[0].start, findings[0].end)).toBe(marked);
  expect((await antisamy(folder, `sanitize ${name} --field body`)).stdout).toBe(around('<p>é</p>'));
  expect((await antisamy(folder, `check ${name} --field body --fix`)).stdout).toContain(
    'Took 1 loss out of 1 file',
  );
  expect(folder.text(name)).toBe(around('<p>é</p>'));
});

test('a long export is one entry of a report, with offsets and lines in the file', async () => {
  const text = `id,body\n${'1,"<b>é\n😀</b>"\n'.repeat(4000)}2,<i>x</i>\n`.replace('\n', '\n0,<i>x</i>\n');
  const folder = project({ 'a.csv': `\ufeff${text}`, 'b.html': DIRTY });
  const run = async (format) =>
    JSON.parse((await antisamy(folder, `check a.csv b.html --field body -f ${format}`)).stdout);
  const [report, sarif] = await Promise.all([run('json'), run('sarif')]);
  expect(report.map(({ file }) => file)).toEqual(['b.html', 'a.csv']);
  expect(report[1].findings[2]).toMatchObject({
    row: 4003,
    line: 8003,
    column: 3,
    start: text.lastIndexOf('<i>'),
  });
  expect(sarif.runs[0].results.map(({ message }) => message.text.slice(0, 12))).toEqual([
    expect.any(String),
    'In row 2, fi',
    'In row 4003,',
  ]);
});

test('a bad row is named, the rest is checked, and nothing is written', async () => {
  const folder = project({ 'a.jsonl': '{"body":"<i>a\n{"body":"<i>b</i>"}\n' });
  const checked = await antisamy(folder, 'check a.jsonl --field body');
  expect(checked).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a.jsonl:1: row 1 is not checked.'),
  });
  expect(checked.stdout).toMatch(
    /a\.jsonl:2:10: .*In row 2, field "body": [^]*1 row or value was not checked/,
  );
  expect((await antisamy(folder, 'sanitize a.jsonl --field body --write')).status).toBe(2);
  expect(folder.text('a.jsonl')).toBe('{"body":"<i>a\n{"body":"<i>b</i>"}\n');
});

test('an absent field is refused before anything is printed', async () => {
  const folder = project();
  expect(await antisamy(folder, 'sanitize --field text', { input: '{"id":1}\n{"body":"<i>"}\n' })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('it has no field "text". Its fields are "id" and "body".'),
  });
});

test('a file keeps its encoding, and one that is not UTF-8 needs a name for it', async () => {
  const wide = (html) => Buffer.from(`\ufeff${csv(html)}`, 'utf16le');
  const legacy = (html) => Buffer.from(csv(html), 'latin1');
  const folder = project({ 'wide.csv': wide(DIRTY), 'legacy.csv': legacy(DIRTY) });
  const { status, stderr } = await antisamy(folder, 'check wide.csv legacy.csv --field body --fix');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/legacy\.csv:3: .*not UTF-8.*--encoding/)]);
  expect([folder.bytes('wide.csv'), folder.bytes('legacy.csv')]).toEqual([wide('<p>é</p>'), legacy(DIRTY)]);
  await antisamy(folder, 'sanitize legacy.csv --field body --write --encoding windows-1252');
  expect(folder.bytes('legacy.csv')).toEqual(legacy('<p>é</p>'));
  expect(readdirSync(folder.root).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test.each([
  [{}, []],
  [{ mode: 'sling' }, ['.content.xml']],
  [{ fields: ['body'] }, ['a.csv', 'b.csv']],
  [{ overrides: [{ files: ['b.*'], fields: ['body'] }] }, ['b.csv']],
  [{ fields: ['body'], overrides: [{ files: ['b.*'], fields: [] }] }, ['a.csv']],
])('a folder under %j yields %j', async (keys, expected) => {
  const folder = project({
    '.antisamy.json': JSON.stringify({ policy: 'policy.xml', ...keys }),
    '.content.xml': vault(DIRTY),
    'a.csv': csv(DIRTY),
    'b.csv': csv(DIRTY),
    'package.json': '{ "name": "site" }',
  });
  const report = JSON.parse((await antisamy(folder, 'check -f json')).stdout);
  expect(report.map(({ file }) => file)).toEqual(['policy.xml', ...expected]);
});

test('diff and upgrade name the row', async () => {
  const folder = project({
    'a.csv': csv('<p>a<b></b><!-- c --></p>'),
    'new.xml': POLICY.replace('name="p"', 'name="q"'),
  });
  const { stdout } = await antisamy(folder, 'diff policy.xml new.xml a.csv --field body');
  expect(stdout).toMatch(/a\.csv:3:4: newly lost: In row 3, field "body": [^]*Compared 2 documents/);
  const upgraded = await antisamy(folder, 'upgrade sling a.csv --field body -m java-dom');
  expect(upgraded.stdout).toMatch(/a\.csv:3:\d+ {2}row 3, field "body"/);
});
