import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { webData } from './web-data.mjs';

export const ROOT = join(import.meta.dirname, '../..');
export const DIST = join(ROOT, 'dist');

/** Large and seldom needed: each is one file in dist/, which the bundles share and load on first use. */
export const SHARED_PACKAGES = ['iconv-lite', 'adm-zip', 'smol-toml', 'css-tree/dist/csstree.esm'];

export const sharedFileOf = (name) => `${basename(name, '.esm')}.js`;

const sharePackages = {
  name: 'share-packages',
  setup(builder) {
    builder.onResolve({ filter: new RegExp(`^(${SHARED_PACKAGES.join('|')})$`) }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: `./${sharedFileOf(path)}`, external: true },
    );
  },
};

/** The web's decoders already bring these tables, which are most of iconv-lite's size. */
const withoutIconvMultiByte = {
  name: 'without-iconv-multi-byte',
  setup(builder) {
    builder.onLoad({ filter: /iconv-lite.encodings.dbcs-(codec|data)\.js$/ }, () => ({ contents: '' }));
  },
};

/** Replaces the file in one step, so that a program starting meanwhile never reads half of it. */
export function writeOutput(path, contents, mode = 0o644) {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${process.pid}.tmp`;
  writeFileSync(temporary, contents, { mode });
  renameSync(temporary, path);
}

/** What a bin starts with. npm only warns about `engines`, and an older Node would fail halfway through a job. */
const EXECUTABLE_HEAD = `#!/usr/bin/env node
"use strict";
if (parseInt(process.versions.node) < 20) {
  console.error("AntiSamy needs Node 20 or later. This is Node " + process.versions.node + ".");
  process.exit(2);
}
`;

/** Every source file that has reached a bundle. */
export const bundledInputs = [];

export async function bundle(entry, name, { executable = false, browser = false, asFunction = false } = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile: join(DIST, name),
    bundle: true,
    write: false,
    metafile: true,
    ...(browser
      ? { platform: 'browser', target: 'es2023', format: 'iife' }
      : { platform: 'node', target: 'node20', format: 'cjs' }),
    ...(asFunction && { banner: { js: '(function (require, __dirname) {' }, footer: { js: '})' } }),
    minify: true,
    // Character tables are smaller unescaped, while V8 reads plain ASCII faster at start-up.
    charset: SHARED_PACKAGES.includes(entry) ? 'utf8' : 'ascii',
    legalComments: 'none',
    external: ['vscode'],
    // The ES module builds can be tree-shaken, and jsonc-parser's other build cannot be bundled.
    mainFields: ['module', 'main'],
    plugins: [sharePackages, withoutIconvMultiByte, webData],
    logLevel: 'warning',
  });
  for (const [input, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    if (bytesInOutput > 0) bundledInputs.push(input);
  }
  const code = outputFiles[0].text.replace(/^#!.*\n/, '');
  writeOutput(join(DIST, name), executable ? `${EXECUTABLE_HEAD}${code}` : code, executable ? 0o755 : 0o644);
}
