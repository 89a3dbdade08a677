// A clone as Git for Windows makes it, and building on the oldest Node.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { nodeBuild } from './runtimes';

const ROOT = join(__dirname, '../..');

function git(cwd: string, line: string, ...more: string[]) {
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
  return execFileSync('git', [...line.split(' '), ...more], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** Clones the files as they are now, committed or not, with `core.autocrlf` on. */
export function checkCrlfClone(clone: string) {
  const origin = `${clone} origin`;
  const files = git(ROOT, 'ls-files -z --cached --others --exclude-standard')
    .split('\0')
    .filter((file) => file && existsSync(join(ROOT, file)));
  for (const file of files) cpSync(join(ROOT, file), join(origin, file));
  for (const line of ['init', 'add .', '-c user.name=test -c user.email= commit -m Test']) git(origin, line);
  git(origin, 'clone --config core.autocrlf=true .', clone);
  const changed = files.filter(
    (file) => !readFileSync(join(clone, file)).equals(readFileSync(join(origin, file))),
  );
  assert.equal(changed.length, 0, `The clone changed ${changed.length} files, such as ${changed[0]}.`);
  execFileSync('bash', ['-n', '.ci/run'], { cwd: clone });
}

export function checkBuildFloor(clone: string) {
  const run = (version: string, ...args: string[]) =>
    spawnSync(nodeBuild('linux', version), args, { cwd: clone, encoding: 'utf8' });
  const refused = run('20.9.0', 'scripts/setup.mjs');
  assert.match(refused.stderr, /^Building AntiSamy needs Node 20\.11 .* This is Node 20\.9\.0\.\n$/);
  assert.equal(refused.status, 1);

  symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'));
  for (const args of [['scripts/build.mjs'], ['dist/cli.js', '--version']]) {
    const { status, stderr } = run('20.11.1', ...args);
    assert.equal(status, 0, stderr);
  }
}
