// Installs the locked dependencies when they are missing or out of date, so a fresh clone needs no extra step.
import './node-floor.mjs';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

function isInstalled([folder, locked]) {
  if (folder === '' || locked.optional) return true;
  const manifest = join(folder, 'package.json');
  return existsSync(join(root, manifest)) && readJson(manifest).version === locked.version;
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.error('Installing dependencies…');
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exit(status ?? 1);
}
