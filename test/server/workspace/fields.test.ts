import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../core/text/span';
import { entriesOf, readRows } from '../../../server/workspace/fields/formats';
import { editsInFile, isFault, spanInFile, type HtmlValue } from '../../../server/workspace/fields/value';

const summary = (entry) => [entry.row, isFault(entry) ? entry.reason : `${entry.field}=${entry.html.text}`];
const read = (file: string, text: string, fields = ['body']) => entriesOf(file, text, fields).map(summary);
const node = (attributes: string) => `<jcr:root><a ${attributes}/></jcr:root>`;
const rich = (attributes: string) => read('.content.xml', node(attributes), []).map(([, value]) => value);

describe('CSV', () => {
  test.each([
    ['commas', 'id,body\n1,"<p a=""b"">x,y</p>"\n', 2],
    ['semicolons', 'id;body\r\n1;"<p a=""b"">x,y</p>"\r\n', 2],
    ['tabs and no quotes', 'id\tbody\r1\t<p a="b">x,y</p>', 2],
    ['spaces after separators', 'id, body\n1, "<p a=""b"">x,y</p>"\n', 2],
    ['a title and empty rows', 'Pages, March, by body\n\nid,body\n,\n\n1,"<p a=""b"">x,y</p>"\n\n \n', 6],
    ["a title that is the field's name", 'body\nsep=|\nid|body\n1|<p a="b">x,y</p>\n', 4],
  ])('is read with %s', (_, text, row) => {
    expect(read('a.csv', text)).toEqual([[row, 'body=<p a="b">x,y</p>']]);
  });

  test('letter case counts only where it tells two columns apart', () => {
    expect(read('a.csv', 'id, BODY \n1,x')).toEqual([[2, 'BODY=x']]);
    expect(read('a.csv', 'Body,body\nx,y')).toEqual([[2, 'body=y']]);
    expect(() => read('a.csv', 'Body,BODY\nx,y')).toThrow('"body" could be "Body" or "BODY"');
  });

  test('an absent field lists the header, and not the title', () => {
    expect(() => read('a.csv', 'Pages\nid;text\n1;<p>x</p>;body')).toThrow(
      'it has no field "body". Its fields are "id" and "text"',
    );
  });

  test('a bad row does not take the next with it', () => {
    expect(read('a.csv', 'id,body\n1,"open\n2,"a"\n3,b,c\n4\n5,d\n6,"open\n7,e')).toEqual([
      [2, expect.stringContaining('quotes do not pair up')],
      [3, 'body=a'],
      [4, expect.stringContaining('It has 3 cells, and the header has 2')],
      [5, expect.stringContaining('It has 1 cell,')],
      [6, 'body=d'],
      [7, expect.stringContaining('quotes do not pair up')],
      [8, 'body=e'],
    ]);
  });

  test('a cell may span blocks', () => {
    const blocks = ['id,body\n1,"a\n', 'b\n', 'c"\n2,d\n', '3,"e\n', 'f"'];
    const parts = [...readRows('a.csv', () => blocks, ['body'])];
    expect(parts.map(({ text }) => text).join('')).toBe(blocks.join(''));
    expect(parts.flatMap(({ entries }) => entries.map(summary))).toEqual([
      [2, 'body=a\nb\nc'],
      [3, 'body=d'],
      [4, 'body=e\nf'],
    ]);
  });
});

