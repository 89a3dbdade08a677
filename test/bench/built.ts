// The benchmark measures what users run: the bundles.
import { createRequire } from 'node:module';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');
export const CLI = join(ROOT, 'dist/cli.js');
export const library: typeof import('../../server/library') =
  createRequire(__filename)('../../dist/library.js');
