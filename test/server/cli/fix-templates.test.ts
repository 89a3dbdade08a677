import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folder';
import { antisamy, project } from './run';

const TEMPLATE = '<p>\n<b th:text="${name}">a</b></p>';
const LETTER = '<p onclick="a()">Dear {{name}}</p>';
const read = ({ root }, name: string) => readFileSync(join(root, name), 'utf8');

test.each(['.', '*.html', '. --jobs 2'])('--fix on %s reports a template and leaves it', async (paths) => {
  const folder = project({ 'page.html': TEMPLATE, 'letter.html': LETTER });
  const { status, stdout, stderr } = await antisamy(folder, `check ${paths} --fix`);
  expect(read(folder, 'page.html')).toBe(TEMPLATE);
  expect(read(folder, 'letter.html')).toBe('<p>Dear {{name}}</p>');
  expect(stderr).toContain('page.html:2 is not fixed: it is a template (Thymeleaf: "th:text").');
  expect(stdout).toContain('Left 1 template unchanged: --fix changes one only when you name the file.');
  expect(status).toBe(1);
});

test.each(['page.html', '. page.html', 'page.html .'])(
  '--fix on %s fixes the named template',
  async (paths) => {
    const folder = project({ 'page.html': TEMPLATE });
    expect((await antisamy(folder, `check ${paths} --fix`)).status).toBe(0);
    expect(read(folder, 'page.html')).toBe('<p>\n<b>a</b></p>');
  },
);

describe('--fix with no policy chosen', () => {
  const nodeArguments = ['--import', 'data:text/javascript,process.stdin.isTTY=process.stderr.isTTY=true'];

  test.each([
    ['y\n', 0, '<p>Dear {{name}}</p>'],
    ['n\n', 2, LETTER],
    ['\n', 2, LETTER],
    ['', 2, LETTER],
  ])('asks at a terminal, where the answer is %j', async (input, status, after) => {
    const folder = folderWith({ 'a.html': LETTER });
    const run = await antisamy(folder, 'check . --fix', { input, nodeArguments });
    expect(run.stderr).toMatch(/No policy is chosen[^]*up to 1 file\? \[y\/N\]/);
    expect([run.status, read(folder, 'a.html')]).toEqual([status, after]);
  });

  test.each([
    ['in a script', '', []],
    ['once there is one', '--policy slashdot', nodeArguments],
  ])('does not ask %s', async (_, flags, nodeArguments) => {
    const folder = folderWith({ 'a.html': LETTER });
    const { stderr } = await antisamy(folder, `check . --fix ${flags}`, { nodeArguments });
    expect(stderr).not.toContain('[y/N]');
    expect(read(folder, 'a.html')).toBe('<p>Dear {{name}}</p>');
  });
});
