import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folder';
import { antisamy, POLICY, project } from './run';

const DIRTY = '<p onclick="go()">é</p><script>go()</script>';

test('prints exactly the clean HTML, from a file or standard input', async () => {
  const folder = project({ 'a.html': Buffer.from(`\ufeff${DIRTY}`, 'utf16le') });
  const clean = { status: 0, stdout: '<p>é</p>', stderr: '' };
  expect(await antisamy(folder, 'sanitize a.html')).toEqual(clean);
  expect(await antisamy(folder, 'sanitize', { input: DIRTY })).toEqual(clean);
});

test('flags beat the configuration, and anythinggoes is warned of', async () => {
  const { stdout, stderr } = await antisamy(project(), 'sanitize - --policy anythinggoes --mode java-sax', {
    input: DIRTY,
  });
  expect(stdout).toContain('onclick');
  expect(stderr).toMatch(/^warning: antisamy-anythinggoes\.xml .* Never use it in production\.\n$/);
});

test.each([
  ['sanitize gone.html', 'error: gone.html: there is no such file.'],
  ['sanitize a.html --policy gone.xml', 'The policy "gone.xml" cannot be read: there is no such file'],
  ['sanitize a.html --policy broken.xml', 'error: broken.xml:1: '],
  ['sanitize a.html --policy=', 'It is empty'],
  ['sanitize a.html --mode java', '"documented", "java-dom", "java-sax"'],
  ['sanitize large.html --write', 'maxInputSize'],
  ['sanitize legacy.html --write', 'line 1 has bytes that are not UTF-8'],
  ['sanitize policy.xml --write', 'is a policy'],
  ['sanitize - --write', '--write needs a file'],
  ['sanitise', 'Did you mean sanitize?'],
])('%s ends with 2, no output and no change', async (line, cause) => {
  const files = {
    'a.html': DIRTY,
    'broken.xml': '<anti-samy-rules a>',
    'large.html': DIRTY.repeat(200),
    'legacy.html': Buffer.from(DIRTY, 'latin1'),
  };
  const folder = project(files);
  const { status, stdout, stderr } = await antisamy(folder, line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  for (const [name, contents] of Object.entries({ ...files, 'policy.xml': POLICY }))
    expect(folder.bytes(name)).toEqual(Buffer.from(contents));
});

describe('--write', () => {
  test('keeps the encoding, its mark and the line ends', async () => {
    const folder = project({ 'a.html': Buffer.from(`\ufeff${DIRTY}\r\n<b>x</b>\r\n`, 'utf16le') });
    expect(await antisamy(folder, 'sanitize a.html --write')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(folder.bytes('a.html')).toEqual(Buffer.from('\ufeff<p>é</p>\r\n<b>x</b>\r\n', 'utf16le'));
  });

  test('spells out what a legacy encoding lacks, and says when the declaration is gone', async () => {
    const folder = project({
      'a.html': Buffer.from('<meta charset="windows-1252"><p>é &Omega;</p>', 'latin1'),
    });
    const { stderr } = await antisamy(folder, 'sanitize a.html --write');
    expect(folder.bytes('a.html').toString('latin1')).toBe('<p>é &#937;</p>');
    expect(stderr).toContain('pass --encoding windows-1252');
    expect((await antisamy(folder, 'sanitize a.html --encoding windows-1252')).stdout).toBe('<p>é Ω</p>');
  });

  // The process kills itself at the step under test, so no timing is involved.
  test.each([
    [
      'half-way through writing',
      'const w = fs.writeFileSync; fs.writeFileSync = (f, b) => { w(f, b.subarray(0, 3)); die(); };',
      DIRTY,
    ],
    ['just before the rename', 'fs.renameSync = die;', DIRTY],
    [
      'just after the rename',
      'const r = fs.renameSync; fs.renameSync = (a, b) => { r(a, b); die(); };',
      '<p>é</p>',
    ],
  ])('a process killed %s leaves the file whole', async (_when, patch, expected) => {
    const preload = `const fs = require('fs'); const die = () => process.kill(process.pid, 'SIGKILL'); ${patch}`;
    const folder = project({ 'a.html': DIRTY, 'die.cjs': preload });
    const { status } = await antisamy(folder, 'sanitize a.html --write', {
      nodeArguments: ['--require', './die.cjs'],
    });
    expect(status).not.toBe(0);
    expect(folder.text('a.html')).toBe(expected);
  });
});

describe('init', () => {
  test('writes a policy and a configuration that pass the check, and never overwrites', async () => {
    const folder = folderWith();
    expect((await antisamy(folder, 'init slashdot --mode java-dom')).status).toBe(0);
    expect(JSON.parse(folder.text('.antisamy.json'))).toEqual({
      policy: 'antisamy-policy.xml',
      mode: 'java-dom',
    });
    expect((await antisamy(folder, 'check .')).status).toBe(0);
    folder.write('antisamy-policy.xml', 'mine');
    expect(await antisamy(folder, 'init')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('never overwritten'),
    });
    expect(folder.text('antisamy-policy.xml')).toBe('mine');
  });

  test('leaves a configuration as it is, and writes nothing for an unknown starter', async () => {
    const folder = folderWith({ '.antisamy.json': '{}' });
    expect((await antisamy(folder, 'init slashdt')).stderr).toContain('Did you mean "slashdot"?');
    expect(readdirSync(folder.root)).toEqual(['.antisamy.json']);
    expect((await antisamy(folder, 'init')).stdout).toContain('set "policy": "antisamy-policy.xml"');
    expect(folder.text('.antisamy.json')).toBe('{}');
  });
});
