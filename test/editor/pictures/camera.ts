import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import UPNG from 'upng-js';
import { eventually } from '../support/eventually';
import { page } from '../support/workbench';

/** The pictures ship in the .vsix, and a palette makes them a fraction of the size. */
const COLOURS = 16;
/** A picture is taken once the window has looked the same for this long. */
const STILL_MS = 700;

/** Saves the window as docs/images/NAME.png. */
export async function takePicture(name) {
  const still = await eventually(async () => {
    const earlier = await page.screenshot();
    await pause(STILL_MS);
    assert.ok(earlier.equals(await page.screenshot()), `${name} keeps changing`);
    return earlier;
  });
  const image = UPNG.decode(still);
  const small = UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLOURS);
  writeFileSync(join(process.env.PROJECT_ROOT, 'docs', 'images', `${name}.png`), Buffer.from(small));
  console.log(`docs/images/${name}.png`);
}
