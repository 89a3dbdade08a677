import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

function checkRings(files) {
  const root = mkdtempSync(join(tmpdir(), 'rings-'));
  for (const [name, target] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), target ? `import type { X } from '${target}';` : '');
  }
  const { status, stderr } = spawnSync(
    process.execPath,
    [join(__dirname, '../../scripts/check-rings.mjs'), root],
    { encoding: 'utf8' },
  );
  rmSync(root, { recursive: true });
  return { status, stderr };
}

const ONE_WAY = {
  'core/a/deep/one.ts': '../../between',
  'core/between.ts': './b',
  'core/b/index.ts': '',
  'core/a/two.ts': '',
};

it('passes folders that import one way', () => {
  expect(checkRings(ONE_WAY)).toEqual({ status: 0, stderr: '' });
});

it('names a ring between folders, though no file is in one and a third sibling closes it', () => {
  const { status, stderr } = checkRings({ ...ONE_WAY, 'core/b/back.ts': '../a/two' });
  expect(status).toBe(1);
  expect(stderr).toContain('core/a/ and core/b/ import each other');
  expect(stderr).toContain('core/b/back.ts imports core/a/two.ts');
});

it('names a ring of files in one folder once, though they import only types', () => {
  const ring = { 'server/x.ts': './y', 'server/y.ts': './z', 'server/z.ts': './x' };
  expect(checkRings({ ...ONE_WAY, ...ring })).toEqual({
    status: 1,
    stderr:
      'server/x.ts and server/y.ts import each other:\n' +
      '  server/x.ts imports server/y.ts\n  server/y.ts imports server/z.ts\n  server/z.ts imports server/x.ts\n',
  });
});
