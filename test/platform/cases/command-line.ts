import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { version } from '../../../package.json';
import { DIRTY, packed, POLICY, projectWith } from './project';

function antisamy(cwd: string, args: string[], expectedStatus: number, input = '') {
  const options = { cwd, input, encoding: 'utf8', timeout: 120_000 } as const;
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [packed('dist/cli.js'), ...args],
    options,
  );
  assert.equal(
    signal ?? status,
    expectedStatus,
    `${args.join(' ')} ended with ${signal ?? status}\n${stdout}${stderr}`,
  );
  return stdout;
}

/** Each file that `check` reports, with the codes of its findings. */
function checked(cwd: string, paths: string[], expectedStatus: number) {
  return JSON.parse(antisamy(cwd, ['check', ...paths, '--format', 'json'], expectedStatus)).map(
    ({ file, findings }) =>
      [file.replaceAll(sep, '/'), ...new Set(findings.map(({ code }) => code))].join(' '),
  );
}

/** The page loses its heading only where the override applies. */
const overriding = (pattern: string, page: string) =>
  projectWith({
    '.antisamy.json': JSON.stringify({
      policy: 'myspace',
      overrides: [{ files: [pattern], policy: 'slashdot' }],
    }),
    [page]: '<h1>a</h1>',
  });

export const COMMAND_LINE_CASES = {
  'It starts'() {
    assert.equal(antisamy(__dirname, ['--version'], 0), `${version}\n`);
  },
  'It sanitizes standard input'() {
    assert.equal(antisamy(__dirname, ['sanitize', '-', '--policy', 'slashdot'], 0, DIRTY).trim(), '<b>é</b>');
  },
  'It fixes files on two threads, in their own encodings'() {
    const pages = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`à ${n}.html`, DIRTY]));
    const root = projectWith({
      ...pages,
      'old.html': Buffer.from(DIRTY, 'latin1'),
      '.antisamy.json':
        '{ "policy": "slashdot", "overrides": [{ "files": ["old.*"], "encoding": "windows-1252" }] }',
    });
    antisamy(root, ['check', '.', '--fix', '--jobs', '2'], 0);
    for (const name of Object.keys(pages)) assert.equal(readFileSync(join(root, name), 'utf8'), '<b>é</b>');
    assert.equal(readFileSync(join(root, 'old.html'), 'latin1'), '<b>é</b>');
  },
  'Parentheses are part of a name'() {
    const root = overriding('app/(public)/**', 'app/(public)/a.html');
    assert.deepEqual(checked(root, [join('app', '(public)', '*.html')], 1), [
      'app/(public)/a.html tag-not-allowed',
    ]);
  },
  'An inner .gitignore takes a folder back'() {
    const root = projectWith({
      '.gitignore': 'build/\r\n',
      'a/.gitignore': '!build/\r\n',
      'a/build/1.html': '',
      'build/2.html': '',
    });
    assert.deepEqual(checked(root, ['.'], 0), ['a/build/1.html']);
  },
};

export const WINDOWS_COMMAND_LINE_CASES = {
  'An override applies in any letter case'() {
    const root = overriding('comments/**', 'comments/comment.html');
    for (const path of [
      'COMMENTS\\COMMENT.HTML',
      'COMMENTS',
      'Comments\\*.HTML',
      join(root, 'comments').toLowerCase(),
    ])
      assert.match(checked(root, [path], 1).join(), /^[^,]*comment\.html tag-not-allowed$/i, path);
  },
  'Two spellings of a file are one file'() {
    const root = overriding('*.{html,htm}', 'a.html');
    assert.deepEqual(checked(root, ['A.HTML', 'a.html', '.'], 1), ['A.HTML tag-not-allowed']);
  },
  '.gitignore and exclude apply in any letter case'() {
    const root = projectWith({
      '.gitignore': 'BUILD/',
      '.antisamy.json': '{ "exclude": ["Old\\\\*.html"] }',
      'build/a.html': '',
      'old/a.html': '',
      'a.html': '',
    });
    assert.deepEqual(checked(root, ['.'], 0), ['a.html']);
  },
  'A policy that is named in another letter case shows its mistakes'() {
    const root = projectWith({
      '.antisamy.json': '{ "policy": "POLICY.XML" }',
      'policy.xml': POLICY.replace(
        '<directives/>',
        '<directives><directive name="none" value="1"/></directives>',
      ),
    });
    assert.match(antisamy(root, ['check', 'policy.xml', '--format', 'json'], 0), /unknown-directive/);
  },
};
