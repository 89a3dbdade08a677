import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import { antisamy, CLI, project } from './run';

test('the saved bytecode fits the program that was built', () => {
  const program = JSON.stringify(join(dirname(CLI), 'cli-main.js'));
  const probe = `new vm.Script(fs.readFileSync(${program}, 'utf8'), { cachedData: fs.readFileSync(${program} + '.cache') })`;
  expect(
    String(
      execFileSync(process.execPath, ['-p', `${probe}.cachedDataRejected`], {
        env: { NODE_OPTIONS: process.env.NODE_OPTIONS },
      }),
    ),
  ).toBe('false\n');
});

test('the program runs where V8 refuses that bytecode', async () => {
  const { stdout } = await antisamy(project(), '--version', { nodeArguments: ['--no-opt'] });
  expect(stdout).toBe(`${version}\n`);
});
