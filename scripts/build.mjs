// Bundles everything that runs into dist/. `node scripts/build.mjs cli library` builds only those parts.
import './node-floor.mjs';
import { mkdirSync } from 'node:fs';
import { bundle, bundledInputs, DIST, SHARED_PACKAGES, sharedFileOf } from './build/bundle.mjs';
import { bundleWithCodeCache } from './build/code-cache.mjs';
import { writeLibraryFaces } from './build/library.mjs';
import { writeNotices } from './build/notices.mjs';

const PARTS = {
  extension: () => [
    bundle('client/extension.ts', 'extension.js'),
    bundle('client/webview/main.ts', 'webview.js', { browser: true }),
  ],
  cli: () => [
    bundleWithCodeCache('server/cli/main.ts', 'cli-main.js'),
    bundle('server/cli/launch.ts', 'cli.js', { executable: true }),
  ],
  'language-server': () => [bundle('server/lsp/main.ts', 'language-server.js', { executable: true })],
  library: () => [bundle('server/library.ts', 'library.js').then(writeLibraryFaces)],
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

mkdirSync(DIST, { recursive: true });
const outcomes = [
  // First, because the command line's warm-up loads one.
  ...(await Promise.allSettled(SHARED_PACKAGES.map((name) => bundle(name, sharedFileOf(name))))),
  ...(await Promise.allSettled(wanted.map(async (name) => Promise.all(PARTS[name]())))),
];
for (const { status, reason } of outcomes) {
  if (status === 'fulfilled') continue;
  // esbuild has already printed its own errors.
  if (!reason.errors) console.error(reason.message);
  process.exitCode = 1;
}
if (!process.exitCode && Object.keys(PARTS).every((name) => wanted.includes(name)))
  writeNotices(bundledInputs);
