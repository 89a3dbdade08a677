// Runs the packed package on other Node releases and on Windows, and holds us to git. Words pick steps by name.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { checkBuildFloor, checkCrlfClone } from './checkout';
import { checkPatternsAgainstGit, checkWalkAgainstGit } from './git-agreement';
import { nodeBuild } from './runtimes';
import { startWine } from './wine';

/** The oldest that we support, two that accept a later release's bytecode, and the later lines. */
const RELEASES = ['20.0.0', '20.11.1', '20.18.1', '22.20.0', '24.12.0'];
const WINDOWS_RELEASE = '20.20.2';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'antisamy-platform-')));
const stage = join(scratch, 'stage é');

/** The package as npm packs it, and beside it the cases as one script that any Node can run. */
function prepareStage() {
  mkdirSync(stage);
  const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', stage];
  const output = execFileSync('npm', pack, { cwd: join(__dirname, '../..'), encoding: 'utf8' });
  execFileSync('tar', ['xzf', output.trim().split('\n').at(-1)!], { cwd: stage });
  buildSync({
    entryPoints: [join(__dirname, 'cases/main.ts')],
    outfile: join(stage, 'cases.cjs'),
    bundle: true,
    platform: 'node',
    target: 'node20',
  });
}

function judge(status: number | null, output: string) {
  const passed = /^\d+ cases passed\.$/m.exec(output)?.[0];
  assert.ok(status === 0 && passed, output);
  return passed;
}

function onLinux(version: string) {
  const { status, stdout, stderr } = spawnSync(nodeBuild('linux', version), [join(stage, 'cases.cjs')], {
    encoding: 'utf8',
  });
  return judge(status, stdout + stderr);
}

function onWindows() {
  const node = nodeBuild('win', WINDOWS_RELEASE);
  const wine = startWine(join(scratch, 'wine'));
  try {
    cpSync(stage, join(wine.driveC, 'Mes données'), { recursive: true });
    const { status, output } = wine.run(node, 'C:\\Mes données\\cases.cjs');
    return judge(status, output);
  } finally {
    wine.stop();
  }
}

const STEPS = {
  ...Object.fromEntries(RELEASES.map((version) => [`Node ${version}`, () => onLinux(version)])),
  [`Windows, Node ${WINDOWS_RELEASE}`]: onWindows,
  'The folder walk against git': () => checkWalkAgainstGit(join(scratch, 'walk')),
  'Patterns against git': () => checkPatternsAgainstGit(join(scratch, 'patterns')),
  'A CRLF checkout, built on the oldest Node': () => {
    checkCrlfClone(join(scratch, 'clone'));
    checkBuildFloor(join(scratch, 'clone'));
  },
};

try {
  assert.ok(process.platform === 'linux' && process.arch === 'x64', 'This suite needs Linux on x64.');
  const words = process.argv.slice(2).join(' ');
  const steps = Object.entries(STEPS).filter(([name]) => name.includes(words));
  assert.ok(steps.length > 0, `No step has "${words}" in its name.`);
  prepareStage();
  for (const [name, step] of steps) {
    const started = Date.now();
    try {
      console.log(`${name}: ${step() ?? 'passed.'} (${Math.round((Date.now() - started) / 1000)} s)`);
    } catch (error) {
      console.error(`${name}: FAILED\n${error.message}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
