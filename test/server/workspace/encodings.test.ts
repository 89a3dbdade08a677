import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../server/workspace/files/encoding/decode';
import type { TextKind } from '../../../server/workspace/files/encoding/codecs';
import { encodeText, withCharacterReferences } from '../../../server/workspace/files/encoding/encode';
import { lineEndOf, Lines } from '../../../server/workspace/files/lines';

const decode = (bytes: Buffer, kind: TextKind = 'html', fallback?: string) =>
  decodeText(bytes, { file: 'f', kind, fallback });
const declaration = (name: string) => `<?xml version="1.0" encoding="${name}"?>`;

describe('a file is read as it was saved, and written back to the same bytes', () => {
  const unicode = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].map(
    (name) => [name, true] as const,
  );
  test.each([...unicode, ['utf-8', false], ['utf-16le', false], ['utf-16be', false]] as const)(
    '%s, with a mark: %s',
    (name, byteOrderMark) => {
      const text = `${declaration('ISO-8859-1').repeat(Number(byteOrderMark))}<p>é 😀 \ufffd</p>\r\n`;
      const bytes = iconv.encode(text, name, { addBOM: byteOrderMark });
      const isForBrowsers = name === 'utf-8' || (byteOrderMark && name.startsWith('utf-16'));
      if (!isForBrowsers) expect(() => decode(bytes)).toThrow(/UTF-32|no byte-order mark/);
      for (const kind of ['xml', 'json', ...(isForBrowsers ? ['html'] : [])] as TextKind[]) {
        expect(decode(bytes, kind)).toEqual({ text, encoding: { name, byteOrderMark } });
      }
      expect(encodeText(text, { name, byteOrderMark }, 'f')).toEqual(bytes);
    },
  );

  test.each([
    ['html', 'windows-1252', '<meta charset=windows-1252>“é”'],
    ['html', 'windows-1252', '<META HTTP-EQUIV=Content-Type CONTENT="text/html; charset=ISO-8859-1">€'],
    ['html', 'windows-1251', "<!-- <meta charset=utf-8> --><meta charset='cp1251'>Привет"],
    ['html', 'koi8-r', '<meta name="x" content="a charset=utf-8"><meta charset="koi8-r">Привет'],
    ['html', 'shift_jis', `<title>${'x'.repeat(2000)}</title><meta charset="Shift_JIS">日本語`],
    ['html', 'iso-8859-2', `${declaration('ISO-8859-2')}Łódź`],
    ['xml', 'iso-8859-1', `${declaration('ISO-8859-1')}é\u0080`],
    ['xml', 'windows-1252', `\n\n${declaration('windows-1252')}€`],
    ['xml', 'gbk', `${declaration('GBK')}中文`],
    ['css', 'iso-8859-15', '@charset "iso-8859-15"; /* € */'],
  ] as const)('%s that declares %s', (kind, name, text) => {
    const bytes = iconv.encode(text, name);
    const decoded = decode(bytes, kind);
    expect(decoded).toEqual({ text, encoding: { name, byteOrderMark: false } });
    expect(encodeText(text, decoded.encoding, 'f')).toEqual(bytes);
  });

  test.each(['utf-16', 'unicode', 'no-such-thing'])('plain text whose <meta> says %s is UTF-8', (label) => {
    expect(decode(Buffer.from(`<meta charset="${label}">a`)).encoding.name).toBe('utf-8');
  });

  test('the fallback is only for bytes that are not UTF-8', () => {
    expect(decode(Buffer.from('é', 'latin1'), 'html', 'latin1').text).toBe('é');
    expect(decode(Buffer.from('é'), 'html', 'latin1').text).toBe('é');
  });
});

describe('UTF-8 under a legacy declaration', () => {
  test('is read as declared in HTML, as a browser reads it, unless the user says otherwise', () => {
    const bytes = Buffer.from('<meta charset="iso-8859-1">é');
    expect(decode(bytes).text).toMatch(/>Ã©$/);
    expect(decode(bytes).doubt).toContain('it declares WINDOWS-1252 but looks like UTF-8');
    expect(decode(bytes, 'html', 'utf-8').text).toMatch(/>é$/);
  });

  test('is read as declared in a policy, as Java reads it', () => {
    const { text, doubt } = decode(Buffer.from(`${declaration('ISO-8859-1')}<a b="é"/>`), 'xml');
    expect(text).toContain('Ã©');
    expect(doubt).toContain('read as declared');
  });

  test("needs no word if it is only in a policy's comments", () => {
    expect(decode(Buffer.from(`${declaration('ISO-8859-1')}<!-- é -->`), 'xml').doubt).toBeUndefined();
  });
});

test.each([
  ['html', Buffer.from('a\r\nb\rcafé', 'latin1'), /line 3 has bytes that are not UTF-8.*--encoding/],
  ['html', Buffer.from('<meta charset="utf-8">é', 'latin1'), /line 1 has bytes that are not UTF-8/],
  ['html', Buffer.from('<meta charset="klingon">é', 'latin1'), /line 1 has bytes that are not UTF-8/],
  [
    'html',
    Buffer.from('<meta charset="shift_jis">\n\x81', 'latin1'),
    /line 2 has bytes that are not SHIFT_JIS/,
  ],
  ['html', Buffer.from([0xff, 0xfe, 0x61, 0, 0x62]), /not UTF-16LE/],
  ['html', Buffer.from([0xff, 0xfe, 0x3d, 0xd8, 0x61, 0]), /not UTF-16LE/],
  ['xml', Buffer.from('<a>é</a>', 'latin1'), /not UTF-8.*XML declaration/],
  ['xml', Buffer.from(declaration('UTF-16')), /declares UTF-16 but is not saved that way/],
  ['xml', Buffer.from(declaration('base64')), /"base64" is not one that can be read/],
  ['json', Buffer.from('"é"', 'latin1'), /not UTF-8/],
] as const)('bytes in doubt are refused with the cause: %s %#', (kind, bytes, cause) => {
  expect(() => decode(bytes, kind)).toThrow(cause);
});

describe('a character that the encoding lacks', () => {
  const encoding = { name: 'windows-1252', byteOrderMark: false };

  test('becomes a reference in text and attributes, and nowhere else', () => {
    const html = '<p title="Ω">é 😀</p><style>a{content:"Ω"}</style><!--Ω-->Ω';
    expect(withCharacterReferences(html, encoding)).toBe(
      '<p title="&#937;">é &#128512;</p><style>a{content:"Ω"}</style><!--Ω-->&#937;',
    );
  });

  test.each(['Ω', '\ufffd', '\u0080'])('stops the write: %j', (character) => {
    expect(() => encodeText(`é${character}`, encoding, 'f')).toThrow('WINDOWS-1252 cannot hold');
  });
});

test('LF, CRLF and CR all end a line', () => {
  const lines = new Lines('a\nb\r\nc\rd😀e');
  expect([2, 5, 10].map((offset) => lines.at(offset))).toEqual([
    { line: 2, column: 1 },
    { line: 3, column: 1 },
    { line: 4, column: 4 },
  ]);
  expect([1, 2, 3, 4].map((line) => lines.textOf(line))).toEqual(['a', 'b', 'c', 'd😀e']);
  expect(['', 'a\r\nb\r\nc\n', 'a\r'].map(lineEndOf)).toEqual(['\n', '\r\n', '\r']);
});
