import { chromium } from 'playwright-core';
import { findChromium } from '../../support/find-chromium';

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
      // Without WebGL the terminal draws its text into the page, where a test can read it.
      '--disable-3d-apis',
      '--disable-lcd-text',
      '--no-first-run',
      // Whatever the workbench or a page under test asks for, it reaches only this machine.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
