import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { installCodeServer } from './install.mjs';

const OFFLINE = [
  '--disable-telemetry',
  '--disable-update-check',
  '--disable-proxy',
  '--disable-getting-started-override',
  '--ignore-last-opened',
];

/** The flags alone do not stop telemetry, nor what the built-in extensions fetch. */
const OFFLINE_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'workbench.enableExperiments': false,
  'workbench.settings.enableNaturalLanguageSearch': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
};

/**
 * Starts code-server on a free loopback port with `vsix` installed. Everything it stores goes into
 * `profile`. Without a `password` anyone on this machine can use it, which only tests should allow.
 */
export async function launchCodeServer({ profile, vsix, password, settings = {}, flags = [] }) {
  const command = [installCodeServer(), ...prepareProfile(profile, password, settings), ...OFFLINE];
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
  // These would override the password and the port, or hand the arguments to an editor that is open.
  for (const name of ['PASSWORD', 'HASHED_PASSWORD', 'PORT', 'CODE_SERVER_HOST', 'VSCODE_IPC_HOOK_CLI']) {
    delete env[name];
  }

  const installed = spawnSync(process.execPath, [...command, '--install-extension', vsix], {
    env,
    encoding: 'utf8',
  });
  if (installed.status !== 0)
    throw new Error(`${vsix} was not installed:\n${installed.stdout}${installed.stderr}`);

  // In a process group of its own, so that its extension hosts and language servers end with it.
  const server = spawn(process.execPath, [...command, '--bind-addr', '127.0.0.1:0', ...flags], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(server, 'exit');
  const kill = () => killGroup(server.pid);
  process.once('exit', kill);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(130));

  async function stop() {
    process.off('exit', kill);
    kill();
    await exited;
  }
  return { address: await readAddress(server), exited, stop };
}

function prepareProfile(profile, password, settings) {
  const userData = join(profile, 'user-data');
  writeSettings(join(userData, 'User'), { ...settings, ...OFFLINE_SETTINGS });
  // The server's own process reads only these.
  writeSettings(join(userData, 'Machine'), { 'telemetry.telemetryLevel': 'off' });

  const config = join(profile, 'config.yaml');
  writeFileSync(config, password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n', {
    mode: 0o600,
  });
  return ['--config', config, '--user-data-dir', userData, '--extensions-dir', join(profile, 'extensions')];
}

function writeSettings(folder, settings) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'settings.json'), JSON.stringify(settings, undefined, 2));
}

function readAddress(server) {
  return new Promise((resolve, reject) => {
    const log = [];
    for (const input of [server.stdout, server.stderr]) {
      createInterface({ input }).on('line', (line) => {
        if (log.length < 100) log.push(line);
        const address = /HTTP server listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
        if (address) resolve(address);
      });
    }
    server.once('close', () => reject(new Error(`code-server did not start:\n${log.join('\n')}`)));
  });
}

function killGroup(pid) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
