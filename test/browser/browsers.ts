import type { Browser, Driver } from './browser';
import { launchChromium } from './drivers/chromium';
import { launchFirefox } from './drivers/firefox';
import { launchWebKit } from './drivers/webkit';
import { openSite } from './site';

const LAUNCHERS = new Map<string, (proxy: URL) => Promise<Driver>>([
  ['chromium', launchChromium],
  ['firefox', launchFirefox],
  ['webkit', launchWebKit],
]);

/** All of them, unless `ANTISAMY_BROWSERS=firefox,webkit` names some. A missing browser is never skipped. */
function chosenLaunchers() {
  const all = [...LAUNCHERS.keys()];
  return (process.env.ANTISAMY_BROWSERS ? process.env.ANTISAMY_BROWSERS.split(',') : all).map((name) => {
    const launch = LAUNCHERS.get(name.trim().toLowerCase());
    if (!launch) throw new Error(`ANTISAMY_BROWSERS names "${name}", which is none of ${all.join(', ')}.`);
    return launch;
  });
}

/** Runs `check` in each browser, and tells whether it passed in all. */
export async function withBrowsers(check: (browser: Browser) => Promise<boolean>): Promise<boolean> {
  let passed = true;
  for (const launch of chosenLaunchers()) {
    const { origin, serve, takeRequests, close: closeSite } = await openSite();
    const { close, ...driver } = await launch(new URL(origin));
    try {
      console.log(`\n${driver.name}`);
      if (!(await check({ ...driver, origin, serve, takeRequests }))) passed = false;
    } finally {
      await close();
      closeSite();
    }
  }
  return passed;
}
