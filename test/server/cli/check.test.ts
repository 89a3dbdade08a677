import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import type { Folder } from '../../support/folder';
import { policyXml } from '../../support/policies';
import { antisamy, POLICY, project, start } from './run';

const DIRTY = '<p onclick="go()">a</p>';
const withRegexps = (regexps: string) => policyXml({ regexps });

/** The exit code, and each file with the codes of its findings. */
async function codes(folder: Folder, line: string) {
  const { status, stdout } = await antisamy(folder, `check --format json ${line}`);
  const files = JSON.parse(stdout).map(({ file, findings }) =>
    [file, ...findings.map(({ code }) => code)].join(' '),
  );
  return [status, ...files];
}

describe('the exit code', () => {
  test('is 0 with damage alone', async () => {
    const folder = project({ 'a.html': '<p style="color:rgba(9,9,9,.9)">a</p>' });
    expect(await codes(folder, 'a.html --policy antisamy --mode java-dom')).toEqual([
      0,
      'a.html css-damaged',
    ]);
  });

  test('is 0 with nothing lost', async () => {
    expect(await antisamy(project({ 'a.html': '<b>a</b>' }), 'check a.html')).toEqual({
      status: 0,
      stdout: 'Nothing stripped by this policy. Checked 1 document under policy.xml in mode documented.\n',
      stderr: '',
    });
  });

  test('is 1 for a loss of any severity but off', async () => {
    const graded = (severity: string) =>
      project({
        'a.html': DIRTY,
        '.antisamy.json': JSON.stringify({
          policy: 'policy.xml',
          severity: { 'attribute-not-allowed': severity },
        }),
      });
    expect(await codes(graded('hint'), 'a.html')).toEqual([1, 'a.html attribute-not-allowed']);
    expect(await antisamy(graded('off'), 'check a.html')).toMatchObject({
      status: 0,
      stdout:
        '1 finding is switched off in the configuration. Checked 1 document under policy.xml in mode documented.\n',
    });
  });

  test("is 1 for an error in a policy's include, which is reported in its own file", async () => {
    const folder = project({
      'main.xml': POLICY.replace('<directives>', '<include href="base.xml"/>$&'),
      'base.xml': withRegexps('<regexp name="a" value="("/>'),
    });
    expect(await codes(folder, 'main.xml')).toEqual([
      1,
      expect.stringMatching(/^main\.xml/),
      expect.stringMatching(/^base\.xml .*invalid-regexp/),
    ]);
  });

  test('is 2 if a file cannot be checked, and the rest still are', async () => {
    const folder = project({
      'd/a.html': Buffer.from('é', 'latin1'),
      'd/b.html': 'x'.repeat(5001),
      'd/c.html': DIRTY,
    });
    expect(await codes(folder, 'd')).toEqual([
      2,
      'd/a.html not-checked',
      'd/b.html not-checked input-too-large',
      'd/c.html attribute-not-allowed',
    ]);
  });

  test.each(['gone.html', '*.htm', 'empty'])('is 2 for %s, which matches nothing', async (path) => {
    const { status, stdout, stderr } = await antisamy(
      project({ 'a.html': '', 'empty/a.txt': '' }),
      `check a.html ${path}`,
    );
    expect(status).toBe(2);
    expect(stderr).toContain(`error: ${path}: `);
    expect(stdout).not.toContain('Nothing stripped');
  });

  test('is 2 under a broken configuration, whose fault is told once', async () => {
    const folder = project({ '.antisamy.json': '{ "polcy": "a" }', 'a.html': '', 'b.html': '' });
    expect(await antisamy(folder, 'check .')).toEqual({
      status: 2,
      stdout: 'Nothing was checked.\n',
      stderr: 'error: .antisamy.json:1:3: "polcy" is not a known key. Did you mean "policy"?\n',
    });
    expect(await codes(folder, '.antisamy.json')).toEqual([1, '.antisamy.json invalid-configuration']);
  });
});

test('takes files, folders and globs, each file once, less what is ignored or excluded', async () => {
  const folder = project({
    '.antisamy.json': '{ "policy": "policy.xml", "exclude": ["old"] }',
    '.gitignore': 'built.html',
    ...Object.fromEntries(
      [
        'site/b.html',
        'site/[id].html',
        'site/built.html',
        'site/deep/c.tpl',
        'site/deep/logo.png',
        'old/a.html',
      ].map((name) => [name, '']),
    ),
  });
  expect(await codes(folder, 'site/[id].html old/a.html site site/** **/*.tpl')).toEqual([
    0,
    'site/[id].html',
    'site/b.html',
    'site/deep/c.tpl',
  ]);
});

test('reads standard input', async () => {
  const { status, stdout } = await antisamy(project(), 'check -', { input: DIRTY });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^<stdin>:1:4: warning/)]);
});

describe('many files', () => {
  const many = () =>
    project(Object.fromEntries(Array.from({ length: 400 }, (_, n) => [`d/${n}.html`, DIRTY.repeat(n % 20)])));

  test('give the same report on any number of threads', async () => {
    const folder = many();
    const [one, three] = await Promise.all(
      [1, 3].map((jobs) => antisamy(folder, `check d -f json --jobs ${jobs}`)),
    );
    expect(JSON.parse(one.stdout)).toHaveLength(400);
    expect(three).toEqual(one);
  });

  test('end quietly, and not with 0, when the pipe closes', async () => {
    const child = start(many(), 'check d');
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [1, null]]);
  });
});

describe('--fix', () => {
  test("takes out the losses, and keeps the author's spelling and encoding", async () => {
    const saved = (html: string) => Buffer.from(`\ufeff${html}`, 'utf16le');
    const folder = project({
      'a.html': saved("<P  onclick='go()'>&eacute;</P>\r\n<A HREF='/a'><u>b</u></A>\r\n"),
    });
    const { status, stdout } = await antisamy(folder, 'check a.html --fix');
    expect(folder.bytes('a.html')).toEqual(saved("<P>&eacute;</P>\r\n<A HREF='/a'>b</A>\r\n"));
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^Took 2 losses out of 1 file\./)]);
  });

  test('keeps prose that is taken for a tag, in a page and in a field', async () => {
    const html = `${DIRTY}costs:<plan so go on`;
    const folder = project({ 'a.html': html, 'a.json': JSON.stringify({ body: html }) });
    expect((await antisamy(folder, 'check a.html --fix')).status).toBe(0);
    expect((await antisamy(folder, 'check a.json --field body --fix')).status).toBe(0);
    const kept = '<p>a</p>costs:&lt;plan so go on';
    expect([folder.text('a.html'), JSON.parse(folder.text('a.json')).body]).toEqual([kept, kept]);
  });

  test('leaves alone what is switched off', async () => {
    const folder = project({
      'a.html': `${DIRTY}<!-- mine -->`,
      '.antisamy.json': '{ "policy": "policy.xml", "severity": { "comment-removed": "off" } }',
    });
    await antisamy(folder, 'check a.html --fix');
    expect(folder.text('a.html')).toBe('<p>a</p><!-- mine -->');
  });
});
