import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { HOSTILE_INPUTS } from './hostile-inputs';

const CLI = join(__dirname, '../../dist/cli.js');

test.for(HOSTILE_INPUTS)(
  'under a 1 GB heap the command line ends on $name',
  ({ html, mode = 'documented', policies, expected }) => {
    const cwd = mkdtempSync(join(tmpdir(), 'antisamy-hostile-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    for (const [name, text] of Object.entries({ ...policies, 'input.html': html }))
      writeFileSync(join(cwd, name), text);

    const args = ['--max-old-space-size=1024', CLI, 'sanitize', 'input.html', '--policy', 'policy.xml'];
    const { status, stdout, stderr } = spawnSync(process.execPath, [...args, '--mode', mode], {
      cwd,
      encoding: 'utf8',
      timeout: 60_000,
    });

    expect(stderr).not.toMatch(/^\s+at /m);
    if ('output' in expected) expect([status, stdout.trimEnd()]).toEqual([0, expected.output]);
    else expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(expected.refusal)]);
  },
);
