import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

function findChromium() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM to its executable.');
  return found;
}

export function launchChromium(profile, debugPort) {
  return chromium.launchPersistentContext(profile, {
    executablePath: findChromium(),
    viewport: null,
    args: [
      `--remote-debugging-port=${debugPort}`,
      '--window-size=1280,900',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-gpu',
      '--disable-lcd-text',
      '--no-first-run',
      // Whatever the workbench or a page under test asks for, it reaches only this machine.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
