import { readFileSync } from 'node:fs';
import { MODE_NAMES } from '../../core/modes';
import { library } from './built';
import { interleave, median, printTable, timed, times } from './figures';
import { OUR_DEFAULT_POLICY } from './material';

const repeat = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');

/** Every piece differs from the others, so that no cache flatters the larger size. */
const SHAPES: Record<string, (count: number) => string> = {
  'A long document': (count) =>
    repeat(
      count,
      (index) =>
        `<p title="t${index}">Text ${index} with <b>bold</b> and <a href="/page/${index}">a link</a>.</p>\n`,
    ),
  'A long stylesheet': (count) =>
    `<style>${repeat(count, (index) => `.c${index} p { color: red; width: ${index}px; mso-x: ${index} }\n`)}</style>`,
  'Many findings': (count) =>
    repeat(
      count,
      (index) =>
        `<o:p>${index}</o:p><b onclick="f(${index})" style="mso-x:${index}">x</b><script>${index}</script>\n`,
    ),
};
const SMALL = 1000;

export async function scaling() {
  const xml = readFileSync(OUR_DEFAULT_POLICY, 'utf8').replace(
    /(name="maxInputSize" value=")\d+/,
    '$120000000',
  );
  const rows: string[][] = [];
  for (const [name, make] of Object.entries(SHAPES)) {
    const documents = [make(SMALL), make(10 * SMALL)];
    const row = [`${name}, from ${Math.round(documents[0].length / 1000)} KB`];
    for (const mode of MODE_NAMES) {
      const tasks = documents.map((html) => () => {
        const policy = library.parsePolicy(xml, { mode });
        return timed(() => Buffer.byteLength(library.scan(html, policy).cleanHtml));
      });
      await interleave(tasks, 3);
      const [small, large] = await interleave(tasks, 11);
      row.push(times(median(large) / median(small)));
    }
    rows.push(row);
  }
  printTable('Time at ten times the size', ['Shape', ...MODE_NAMES.map((mode) => `\`${mode}\``)], rows);
}
