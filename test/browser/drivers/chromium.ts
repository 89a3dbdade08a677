import { chromium } from 'playwright-core';
import { findChromium } from '../../support/find-chromium';
import type { Driver } from '../browser';

export async function launchChromium(proxy: URL): Promise<Driver> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      `--proxy-server=${proxy.origin}`,
      '--proxy-bypass-list=<-loopback>',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-first-run',
    ],
  });
  const page = await browser.newPage();
  return {
    name: `Chromium ${browser.version()}`,
    goto: async (url) => void (await page.goto(url)),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot({ fullPage: true, animations: 'disabled' }),
    close: () => browser.close(),
  };
}
