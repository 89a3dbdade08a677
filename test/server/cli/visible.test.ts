import { expect, test } from 'vitest';
import { antisamy, project } from './run';

const QUIET = '<p><!--a--><o:p>b</o:p><w:a>c</w:a><w:b>d</w:b><w:c>e</w:c></p>';

test('text leads with the visible losses, and folds the rest', async () => {
  const folder = project({ 'a.html': `${QUIET}<marquee>f</marquee>` });
  const { stdout } = await antisamy(folder, 'check a.html --policy slashdot');
  expect(stdout).toMatch(/^a\.html:1:\d+: warning: <marquee>[^]*\(invisible\)[^]*2 more invisible losses/);
  expect(stdout).toContain('6 losses (1 visible, 5 invisible)');
  const all = await antisamy(folder, 'check a.html --policy slashdot --max-repeats 0');
  expect(all.stdout.match(/\(invisible\)/g)).toHaveLength(5);
});

test('an invisible loss still fails the run, and JSON tells it apart, in a field too', async () => {
  const folder = project({
    'a.html': QUIET,
    'a.jsonl': `${JSON.stringify({ body: '<!--"a"--><marquee>b</marquee>' })}\n`,
  });
  async function check(what) {
    const { status, stdout } = await antisamy(folder, `check ${what} --policy slashdot --format json`);
    return [status, [...new Set(stdout.match(/"visible":\w+/g))]];
  }
  expect(await check('a.html')).toEqual([1, ['"visible":false']]);
  expect(await check('a.jsonl --field body')).toEqual([1, ['"visible":false', '"visible":true']]);
});
