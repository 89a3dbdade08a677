import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { page, useTheme } from './workbench';

/** Leaves pictures in .cache/editor-themes, for a person to look at. */
export async function pictureInEachTheme(name, isReady) {
  const folder = join(process.env.PROJECT_ROOT, '.cache', 'editor-themes');
  mkdirSync(folder, { recursive: true });
  for (const theme of ['dark', 'high-contrast', 'light']) {
    await useTheme(theme);
    await isReady(theme);
    await page.screenshot({ path: join(folder, `${name}-${theme}.png`) });
  }
}
