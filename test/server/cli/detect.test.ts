import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folder';
import { pomWith } from '../detect/fixtures';
import { antisamy, POLICY, project } from './run';

const TEMPLATE = '<p th:text="${a}">a</p>';

test('init --detect writes what detect finds, and check warns once the build moves on', async () => {
  const folder = folderWith({
    ...pomWith('1.6.8'),
    'rules.xml': POLICY,
    'templates/a.html': TEMPLATE,
    'news/a.html': '<i>a</i>',
  });
  const { evidence, ...found } = JSON.parse((await antisamy(folder, 'detect --format json')).stdout);
  expect(found).toMatchObject({ mode: 'java-dom@1.6.8', policies: ['rules.xml'], exclude: ['/templates/'] });
  expect(evidence[0]).toMatchObject({ about: 'version', file: 'pom.xml', line: 2, guess: false });

  expect((await antisamy(folder, 'init --detect')).stdout).toContain('A guess: ');
  const written = folder.text('.antisamy.json');
  expect(JSON.parse(written)).toEqual({
    policy: 'rules.xml',
    mode: 'java-dom@1.6.8',
    exclude: ['/templates/'],
  });

  folder.write('pom.xml', pomWith('1.7.8')['pom.xml']);
  const { stdout, stderr } = await antisamy(folder, 'check .');
  expect([stdout.includes('news'), stdout.includes('templates')]).toEqual([true, false]);
  expect(stderr).toMatch(/^warning: pom\.xml:2 names AntiSamy 1\.7\.8.*java-dom@1\.6\.8/);
  expect([(await antisamy(folder, 'init --detect')).status, folder.text('.antisamy.json')]).toEqual([
    2,
    written,
  ]);
});

test('with nothing found, it says so and writes nothing', async () => {
  const folder = folderWith({ 'templates/a.html': TEMPLATE });
  expect(await antisamy(folder, 'init --detect')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No sign of'),
  });
  expect(existsSync(folder.path('.antisamy.json'))).toBe(false);
});

test('check covers what "include" names, templates too, and every policy', async () => {
  const overrides = [{ files: ['mail/'], include: ['*.htm'] }];
  const folder = project({
    '.antisamy.json': JSON.stringify({ policy: 'policy.xml', include: ['news/'], overrides }),
    ...Object.fromEntries(
      ['news/a.html', 'b.html', 'mail/c.htm', 'mail/d.html'].map((name) => [name, TEMPLATE]),
    ),
    'broken.xml': '<anti-samy-rules><',
  });
  const { stdout, stderr } = await antisamy(folder, 'check . b.html');
  expect(
    [...new Set(stdout.match(/\b\w+\.(?:html?|xml)(?=:\d)/g))].filter((name) => name !== 'policy.xml').sort(),
  ).toEqual(['a.html', 'broken.xml', 'c.htm']);
  expect(stderr).toContain('b.html is skipped: "include"');
});
