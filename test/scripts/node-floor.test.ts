import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

function runAs(version: string, line: string) {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const cwd = join(__dirname, '../../scripts');
  return spawnSync(process.execPath, ['--import', pretend, ...line.split(' ')], { cwd, encoding: 'utf8' });
}

test.each([
  ['20.9.0', 'setup.mjs', '20.11'],
  ['18.20.4', 'build.mjs', '20.11'],
  ['20.18.1', 'node-floor.mjs checks', '20.19'],
  ['22.12.0', 'node-floor.mjs checks', '20.19'],
])('on Node %s, %s stops and names the floor', (version, line, floor) => {
  const { status, stderr } = runAs(version, line);
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^.* needs Node ${floor}.* This is Node ${version}\\.\n$`));
});

test.each([
  ['20.11.0', 'node-floor.mjs'],
  ['20.19.0', 'node-floor.mjs checks'],
  ['25.0.0', 'node-floor.mjs checks'],
])('Node %s passes %s', (version, line) => {
  expect(runAs(version, line)).toMatchObject({ status: 0, stderr: '' });
});
