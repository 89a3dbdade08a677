// Installs the package as users would, in empty folders outside the checkout, and uses each part of it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { marksFromServer } from './server';

const ROOT = join(__dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'antisamy-install-'));
const DIRTY = '<b onclick="go()">é</b>';

function run(cwd: string, command: string, args: string[], input?: string | Buffer) {
  return execFileSync(command, args, { cwd, input, encoding: 'utf8', stdio: 'pipe', timeout: 600_000 });
}

/** A repository of the files as they are now, committed or not, and with no dist/ or node_modules/. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const files = run(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split(
    '\0',
  );
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file));
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
    run(repository, 'git', args);
  return `git+${pathToFileURL(repository)}`;
}

function tarball() {
  run(ROOT, 'npm', ['pack', '--ignore-scripts', '--pack-destination', scratch]);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
  );
}

function checkContents(folder: string) {
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.'),
    ['antisamy'],
  );
  const installed = join(folder, 'node_modules/antisamy');
  assert.deepEqual(readdirSync(installed).sort(), [
    'CHANGELOG.md',
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'package.json',
    'policies',
    'syntaxes',
  ]);
  for (const file of ['dist/THIRD-PARTY-NOTICES.txt', 'docs/reference/checks.md'])
    assert.ok(existsSync(join(installed, file)), `${file} is missing`);
}

function checkCommandLine(folder: string) {
  const bin = join(folder, 'node_modules/.bin/antisamy');
  for (const input of [DIRTY, Buffer.from(`\ufeff${DIRTY}`, 'utf16le')]) {
    assert.equal(run(folder, bin, ['sanitize', '-', '--policy', 'slashdot'], input).trim(), '<b>é</b>');
  }
  run(folder, bin, ['init', 'slashdot']);
  for (let n = 0; n < 20; n++) writeFileSync(join(folder, `${n}.html`), '<b>a</b>');
  assert.match(
    run(folder, bin, ['check', '.', '--jobs', '2']),
    /Checked 20 documents .* Also checked 1 policy/,
  );
}

/** Compiled strictly, as an ES module and as CommonJS, with no types but the package's own. */
function checkLibrary(folder: string) {
  const program = `
    import { loadPolicy, scan, type Finding } from 'antisamy';
    // @ts-expect-error: the types must be real ones, which refuse this
    const misuse = () => loadPolicy('slashdot', { mode: 'none' });
    void loadPolicy('slashdot', { mode: 'java-sax' }).then((policy) => {
      const findings: Finding[] = scan('${DIRTY}', policy).findings;
      console.log(findings.map(({ code }) => code).join());
    });`;
  const sources = ['program.mts', 'program.cts'];
  for (const name of sources) writeFileSync(join(folder, name), program);
  run(folder, process.execPath, [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2020',
    ...sources,
  ]);
  for (const name of ['program.mjs', 'program.cjs'])
    assert.equal(run(folder, process.execPath, [name]), 'attribute-not-allowed\n');
}

async function main() {
  for (const [name, source] of Object.entries({ 'npm pack': tarball, 'a git URL': gitUrl })) {
    const started = Date.now();
    const folder = join(scratch, `from ${name}`);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    run(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source()]);
    checkContents(folder);
    checkCommandLine(folder);
    assert.deepEqual(await marksFromServer(folder, DIRTY), ['attribute-not-allowed']);
    checkLibrary(folder);
    console.log(
      `From ${name}: the command line, the server and the library work (${Math.round((Date.now() - started) / 1000)} s).`,
    );
  }
}

main()
  .catch((error) => {
    console.error(error.stdout ?? '', error.message);
    process.exitCode = 1;
  })
  .finally(() => rmSync(scratch, { recursive: true, force: true }));
