import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folder';
import { antisamy, POLICY, project, start } from './run';

test('learn prints a new policy for the configured mode, and lists what it would not allow', async () => {
  const folder = project({
    '.antisamy.json': '{ "policy": "policy.xml", "mode": "java-sax@1.6.8" }',
    'posts/a.html': '<h1>a</h1>\n<p onclick="x">b</p>',
  });
  const { status, stdout, stderr } = await antisamy(folder, 'learn posts');
  expect(status).toBe(0);
  expect(stdout).toMatch(/for the mode java-sax@1\.6\.8[^]*<tag name="h1"/);
  expect(stdout).not.toContain('<tag name="b"');
  expect(stderr).toMatch(/a\.html:2:4: onclick is left out: it runs script\.\nnote: .* 1 thing/);
});

test('a base keeps its encoding, and fields are learnt from despite a bad row', async () => {
  const base = `<?xml version="1.0" encoding="ISO-8859-1"?>\n<!-- café -->\n${POLICY}`;
  const folder = folderWith({
    'base.xml': Buffer.from(base, 'latin1'),
    'posts.jsonl': '{"body":"<i>a</i>","title":"<u>b</u>"}\n{"body":\n',
  });
  const child = start(folder, 'learn posts.jsonl --field body --policy base.xml');
  const [bytes, [status]] = await Promise.all([buffer(child.stdout), once(child, 'close')]);
  expect(bytes.toString('latin1').replace('<tag name="i" action="validate"/>', '')).toBe(base);
  expect(status).toBe(2);
});

test.each([
  ['learn empty.html', /no content to learn from/],
  ['learn policy.xml', /pass it as --policy/],
  ['learn a.html --policy nothing.xml', /"nothing.xml" cannot be read/],
  ['learn a.html aem', /documented and sling\. Choose one with --mode/],
])('%s prints no policy', async (line, cause) => {
  const folder = project({
    'a.html': '<p>a</p>',
    'empty.html': '',
    'aem/.antisamy.json': '{ "mode": "sling" }',
    'aem/b.html': '<p>b</p>',
  });
  expect(await antisamy(folder, line)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});
