// Playwright drives only its own builds of Firefox; Puppeteer drives the one that users have.
import { launch } from 'puppeteer-core';
import { findProgram } from '../../support/find-program';
import type { Driver } from '../browser';

export async function launchFirefox(proxy: URL): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findProgram({
      names: ['firefox-esr', 'firefox'],
      variable: 'FIREFOX',
      debian: 'firefox-esr',
    }),
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': proxy.hostname,
      'network.proxy.http_port': Number(proxy.port),
      'network.proxy.ssl': proxy.hostname,
      'network.proxy.ssl_port': Number(proxy.port),
      'network.proxy.allow_hijacking_localhost': true,
      // Firefox's own requests otherwise go direct when the proxy refuses them.
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
      'network.dns.disabled': true,
    },
  });
  const page = await browser.newPage();
  return {
    name: `Firefox ${(await browser.version()).replace(/^.*\//, '')}`,
    goto: async (url) => void (await page.goto(url)),
    evaluate: <T>(expression: string) => page.evaluate(expression) as Promise<T>,
    close: () => browser.close(),
  };
}
