import { chmodSync, existsSync, readdirSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cleanFields } from '../../../server/lsp/sanitize/fields';
import { checkContentText, type CheckedContent } from '../../../server/workspace/fields/check-fields';
import { entriesOf, fieldsWithMarkup } from '../../../server/workspace/fields/formats';
import { Workspace } from '../../../server/workspace/workspace';
import { attributeRule, policyXml, tagRules } from '../../support/policies';
import { sanitizeExport, type ExportOptions } from '../../support/sanitize-export';
import { antisamy, project } from './run';

const X = '<img src=x onerror=go()>';
const PADDED = X + 'a'.repeat(5000);
const POSTGRES = { dialect: 'postgres' } as const;
const EXCEL = { dialect: 'excel' } as const;

async function cleaned(name: string, text: string, options?: ExportOptions) {
  const { error, stdout } = await sanitizeExport(project({ [name]: text }), name, options);
  if (error !== undefined) expect(stdout).toBe('');
  return error ?? stdout;
}

describe('a tab-separated file', () => {
  const OPEN = `id\tbody\n1\t"Open\n2\t${X}\n3\t55"\n`;

  test.each<[string, string, string, ExportOptions?]>([
    ['is read in the named dialect', OPEN, 'id\tbody\n1\t&quot;Open\n2\t\n3\t55&quot;\n', POSTGRES],
    [
      'shows backslashes by a bare quote',
      'id\tbody\n1\t<a\\nhref="/a" x>\\\\</a>\n',
      'id\tbody\n1\t<a href="/a">\\\\</a>\n',
    ],
    [
      'shows them by NULL',
      'id\tbody\n1\t\\N\n2\t<a\\nhref=/a>b</a>\n\\.\n',
      'id\tbody\n1\t\\N\n2\t<a href="/a">b</a>\n\\.\n',
    ],
    ["shows them by mysql's bare CR", 'id\tbody\n1\ta\r\\n<i>b\n', 'id\tbody\n1\ta\\r\\nb\n'],
    ['shows quotes by a cell of two lines', 'id\tbody\n1\t"a\\n\n<i>b"\n', 'id\tbody\n1\t"a\\n\nb"\n'],
    ['shows them by a quoted header', `"id"\t"body"\n1\t${X}\n`, '"id"\t"body"\n1\t""\n'],
    [
      'shows them by an attribute',
      'id\tbody\n1\t"<a href=""/a"" x>b</a>"\n',
      'id\tbody\n1\t"<a href=""/a"">b</a>"\n',
    ],
    ['shows nothing by a line of spaces', 'id\tbody\n \n1\t<b\\nx="">a\n', 'id\tbody\n \n1\t<b>a</b>\n'],
    ['need not show what does not matter', 'id\tbody\n"1"\t<i>a\n2\tC:\\b\n', 'id\tbody\n"1"\ta\n2\tC:\\b\n'],
    ['may spell a tag in numbers', 'id\tbody\n1\t\\x3ci\\076\\303\\251\n', 'id\tbody\n1\té\n', POSTGRES],
    ['loses escapes on which databases differ', 'id\tbody\n1\ta\\060\n', 'id\tbody\n1\ta0\n', POSTGRES],
    ['may come from INTO OUTFILE', 'id\tbody\n1\ta\\\n\\\t<i>b\n', 'id\tbody\n1\ta\\n\\tb\n', POSTGRES],
    [
      'may have no header',
      '1\tbody\t<i>a\n2\t<i>\t<i>b\n',
      '1\tbody\ta\n2\t<i>\tb\n',
      { fields: ['column:3'] },
    ],
  ])('%s', async (_, text, expected, options) => {
    expect(await cleaned('a.tsv', text, options)).toBe(expected);
  });

  test.each([
    ['where a row ends', OPEN],
    ['where a row ends, in another column', `title\tbody\n"Open\ta\nb\t${X}\n55"\tc\n`],
    ['what a cell holds', 'id\tbody\n1\t<a\\nhref=/a>b</a>\n'],
    ['whether a handler is one', 'id\tbody\n1\t"<a href=""/a onclick=go() "">b</a>"\n'],
    ['how to write a quote', 'id\tbody\n1\t<a href=/a>b</a>\n'],
    ['how to write an empty cell', `id\tbody\n1\t${X}\n`],
  ])('is refused if it does not show %s', async (_, text) => {
    expect(await cleaned('a.tsv', text)).toContain('--dialect');
  });

  test('the key applies to the files that it can, and the flag to no other', async () => {
    const folder = project({
      '.antisamy.json': '{ "policy": "policy.xml", "dialect": "postgres" }',
      'a.tsv': `id\tbody\n1\t${X}\n`,
      'a.csv': `id,body\n1,${X}\n`,
    });
    expect((await sanitizeExport(folder, 'a.tsv')).stdout).toBe('id\tbody\n1\t\n');
    expect((await sanitizeExport(folder, 'a.tsv', EXCEL)).stdout).toBe('id\tbody\n1\t""\n');
    expect((await sanitizeExport(folder, 'a.csv')).stdout).toBe('id,body\n1,""\n');
    expect((await sanitizeExport(folder, 'a.csv', POSTGRES)).error).toContain('--dialect is for files whose');
  });

  test('--fix refuses as sanitize does, and escapes as it does', async () => {
    const text = 'id\tbody\n1\t<x>=1</x>\n2\t<x></x>\n';
    const folder = project({ 'a.tsv': text });
    const refused = await antisamy(folder, 'check a.tsv --field body --fix');
    expect([refused.status, refused.stderr, folder.text('a.tsv')]).toEqual([
      2,
      expect.stringContaining('--dialect'),
      text,
    ]);
    await antisamy(folder, 'check a.tsv --field body --fix --dialect excel');
    expect(folder.text('a.tsv')).toBe('id\tbody\n1\t&#61;1\n2\t""\n');
  });
});

