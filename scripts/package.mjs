// Writes antisamy-<version>.vsix from a finished build. .vscodeignore lists what goes in.
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { ROOT } from './build/bundle.mjs';
import { extensionPage } from './build/extension-page.mjs';

const MOST_BYTES = 1_000_000;

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const { name, version, repository } = manifest;
const target = join(ROOT, `${name}-${version}.vsix`);
const temporary = join(ROOT, `${process.pid}.vsix`);
const page = `dist/extension-page-${process.pid}.md`;

const packed = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
const named = JSON.stringify(manifest.contributes).match(/(?<="(\.\/)?)(docs|media|syntaxes)\/[^"]+/g) ?? [];
const missing = named.filter((file) => !packed.includes(file));
if (missing.length > 0) {
  console.error(
    `package.json names files that are missing, or that .vscodeignore leaves out: ${missing.join(', ')}`,
  );
  process.exit(1);
}

try {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  // Given a repository, vsce points the page's pictures and links at it.
  writeFileSync(join(ROOT, page), repository ? readme : extensionPage(readme));
  await createVSIX({
    cwd: ROOT,
    packagePath: temporary,
    readmePath: page,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: Boolean(repository),
  });
  renameSync(temporary, target);
} finally {
  for (const file of [temporary, join(ROOT, page)]) rmSync(file, { force: true });
}

const { size } = statSync(target);
console.log(`Wrote ${name}-${version}.vsix, ${Math.round(size / 1000)} kB.`);
if (size >= MOST_BYTES) {
  console.error(`That is over the limit of ${MOST_BYTES / 1000} kB.`);
  process.exitCode = 1;
}
