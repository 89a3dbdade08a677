import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../server/workspace/files/encoding/decode';
import { encodeHtml } from '../../../server/workspace/files/encoding/encode';
import { antisamy, project } from '../cli/run';

const bytesOf = (binary: string) => Buffer.from(binary, 'latin1');
const decode = (binary: string, fallback?: string) =>
  decodeText(bytesOf(binary), { file: 'f', kind: 'html', fallback });
const meta = (label: string) => `<meta charset="${label}">`;
const wide = (text: string) => Buffer.from(text, 'utf16le').toString('latin1');

const KOI = meta('koi8-r');
const JIS = meta('iso-2022-jp');
const FILLER = `<!--${'x'.repeat(20_000)}-->`;
const SCRIPT = '<script>alert(1)</script>';

describe('reading', () => {
  test.each([
    ...['he-x', 'base-64', 'utf_16', 'utf-7', 'utf-32', 'cp437', 'utf-16be'].map((label) => [
      meta(label),
      'utf-8',
    ]),
    [meta('he-x') + KOI, 'koi8-r'],
    [meta('utf-16') + KOI, 'utf-8'],
    [meta('x-user-defined'), 'windows-1252'],
    [meta(' KOI8-R\n'), 'koi8-r'],
    [FILLER + KOI, 'koi8-r'],
    [`${' '.repeat(1000)}<meta charset=iso-8859-15>`, 'iso-8859-15'],
    [`<!-->${KOI}`, 'koi8-r'],
    [`<script>${KOI}</script>`, 'koi8-r'],
    ['<meta content="charset=koi8-r">', 'utf-8'],
    [`<meta http-equiv=content-type content=charset>${KOI}`, 'koi8-r'],
    [`<?xml version="1.0" encoding="gbk"?>${KOI}`, 'koi8-r'],
    ['<?xml version="1.0" encoding="he-x"?>', 'utf-8'],
  ])('finds what a browser finds: %#', (html, name) => {
    expect(decode(html).encoding.name).toBe(name);
  });

  test.each([
    [`${meta('windows-1252')}\x81\x9d\x80`, undefined, '\x81\x9d€'],
    [`${JIS}<\x1b(Bscript>\x1b$BF|\x1b(B`, undefined, '<script>日'],
    ['\x1b$BF|\x1b(B', 'iso-2022-jp', '日'],
    [wide('a'), 'utf-16le', 'a'],
    [wide('中文'), 'utf-16', '中文'],
    ['<p>a', 'utf-16le', '<p>a'],
    ['\x82', 'cp437', 'é'],
  ])('decodes %j, given %s', (html, fallback, text) => {
    expect(decode(html, fallback).text.replace(/^<meta.*?>/, '')).toBe(text);
  });

  test.each([
    [`${meta('iso-2022-kr')}a`, /browsers refuse to read/],
    [`<title>${JIS}</title>\x1b$B<script>\x1b(B`, /escape sequences.*at the start/],
    [`<p title='${JIS}'>\x1b$B<script>\x1b(B`, /escape sequences/],
    [`<!-- --!>${JIS} -->${meta('utf-8')}<\x1b(Bscript>`, /escape sequences/],
    [`<script>"${KOI}"</script>caf\xc3\xa9`, /KOI8-R where only some browsers look, but looks like UTF-8/],
    ['<\x1b(Bscript>', /escape sequences.*--encoding iso-2022-jp/],
    [`<script>${meta('gbk')}</script>${KOI}\xe9\xe9`, /GBK where only some browsers look, and may be KOI8-R/],
    [`${wide('a'.repeat(200))}${SCRIPT} `, /zero bytes.*--encoding utf-16le/],
    [wide(`<?x${'中'.repeat(200)}${SCRIPT}`), /zero bytes/],
    ['\xff\xfe\0\0a\0\0\0', /UTF-32/],
  ])('refuses what has no one reading: %#', (html, cause) => {
    expect(() => decode(html)).toThrow(cause);
  });

  test.each([
    [wide(SCRIPT), 'windows-1252', /zero bytes/],
    [wide(SCRIPT), 'utf-16be', /zero bytes/],
    [`${FILLER}${JIS}<\x1b(Bscript>`, 'utf-8', /ISO-2022-JP where only some browsers look/],
    [`<p title='${KOI}'>\xe9`, 'windows-1252', /KOI8-R where only some browsers look/],
  ])("refuses what the user's choice would misread: %#", (html, fallback, cause) => {
    expect(() => decode(html, fallback)).toThrow(cause);
  });

  test('a <meta> in the head overrules those of the mails that a page quotes', () => {
    expect(decode(`<html><head><title>a</title>${meta('utf-8')}</head>${KOI}\xc3\xa9`).text).toMatch(/é$/);
  });
});

