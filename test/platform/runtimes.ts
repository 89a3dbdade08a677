// Other Node builds, from npm, in the cache that every clone shares.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../../scripts/code-server/install.mjs';

/** The path of the executable, which is fetched first if need be. */
export function nodeBuild(system: 'linux' | 'win', version: string) {
  const name = `node-${system}-x64`;
  const executable = system === 'win' ? 'node.exe' : 'node';
  const path = join(cacheFolder, `${name}-${version}`, executable);
  if (existsSync(path)) return path;

  console.log(`Fetching ${name} ${version} (once).`);
  mkdirSync(join(path, '..'), { recursive: true });
  // Named as code-server's installer names its own, which clears up after an interrupted run.
  const cwd = mkdtempSync(join(cacheFolder, `unfinished-${process.pid}-`));
  try {
    execFileSync('npm', ['pack', '--ignore-scripts', '--prefer-offline', `${name}@${version}`], {
      cwd,
      stdio: 'pipe',
    });
    execFileSync('tar', ['xzf', `${name}-${version}.tgz`, `package/bin/${executable}`], { cwd });
    renameSync(join(cwd, 'package/bin', executable), path);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
  return path;
}
