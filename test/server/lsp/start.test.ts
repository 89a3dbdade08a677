import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import { SERVER } from './editor';

const run = (...flags: string[]) => spawnSync(process.execPath, [SERVER, ...flags], { encoding: 'utf8' });

test('started by hand, the server says how it is used', () => {
  expect(run()).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^Usage: .* --stdio/) });
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});