describe('writing', () => {
  const write = (before: string, html: string, fallback?: string) =>
    encodeHtml(html, decode(before, fallback), 'f', fallback).bytes.toString('latin1');

  test.each([
    ['the declaration stays', KOI, `${KOI}Иé`, `${KOI}\xe9&#233;`],
    ['it stays, with escape sequences', JIS, `${JIS}日`, `${JIS}\x1b$BF|\x1b(B`],
    ['it goes', KOI, 'И', '&#1048;'],
    ['it goes, and the bytes would spell a tag', JIS, '湿', '&#28287;'],
    ['another comes to light', KOI, `${meta('gbk')}И`, `${meta('gbk')}&#1048;`],
    ['the policy writes one', KOI, '<?xml encoding="UTF-8"?>И', '<?xml encoding="UTF-8"?>&#1048;'],
    ['only some browsers see it', KOI, `<p>${FILLER}${KOI}И`, `<p>${FILLER}${KOI}&#1048;`],
    ['the text would pass for a mark', meta('latin1'), 'ÿþab', '&#255;&#254;ab'],
    ['the text would pass for UTF-8', meta('latin1'), 'Ã©', '&#195;&#169;'],
    ['UTF-8 declares nothing', '', 'é', '\xc3\xa9'],
    ['UTF-8 comes under another', '', `${KOI}é`, `\xef\xbb\xbf${KOI}\xc3\xa9`],
    [
      'UTF-8 comes under one that browsers refuse',
      '',
      meta('hz-gb-2312'),
      `\xef\xbb\xbf${meta('hz-gb-2312')}`,
    ],
    ['the text has an escape sequence', '', 'a\x1b(B', 'a&#27;(B'],
  ])('a browser reads the judged text when %s', (_case, before, html, bytes) => {
    expect(write(before, html)).toBe(bytes);
  });

  test('UTF-16 gets its mark', () => {
    expect(write(wide('abcd'), 'é', 'utf-16le')).toBe('\xff\xfe\xe9\0');
  });

  test('an encoding that the user names needs no declaration', () => {
    expect(write('\xe9', 'И', 'koi8-r')).toBe('\xe9');
  });

  test.each([
    [KOI, '<style>a{b:"И"}</style>', /would not read the result as it was judged/],
    [KOI, '<svg><![CDATA[И]]></svg>', /would not read the result as it was judged/],
    [KOI, `${KOI}<style>é</style>`, /KOI8-R cannot hold "é"/],
    [`${KOI}\xc3\xa9`, 'a', /looks like UTF-8.*--encoding utf-8/],
  ])('nothing is written where no bytes will do: %#', (before, html, cause) => {
    expect(() => write(before, html)).toThrow(cause);
  });
});

test.each(['sanitize a.html --write', 'check a.html --fix'])('%s sees past a label', async (line) => {
  for (const [before, after] of [
    [`${meta('he-x')}<p>hi</p>${SCRIPT}`, '<p>hi</p>'],
    // 0xED40 is the second of two spellings of one character.
    [`${meta('shift_jis')}<p>\xed\x40</p>${SCRIPT}`, '<p>&#32394;</p>'],
  ]) {
    const folder = project({ 'a.html': bytesOf(before) });
    expect((await antisamy(folder, line)).status).toBe(0);
    expect(folder.text('a.html')).toBe(after);
  }
});

test('an export in UTF-16 with no mark is refused until its encoding is named', async () => {
  const folder = project({ 'a.csv': bytesOf(wide(`Имя,body\n1,${SCRIPT}\n`)) });
  for (const line of ['check a.csv --field body', 'check a.csv', 'sanitize a.csv --field body --write']) {
    const { status, stderr } = await antisamy(folder, line);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/a\.csv.*zero bytes/)]);
  }
  expect((await antisamy(folder, 'check a.csv --field body --encoding utf-16le')).status).toBe(1);
});
