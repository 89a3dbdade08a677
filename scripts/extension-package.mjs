import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');

const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Where `npm run package` writes the extension. */
export const vsix = join(root, `${name}-${version}.vsix`);
