// Shows what the policy strips from examples/, then opens that folder in VS Code with the extension loaded.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchCodeServer } from './code-server/launch.mjs';
import { root, vsix } from './extension-package.mjs';

const examples = join(root, 'examples');

/** In a browser VS Code saves as you type, which would write every experiment into the checkout. */
const SETTINGS = {
  'files.autoSave': 'off',
  'git.openRepositoryInParentFolders': 'never',
  'workbench.startupEditor': 'readme',
};

function printLosses() {
  const documents = 'examples/**/*.html';
  console.log(`$ antisamy check "${documents}"\n`);
  const { status } = spawnSync(process.execPath, ['dist/cli.js', 'check', documents], {
    cwd: root,
    stdio: 'inherit',
  });
  // 1 says that something is lost, which is what the examples are for.
  if (status !== 0 && status !== 1) throw new Error('The examples could not be checked.');
}

// On Windows `code` is a batch file, which only a shell can run.
function code(...args) {
  if (process.platform !== 'win32') return spawnSync('code', args);
  return spawnSync(`code ${args.map((arg) => `"${arg}"`).join(' ')}`, { shell: true });
}

function openInDesktop() {
  console.log('\nOpening examples/ in VS Code.');
  const { status, stderr } = code(
    '--new-window',
    '--disable-telemetry',
    `--extensionDevelopmentPath=${root}`,
    examples,
  );
  if (status !== 0) throw new Error(`VS Code did not open:\n${stderr}`);
}

async function openInCodeServer() {
  console.log('\n`code` is not on the PATH, so VS Code will run in your browser, through code-server.');
  const packaged = spawnSync(process.execPath, ['scripts/package.mjs'], { cwd: root, encoding: 'utf8' });
  if (packaged.status !== 0) throw new Error(`The extension was not packaged:\n${packaged.stderr}`);

  const profile = mkdtempSync(join(tmpdir(), 'antisamy-start-'));
  const password = randomBytes(12).toString('base64url');
  const starting = launchCodeServer({
    profile,
    vsix,
    password,
    settings: SETTINGS,
    flags: ['--disable-workspace-trust', examples],
  });
  // Registered after the server's own exit handler, so that the server has ended by then.
  process.once('exit', () => rmSync(profile, { recursive: true, force: true, maxRetries: 3 }));
  const server = await starting;
  console.log(`\n  Address:  ${server.address}/\n  Password: ${password}\n\nPress Ctrl+C to stop.`);
  await server.exited;
  throw new Error('code-server stopped.');
}

try {
  printLosses();
  if (code('--version').status === 0) openInDesktop();
  else await openInCodeServer();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
