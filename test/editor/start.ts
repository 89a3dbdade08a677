// `npm run test:start`: uses the editor that `npm start` opens in a browser, and listens for calls to the outside.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { rerunWithLoopbackOnly } from '../browser/loopback-only';
import { launchChromium } from './launch/chromium';

const ROOT = join(__dirname, '../..');
const SCREENSHOTS = join(ROOT, '.cache', 'start');

/** A first start on a busy machine takes minutes. */
const PATIENCE_MS = 180_000;

const USES = {
  async 'Go to File'(page) {
    await page.locator('.command-center-center').click();
    await page.locator('.quick-input-widget input').fill('word-paste');
    await page.locator('.quick-input-widget .monaco-list-row', { hasText: 'word-paste.html' }).click();
    await page
      .locator('.statusbar-item', { hasText: /\d+ (lost|visible).* · policy\.xml · documented/ })
      .waitFor();
  },
  async search(page) {
    await page.keyboard.press('ControlOrMeta+Shift+F');
    // In files that are not open: the editor searches open ones itself.
    await page.locator('.search-view textarea').first().fill('<anti-samy-rules');
    await page.keyboard.press('Enter');
    await page.locator('.search-view .filematch', { hasText: 'mistakes.xml' }).waitFor();
  },
  async terminal(page) {
    await page.keyboard.press('Control+Shift+`');
    await page.locator('.xterm-rows', { hasText: /\S/ }).waitFor();
    await page.keyboard.type('node ../dist/cli.js check word-paste.html; echo "status $?"\n');
    await page.locator('.xterm-rows', { hasText: 'status 1' }).waitFor();
  },
};

/** Stands in for the telemetry service, and for the proxy to everything else. It forwards nothing. */
async function listenForCalls(calls) {
  const server = createServer((request, response) => {
    calls.push(`server: ${request.method} ${request.url}`);
    response.end();
  }).on('connect', (request, socket) => {
    calls.push(`server: CONNECT ${request.url}`);
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const address = `http://127.0.0.1:${server.address().port}`;
  return { CS_TELEMETRY_URL: `${address}/telemetry`, http_proxy: address, https_proxy: address };
}

function start(scratch, variables) {
  // A `code` that fails, so that desktop VS Code is not chosen.
  writeFileSync(join(scratch, 'code'), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  return spawn(process.execPath, ['scripts/start.mjs'], {
    cwd: ROOT,
    env: { ...process.env, ...variables, PATH: scratch + delimiter + process.env.PATH },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function readLogin(child) {
  return new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      const login = /Address: +(?<address>\S+)\s+Password: (?<password>\S+)\n/.exec((output += chunk));
      if (login) resolve(login.groups);
    });
    child.once('close', () => reject(new Error('`npm start` ended before it gave an address.')));
  });
}

async function useEditor(page, { address, password }, calls) {
  page.setDefaultTimeout(PATIENCE_MS);
  page.context().on('request', (request) => {
    const url = new URL(request.url());
    const isOutside = url.protocol.startsWith('http') && url.origin !== new URL(address).origin;
    // A webview asks for local files under this name, and its service worker answers.
    const isLocalFile = url.hostname.endsWith('.vscode-resource.vscode-cdn.net');
    if ((isOutside && !isLocalFile) || url.pathname === '/update/check') calls.push(`browser: ${url}`);
  });
  await page.goto(address);
  await page.locator('input[type=password]').fill(password);
  await page.keyboard.press('Enter');

  // The README opens once the extensions run, and takes the focus.
  await page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('h1').click();

  for (const [name, use] of Object.entries(USES)) {
    await report(`${name} works`, () => use(page));
    await page.screenshot({ path: join(SCREENSHOTS, `${name.replaceAll(' ', '-')}.png`) });
  }
}

async function report(claim, check) {
  try {
    await check();
    console.log(`ok      ${claim}`);
  } catch (error) {
    console.log(`FAILED  ${claim}\n${error.message}`);
    process.exitCode = 1;
  }
}

async function main() {
  const { installCodeServer } = await import('../../scripts/code-server/install.mjs');
  installCodeServer();
  rerunWithLoopbackOnly();

  mkdirSync(SCREENSHOTS, { recursive: true });
  const scratch = mkdtempSync(join(tmpdir(), 'antisamy-start-test-'));
  const calls = [];
  const child = start(scratch, await listenForCalls(calls));
  const exited = once(child, 'exit');
  let browser;
  try {
    const login = await readLogin(child);
    browser = await launchChromium(join(scratch, 'chromium'), 0);
    await useEditor(browser.pages()[0], login, calls);
  } finally {
    await browser?.close();
    child.kill();
    await exited;
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
  await report('nothing calls out', () => assert.deepEqual([...new Set(calls)], []));
  console.log(`Screenshots are in ${SCREENSHOTS}.`);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