test.each([
  [X, '""'],
  ['<x>NULL', '"NULL"'],
  ['<x>\\.', '"\\."'],
  ['<x>=1+1</x>', '&#61;1+1'],
  ['<x>+1', '&#43;1'],
  ['<x>-1', '&#45;1'],
  ['<x>@a', '&#64;a'],
  ['<x>\t=1', '&#9;&#61;1'],
  ['<x> =1', '" &#61;1"'],
  ['&#61;1', '&#61;1'],
  ['-1<x>', '-1'],
  [' <a href=/a>b</a>', '" <a href=""/a"">b</a>"'],
])('the CSV cell %j becomes %j', async (cell, expected) => {
  expect(await cleaned('a.csv', `id,body\n1,${cell}\n`)).toBe(`id,body\n1,${expected}\n`);
});

test('a single column on standard input needs no dialect for a comma', async () => {
  expect(await cleaned('a.txt', 'body\n<i>a, b\n')).toBe('body\na, b\n');
});

describe('the header', () => {
  const TEXT = { fields: ['text'] };

  test.each([
    [`,type,text\n0,text,Hello\n1,html,${X}\n`],
    [`,,text\n0,text,Hello\n1,html,${X}\n`],
    [`id,text\n0,a;text;b;c\n1,${X}\n`],
    [`text,text\n${X},${X}\n`],
  ])('is the first row of %j', async (text) => {
    expect(await cleaned('a.csv', text, TEXT)).toBe(text.replaceAll(X, '""'));
  });

  test.each([
    [`type,text\n1,text,Hello\n2,html,${X}\n`, 'rows 1 and 2 could each be its header'],
    [`1,text,Hello\n2,html,${X}\n`, 'looks like data. If it has no header, name a column by its number'],
    [`a,html,${X}\nb,text,Hello\n`, 'looks like data'],
    [`text\na;text\n${X};b\n`, 'cannot be cleaned'],
    ['text\n<img onerror=go() \na,text\n', 'cannot be cleaned'],
    [`1,html,${X}\n`, '--field column:2'],
  ])('is not guessed in %j', async (text, reason) => {
    expect(await cleaned('a.csv', text, TEXT)).toContain(reason);
  });
});

describe('JSON', () => {
  test.each([
    `[{"body":{"en":"${X}"}},{"body":"ok"}]`,
    `[{"body":"ok"},{"Body":"${X}"}]`,
    `[{"body":null},{"body":{"rendered":"${X}"}}]`,
    `[{"body":"ok","body":"${X}","BODY ":[[{"a":["${X}"]}]],"b\\u006fdy":"${X}","nobody":"<i>"}]`,
  ])('has every string under the field cleaned in %s', async (text) => {
    expect(await cleaned('a.json', text)).toBe(text.replaceAll(X, ''));
  });

  test('markup in a key under the field is a bad row', async () => {
    expect(await cleaned('a.json', `[{"body":{"${X}":1},"<i>":1}]`)).toContain(
      '1 row or value cannot be cleaned',
    );
  });

  test("phpMyAdmin's rows are counted in their table", () => {
    const text =
      '[{"type":"header"},{"type":"database"},{"type":"table","data":[{"body":"a"},{"body":"b"}]}]';
    expect(entriesOf('a.json', text, ['body']).map(({ row }) => row)).toEqual([1, 2]);
  });
});

