// Chromium on a page of the test's own loopback server, from which it can reach nothing else.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from '../support/find-chromium';

const PAGE = `<!doctype html><body><script>${readFileSync(join(__dirname, 'page.js'), 'utf8')}</script>`;

export async function openTestPage() {
  const executablePath = findChromium();
  const server = createServer((request, response) => {
    if (request.url !== `${origin}/test-page`) return void response.writeHead(204).end();
    // Inline script must be able to run, or the test could not fail.
    const policy = "default-src 'self' 'unsafe-inline' data:; base-uri 'none'";
    response.writeHead(200, {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': policy,
    });
    response.end(PAGE);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const browser = await chromium.launch({
    executablePath,
    args: [
      // The server is also the proxy for every address, and forwards nothing.
      `--proxy-server=${origin}`,
      '--proxy-bypass-list=<-loopback>',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-first-run',
    ],
  });
  const page = await browser.newPage();
  await page.goto(`${origin}/test-page`);
  const close = async () => {
    await browser.close();
    server.close();
  };
  return { page, origin, close };
}