describe('JSON', () => {
  test('a name matches the end of a path, through lists', () => {
    const text = '{"items":[{"body":"a","nobody":"x"},{"body":null},{"page":{"body":["b","\\u003cc"]}}]}';
    expect(read('a.json', text)).toEqual([
      [1, 'items.body=a'],
      [3, 'items.page.body=b'],
      [3, 'items.page.body=<c'],
    ]);
    expect(read('a.json', text, ['Page.Body'])).toHaveLength(2);
  });

  test('a list is read as one, whatever the ending', () => {
    expect(read('a.jsonl', '[\n  {"body":"a"},\n  {"body":"b"}\n]\n')).toEqual([
      [1, 'body=a'],
      [2, 'body=b'],
    ]);
  });

  test('an empty file is a failed export, and an empty list is not', () => {
    expect(() => read('a.jsonl', '\n')).toThrow('it is empty');
    expect(read('a.json', '[]')).toEqual([]);
  });

  test('an absent field lists the paths that are there', () => {
    expect(() => read('a.json', '{"id":1,"text":{"rendered":"x"}}')).toThrow('"id" and "text.rendered"');
  });

  test.each(['a.jsonl', 'a.json'])('lines in %s may be empty, sparse or broken', (file) => {
    expect(read(file, '{"id":1}\r\n\r\n{"body":"a\r\n{"body":"b"}')).toEqual([
      [3, expect.stringContaining('not valid JSON')],
      [4, 'body=b'],
    ]);
  });
});

describe('.content.xml', () => {
  test('both layers of escapes are undone', () => {
    expect(rich('text="&lt;p>a\r\nb&#xa;\\\\\\u00e9&#128512;" textIsRich="true"')).toEqual([
      'a/text=<p>a b\n\\é😀',
    ]);
    expect(rich('textIsRich="[true]" text="{String}[a\\,b,\\0,c\\]]"')).toEqual(['a/text=a,b', 'a/text=c]']);
  });

  test('only rich text counts', () => {
    expect(rich('jcr:title="&lt;b>" textIsRich="{Boolean}true" intro="&lt;p>"')).toEqual(['a/intro=<p>']);
    expect(rich('text="&lt;b>" textIsRich="false"')).toEqual([]);
    expect(rich('text="a &lt; b" html="&lt;b>" jcr:description="&lt;b>"')).toEqual(['a/jcr:description=<b>']);
    expect(rich('main="x" main_x0040_ContentType="text/html"')).toEqual(['a/main=x']);
  });

  test('a mistake is named with its line', () => {
    expect(() => read('.content.xml', '<a>\n</b>')).toThrow('not well-formed XML at line 2');
  });
});

const HOSTS: [string, string, ((text: string) => string)?][] = [
  ['a.csv', 'id,body,z\r\n1,abc,2\r\n', (text) => parse(text)[1][1]],
  ['a.csv', 'id,body\n1,"a""c"\n', (text) => parse(text)[1][1]],
  ['a.json', '[{"body":"a\\u0062\\n", "z":1}]', (text) => JSON.parse(text)[0].body],
  ['.content.xml', node('text="a&lt;\\u0063" textIsRich="true"')],
  ['.content.xml', node("textIsRich='true' text='[a\\,&#x63;]'")],
];

test.each(HOSTS)('any edit of a value in %s reads back as that edit (%#)', (file, text, readByLibrary) => {
  const [value] = entriesOf(file, text, ['body']) as HtmlValue[];
  const { start, end } = spanInFile(value);
  const unit = fc.constantFrom(...'a<>&"\'\\,;[]{} \t\r\n\u0001é😀');
  fc.assert(
    fc.property(fc.nat(3), fc.nat(3), fc.string({ unit, minLength: 1 }), (a, b, inserted) => {
      const edit = { start: Math.min(a, b), end: Math.max(a, b), text: inserted };
      const edited = applyEdits(text, editsInFile(value, [edit]));
      const expected = applyEdits(value.html.text, [edit]);
      fc.pre(!value.spelling.isCell || !/^[\t\r]/.test(expected));
      expect(entriesOf(file, edited, ['body']).map((entry) => summary(entry)[1])).toEqual([
        `${value.field}=${expected}`,
      ]);
      if (readByLibrary) expect(readByLibrary(edited)).toBe(expected);
      expect(edited.startsWith(text.slice(0, start)) && edited.endsWith(text.slice(end))).toBe(true);
    }),
    { seed: 1, numRuns: 150 },
  );
});