describe('a row that cannot be cleaned', () => {
  const BAD = [`2,<i>,${PADDED}\r\n`, `4,"a "b"\r\n${X},c,d"\r\n`, `5,a,b,${X}\r\n`];
  const TEXT = `\ufeffTitle\r\nid,lead,body\r\n1,a,<i>a\r\n${BAD[0]}3,b,<i>b\r\n${BAD[1]}${BAD[2]}`;
  const BOTH = { fields: ['lead', 'body'] };

  test('lets nothing out of a pipe, and each is named', async () => {
    const { status, stdout, stderr } = await antisamy(project(), 'sanitize --field body', { input: TEXT });
    expect([status, stdout, stderr.match(/row \d/g)]).toEqual([2, '', ['row 4', 'row 6', 'row 7']]);
    expect(stderr).toContain('3 rows or values cannot be cleaned, so nothing is written. --bad-rows FILE');
  });

  test('is moved whole, under the header, to a file as private as its own', async () => {
    const folder = project({ 'a.csv': TEXT });
    chmodSync(folder.path('a.csv'), 0o600);
    const { status, stderr } = await antisamy(
      folder,
      'sanitize a.csv --field lead --field body -w --bad-rows bad.csv',
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining('3 rows are moved to bad.csv')]);
    expect(folder.text('a.csv')).toBe('\ufeffTitle\r\nid,lead,body\r\n1,a,a\r\n3,b,b\r\n');
    expect(folder.text('bad.csv')).toBe(`\ufeffid,lead,body\r\n${BAD.join('')}`);
    expect(statSync(folder.path('bad.csv')).mode).toBe(statSync(folder.path('a.csv')).mode);
  });

  test.each(['bad.csv', 'a.csv'])('is never moved over %s', async (badRows) => {
    const folder = project({ 'a.csv': TEXT, 'bad.csv': 'kept' });
    const { error } = await sanitizeExport(folder, 'a.csv', { ...BOTH, write: true, badRows });
    expect([error, folder.text('a.csv'), folder.text('bad.csv')]).toEqual([
      expect.stringContaining('exists already'),
      TEXT,
      'kept',
    ]);
  });

  test('stays where it is when the run fails later', async () => {
    const bytes = Buffer.concat([Buffer.from(TEXT + '6,a,b\r\n'.repeat(20_000)), Buffer.from([0xe9])]);
    const folder = project({ 'a.csv': bytes });
    const before = readdirSync(folder.root);
    const { error } = await sanitizeExport(folder, 'a.csv', { write: true, badRows: 'bad.csv' });
    expect(error).toContain('not UTF-8');
    expect([folder.bytes('a.csv').equals(bytes), readdirSync(folder.root)]).toEqual([true, before]);
  });

  test.each([
    ['a.json', `{"id":[1,2],"body":["a","${PADDED}"]}`, 'moves only whole rows'],
    ['a.json', `{"body":"${PADDED}"}`, 'moves only whole rows'],
    ['.content.xml', '<jcr:root body="a"/>', 'it has no rows for --bad-rows'],
  ])('cannot be moved out of %s where it is no row (%#)', async (name, text, reason) => {
    const folder = project({ [name]: text });
    expect((await sanitizeExport(folder, name, { badRows: 'bad' })).error).toContain(reason);
    expect(existsSync(folder.path('bad'))).toBe(false);
  });

  test("stops the editor's Sanitize", () => {
    const file = project().path('a.csv');
    const workspace = new Workspace({ flags: { fields: ['body'] } });
    const { fields } = checkContentText(workspace, file, `id,body\n1,<i>\n2,${PADDED}\n`) as CheckedContent;
    expect(cleanFields(file, fields!)).toEqual({
      refusal: expect.stringContaining('Nothing was changed, because row 3, field "body" cannot be cleaned.'),
    });
  });
});

test('a long export is printed whole, past what is held in memory', async () => {
  const text = (html: string) => `note,body\n${`${'é'.repeat(50_000)},${html}\n`.repeat(100)}`;
  expect((await cleaned('a.csv', text('<i>a'))) === text('a')).toBe(true);
});

test('what warns for a page warns for a row, and for many rows only so often', async () => {
  const slow = `<a title=${'a'.repeat(60)}!>b</a>`;
  const imports = '<style>@import url(/a.css);</style>';
  const folder = project({
    'policy.xml': policyXml({
      directives: { embedStyleSheets: true },
      tags: tagRules('style') + tagRules('a', 'validate', attributeRule('title', '(a+)+\\1b')),
    }),
    'a.csv': `id,body\n${`1,${imports}\n`.repeat(25)}2,${slow}\n`,
  });
  const lines = (await sanitizeExport(folder, 'a.csv')).stderr.trimEnd().split('\n');
  expect(lines.slice(19)).toEqual([
    expect.stringContaining('a.csv:21: In row 21, field "body": '),
    expect.stringMatching(/a\.csv:27: In row 27, field "body": .*time/),
    expect.stringContaining('5 more warnings like these (css-import-removed)'),
  ]);
});

test.each([
  ['a.csv', 'Title\nid;body;lead\n1;<p>a;b\n2;c;<b>', ['body', 'lead']],
  ['a.tsv', '1\ta\t<p>b\n', ['column:3']],
  ['a.jsonl', '{"id":"1"}\n{"a":{"b":["\\u003cp>"]}}\n', ['a.b']],
  ['a.xml', '<jcr:root><a text="&lt;p>"/><b text="&lt;p>"/></jcr:root>', ['text']],
])('the fields with markup are listed for %s', (file, text, expected) => {
  expect(fieldsWithMarkup(file, () => [text])).toEqual(expected);
});
