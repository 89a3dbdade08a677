import { describe, expect, test } from 'vitest';
import { readSide } from '../../../server/cli/diff/side';
import { antisamy, POLICY, project } from './run';

const WITH_WARNING = {
  'policy.xml': POLICY.replace('<directives>', '<directives><directive name="nope" value="1"/>'),
};
const LOSS = '<p onclick="go()">text</p>\n';

test('check with no path checks this folder', async () => {
  const folder = project({ 'a/page.html': LOSS });
  const [bare, dot] = await Promise.all([antisamy(folder, 'check'), antisamy(folder, 'check .')]);
  expect(bare).toEqual(dot);
  expect(bare.stdout).toContain('page.html:1:4');
});

test('--quiet shows only what fails the run', async () => {
  const folder = project(WITH_WARNING);
  expect(await antisamy(folder, 'check --quiet')).toEqual({ status: 0, stdout: '', stderr: '' });
  folder.write('page.html', LOSS);
  const { status, stdout } = await antisamy(folder, 'check --quiet --format json');
  const codes = JSON.parse(stdout).flatMap(({ findings }) => findings.map(({ code }) => code));
  expect([status, codes]).toEqual([1, ['attribute-not-allowed']]);
});

test('--max-warnings fails past its count, also when quiet, and excuses no loss', async () => {
  const folder = project({ ...WITH_WARNING, 'page.html': LOSS });
  const [within, over, loss] = await Promise.all(
    ['policy.xml --max-warnings 1', 'policy.xml -q --max-warnings 0', '--max-warnings 9'].map((line) =>
      antisamy(folder, `check ${line}`),
    ),
  );
  expect([within.status, over.status, loss.status]).toEqual([0, 1, 1]);
  expect(over.stderr).toBe('error: Found 1 warning, and --max-warnings allows 0.\n');
});

describe('on a terminal', () => {
  const terminal = {
    nodeArguments: ['--import', 'data:text/javascript,process.stdout.isTTY=true'],
    env: { NO_COLOR: '1' },
  };
  const pages = Object.fromEntries(
    Array.from({ length: 40 }, (_, at) => [`mail/${at + 10}.html`, LOSS.repeat(2)]),
  );

  test('a long report gives way to a summary, on any number of threads', async () => {
    const folder = project({ ...pages, ...WITH_WARNING });
    const [one, two] = await Promise.all(
      [1, 2].map((jobs) => antisamy(folder, `check -j ${jobs}`, terminal)),
    );
    expect(two).toEqual(one);
    expect(one.status).toBe(1);
    expect(one.stdout).toMatch(/^In policies.*\n +1 {2}warning: .*\[unknown-directive\]\n/);
    expect(one.stdout).toMatch(
      /80 {2}warning: onclick is removed.*\n +mail.10\.html:1:4 and 39 other files\n/,
    );
    expect(one.stdout).toMatch(
      /80 {2}mail \(40 files\)\n[^]*80 losses\. Checked 40 documents .* Also checked 1 policy/,
    );
  });

  test.each(['check --format text', 'check mail/10.html mail/11.html'])(
    '%s prints what a pipe gets',
    async (line) => {
      const folder = project(pages);
      const [shown, piped] = await Promise.all([antisamy(folder, line, terminal), antisamy(folder, line)]);
      expect(shown).toEqual(piped);
      expect(shown.stdout).toContain('11.html:2:4');
    },
  );
});

test.each([
  ['HEAD~2:conf/policy.xml', 'HEAD~2', 'conf/policy.xml'],
  ['main@{2024-01-01 10:00}:policy.xml', 'main@{2024-01-01 10:00}', 'policy.xml'],
  ['C:\\policy.xml', undefined, 'C:\\policy.xml'],
  ['maven:group:name:1.0!/policy.xml', undefined, 'maven:group:name:1.0!/policy.xml'],
  ['slashdot', undefined, 'slashdot'],
])('diff reads %s', (argument, revision, name) => expect(readSide(argument)).toEqual({ revision, name }));

test('diff says so when there is no git', async () => {
  const folder = project();
  const { status, stderr } = await antisamy(folder, 'diff HEAD:policy.xml policy.xml', {
    env: { PATH: folder.root },
  });
  expect([status, stderr]).toEqual([2, 'error: policy.xml: git is not on the PATH.\n']);
});
