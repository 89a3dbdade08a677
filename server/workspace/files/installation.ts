import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : findRoot(dirname(folder));
}

/** The folder of the installed package or extension, whether this code runs bundled or from source. */
export const INSTALL_ROOT = findRoot(__dirname);
export const STARTERS_FOLDER = join(INSTALL_ROOT, 'policies');
/** Has a heading for every finding code. */
export const CHECKS_PAGE = join(INSTALL_ROOT, 'docs', 'reference', 'checks.md');
