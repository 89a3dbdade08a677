// code-server is VS Code's real workbench and extension host, from npm. It is too large to be a
// dependency, so it is installed on first use into a cache that every clone shares.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/** This release is VS Code 1.100, the oldest that the extension supports. */
const VERSION = '4.100.3';
const PACKAGE = join('node_modules', 'code-server');
const WORKBENCH = join(PACKAGE, 'lib', 'vscode');
/** Unlike the release that the workbench names, this one brings its binary from npm. */
const RIPGREP_VERSION = '1.18.0';
const UNFINISHED = /^unfinished-(\d+)-/;

export const cacheFolder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'antisamy');

/** Returns the path of code-server's entry script, installing it first if need be. */
export function installCodeServer() {
  // Native modules are built for one Node ABI.
  const folder = join(cacheFolder, `code-server-${VERSION}-abi${process.versions.modules}`);
  if (!existsSync(folder)) install(folder);
  // Each is looked for by itself, since an install that is already in the cache may lack it.
  addTerminal(join(folder, WORKBENCH));
  addSearch(join(folder, WORKBENCH));
  return join(folder, PACKAGE, 'out', 'node', 'entry.js');
}

/** Builds under another name and renames at the end, so a folder that exists is a whole one. */
function install(folder) {
  console.log(`Installing code-server ${VERSION} in ${folder} (once; about 300 MB and two minutes).`);
  withStaging((staging) => {
    const workbench = join(staging, WORKBENCH);
    // Its own install scripts download binaries; the native modules that are needed are built here.
    npm(staging, `install --ignore-scripts code-server@${VERSION}`);
    npm(staging, 'rebuild argon2');
    npm(workbench, 'install --omit=dev --ignore-scripts');
    npm(workbench, 'rebuild @vscode/spdlog native-watchdog');
    // VS Code's own HTML support does not start without this.
    npm(join(workbench, 'extensions'), 'install --omit=dev --ignore-scripts');
    // Another run may have finished first.
    if (!existsSync(folder)) renameSync(staging, folder);
  });
}

function addTerminal(workbench) {
  if (existsSync(join(workbench, 'node_modules', 'node-pty', 'build', 'Release', 'pty.node'))) return;
  console.log("Building code-server's terminal (once).");
  // `npm rebuild` would also run its postinstall script, which wants to download node-gyp.
  npm(workbench, 'explore node-pty -- node-gyp rebuild');
}

/** Search and Go to File both run ripgrep. */
function addSearch(workbench) {
  const target = join(workbench, 'node_modules', '@vscode', 'ripgrep', 'bin', 'rg');
  if (existsSync(target)) return;
  console.log("Installing code-server's search (once).");
  withStaging((staging) => {
    const name = `@vscode/ripgrep-${process.platform}-${process.arch}`;
    npm(staging, `install --ignore-scripts ${name}@${RIPGREP_VERSION}`);
    mkdirSync(dirname(target), { recursive: true });
    renameSync(join(staging, 'node_modules', name, 'bin', 'rg'), target);
  });
}

/** Calls `build` with an empty package in the cache, and removes what it leaves there. */
function withStaging(build) {
  mkdirSync(cacheFolder, { recursive: true });
  removeInterruptedInstalls();
  const staging = mkdtempSync(join(cacheFolder, `unfinished-${process.pid}-`));
  try {
    writeFileSync(join(staging, 'package.json'), '{ "private": true }\n');
    build(staging);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function removeInterruptedInstalls() {
  for (const name of readdirSync(cacheFolder)) {
    const owner = UNFINISHED.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) rmSync(join(cacheFolder, name), { recursive: true, force: true });
  }
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

function npm(cwd, command) {
  const env = { ...process.env, npm_config_build_from_source: 'true' };
  const nodePrefix = dirname(dirname(process.execPath));
  if (existsSync(join(nodePrefix, 'include', 'node'))) env.npm_config_nodedir = nodePrefix;

  console.log(`  npm ${command}`);
  const result = spawnSync(`npm --no-audit --no-fund ${command}`, {
    cwd,
    env,
    shell: true,
    encoding: 'utf8',
  });
  if (result.status === 0) return;
  throw new Error(
    `${result.stderr}\ncode-server could not be installed: "npm ${command}" failed. ` +
      'It needs Linux or macOS, Node 20, python3, make and a C++ compiler.',
  );
}
