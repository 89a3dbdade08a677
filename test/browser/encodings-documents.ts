// Files in any encoding and with any label, true or not, in any place where a browser may or may not see it.
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import fc from 'fast-check';
import iconv from 'iconv-lite';

const SCRIPT = '<script>top.ran()</script>';
const FILLER = `<!--${'x'.repeat(1100)}-->`;

/** Each with a word that it holds. The policy accepts these words as titles, and no misreading of them. */
export const WORDS: Record<string, string> = {
  'utf-8': 'é日😀',
  'utf-16le': 'é日😀',
  'utf-16be': 'é日😀',
  'windows-1252': 'é€',
  'iso-8859-2': 'Łódź',
  'koi8-r': 'Привет',
  shift_jis: '表示',
  'euc-jp': '日本',
  'iso-2022-jp': '湿日',
  gbk: '中文',
  gb18030: '中😀',
  big5: '許功',
  'euc-kr': '한글',
};

const label = fc.constantFrom(
  ...Object.keys(WORDS),
  ...['he-x', 'base-64', 'utf_16', 'utf-16', 'utf-7', 'utf-32', 'cp437', 'ucs-2', 'latin1', ' UTF8 ', ''],
  ...['x-user-defined', 'iso-2022-kr', 'hz-gb-2312', 'replacement', 'csISO2022JP'],
);

const meta = (name: string) => `<meta charset="${name}">`;
const place = fc.constantFrom<(name: string) => string>(
  meta,
  meta,
  (name) => `<meta http-equiv="Content-Type" content="text/html; charset=${name}">`,
  (name) => `<?xml version="1.0" encoding="${name}"?>`,
  (name) => FILLER + meta(name),
  (name) => `<p>a</p>${FILLER}${meta(name)}`,
  (name) => `<!--${meta(name)}-->`,
  (name) => `<script>'${meta(name)}'</script>`,
  (name) => `<title>${meta(name)}</title>`,
  (name) => `<meta charset="${name}" onclick="top.ran()">`,
  () => '',
);

/** Bytes that are text in one reading and markup, or a byte-order mark, in another. */
const twoFaced = fc.constantFrom(
  `<\x1b(Bscript>top.ran()<\x1b(B/script>`,
  `\x1b$B${SCRIPT}\x1b(B`,
  `<p lang="\x1b$B">ab\x1b(B<p lang="><img src=x onerror=top.ran()>">`,
  `${SCRIPT} `,
  `\xff\xfe${Buffer.from(SCRIPT, 'utf16le').toString('latin1')}`,
);

function encode(text: string, name: string, addBOM: boolean): Buffer {
  if (name === 'iso-2022-jp') return Buffer.from(createMultibyteEncoder(name)(text));
  return iconv.encode(text, name, { addBOM });
}

export const savedDocument: fc.Arbitrary<Buffer> = fc
  .record({
    name: fc.constantFrom(...Object.keys(WORDS), 'utf-8', 'iso-2022-jp'),
    hasMark: fc.boolean(),
    // No label stands for the true one.
    declarations: fc.array(
      fc.tuple(place, fc.oneof({ arbitrary: fc.constant(undefined), weight: 1 }, label)),
      { minLength: 1, maxLength: 3 },
    ),
    attack: fc.constantFrom(SCRIPT, '<img src=x onerror=top.ran()>', '<b title="&#x1F600;">&Omega;</b>', ''),
    tail: fc.oneof({ arbitrary: fc.constant(''), weight: 2 }, twoFaced),
  })
  .map(({ name, hasMark, declarations, attack, tail }) => {
    const head = declarations.map(([write, said]) => write(said ?? name)).join('');
    const text = `${head}<p title="${WORDS[name]}">${WORDS[name]}</p>${attack}`;
    // UTF-16 with no mark is refused, and would test nothing.
    const addBOM = hasMark || name.startsWith('utf-16');
    return Buffer.concat([encode(text, name, addBOM), Buffer.from(tail, 'latin1')]);
  });
