// Writes antisamy-<version>.vsix from a finished build. .vscodeignore lists what goes in.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { ROOT } from './build/bundle.mjs';
import { extensionPage } from './build/extension-page.mjs';
import { vsix } from './extension-package.mjs';

/** A guard against bundling a library by mistake. */
const MOST_BYTES = 2_000_000;
const PAGE = 'dist/extension-page.md';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const { repository } = manifest;

const packed = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
const named = JSON.stringify(manifest.contributes).match(/(?<="(\.\/)?)(docs|media|syntaxes)\/[^"]+/g) ?? [];
const missing = named.filter((file) => !packed.includes(file));
if (missing.length > 0) {
  console.error(
    `package.json names files that are missing, or that .vscodeignore leaves out: ${missing.join(', ')}`,
  );
  process.exit(1);
}

const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
// Given a repository, vsce points the page's pictures and links at it.
writeFileSync(join(ROOT, PAGE), repository ? readme : extensionPage(readme));
await createVSIX({
  cwd: ROOT,
  packagePath: vsix,
  readmePath: PAGE,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: Boolean(repository),
});

const { size } = statSync(vsix);
if (size >= MOST_BYTES) {
  console.error(`The package has ${size} bytes, and must stay under ${MOST_BYTES}.`);
  process.exitCode = 1;
}
