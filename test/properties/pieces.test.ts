import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cut, piecesOf, type Piece } from '../../core/content/pieces';
import { runs, TIMEOUT } from './settings';

const PART = `<p class="a" title='b > c'>Some &amp; text</p>\n  <style>p { color: red }</style><!-- <b> --><title>T</title></i x><br/>`;
const TYPED = `a < > </ <a <b> " ' <!-- --> <style> </style> <title> <plaintext> <? <! \0 \r`.split(' ');

const described = (pieces: readonly Piece[]) =>
  JSON.stringify(
    pieces.map(({ tag, ...piece }) => [
      piece,
      tag?.attributes.map(({ name, value, start }) => [name, value, start - tag.start]),
    ]),
  );

test('a document is cut after each edit as it would be afresh', { timeout: TIMEOUT }, () => {
  const edit = fc.tuple(fc.nat(PART.length * 16), fc.nat(5), fc.constantFrom('', ...TYPED));
  let reused = 0;
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 5 }), (edits) => {
      let html = PART.repeat(16);
      for (const [start, length, typed] of edits) {
        const before = piecesOf(html);
        const edited = html.slice(0, start) + typed + html.slice(start + length);
        const after = piecesOf(edited);
        expect(described(after)).toBe(described(cut(edited)));
        if (edited !== html && after[0] === before[0]) reused++;
        html = edited;
      }
    }),
    runs(300),
  );
  expect(reused).toBeGreaterThan(100);
});
