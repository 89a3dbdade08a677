import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A Windows of its own in the folder `prefix`. Call `stop` when done. */
export function startWine(prefix: string) {
  const env = {
    ...process.env,
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // Or Wine would download Mono and Gecko, and add menu entries to the desktop.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    NODE_SKIP_PLATFORM_CHECK: '1',
    LC_ALL: 'C.UTF-8',
  };

  /** Node under Wine cannot write to a Unix pipe, so its output goes through a file. */
  function run(...args: string[]) {
    const log = join(prefix, 'output.txt');
    const output = openSync(log, 'w');
    const { status, error } = spawnSync('wine', args, {
      env,
      stdio: ['ignore', output, output],
      timeout: 600_000,
    });
    closeSync(output);
    if (error) throw new Error(`Wine did not run (${error.message}). On Debian, install wine and wine64.`);
    return { status, output: readFileSync(log, 'utf8') };
  }

  mkdirSync(prefix, { recursive: true });
  run('wineboot', '--init');
  return { run, driveC: join(prefix, 'drive_c'), stop: () => spawnSync('wineserver', ['--kill'], { env }) };
}
