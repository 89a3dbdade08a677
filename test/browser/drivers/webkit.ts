// WebKitGTK over plain WebDriver. It has no headless mode, so it gets a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { findProgram } from '../../support/find-program';
import { freePort } from '../../support/free-port';
import type { Driver } from '../browser';

const PATIENCE_MS = 120_000;

export async function launchWebKit(proxy: URL): Promise<Driver> {
  const { post, stop } = await startWebDriver();
  try {
    const { sessionId, capabilities } = await post('/session', {
      capabilities: {
        alwaysMatch: {
          proxy: { proxyType: 'manual', httpProxy: proxy.host, sslProxy: proxy.host },
          timeouts: { script: PATIENCE_MS },
        },
      },
    });
    return {
      name: `WebKit ${capabilities.browserVersion}`,
      goto: (url) => post(`/session/${sessionId}/url`, { url }),
      evaluate: (expression) =>
        post(`/session/${sessionId}/execute/sync`, { script: `return (${expression});`, args: [] }),
      close: stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function startWebDriver() {
  const xvfb = findProgram({ names: ['xvfb-run'], variable: 'XVFB_RUN', debian: 'xvfb xauth' });
  const program = findProgram({
    names: ['WebKitWebDriver'],
    variable: 'WEBKIT_DRIVER',
    debian: 'webkit2gtk-driver',
  });
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), 'antisamy-webkit-'));
  // In a process group of its own, so that the display and the browser end with it.
  const child = spawn(xvfb, ['-a', '-f', join(home, 'Xauthority'), program, `--port=${port}`], {
    env: { PATH: process.env.PATH, HOME: home, NO_AT_BRIDGE: '1', WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log = (log + chunk).slice(-2000)));
  const closed = once(child, 'close');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const kill = () => isRunning() && process.kill(-child.pid!);
  const interrupt = () => process.exit(130);
  process.once('exit', kill).once('SIGINT', interrupt).once('SIGTERM', interrupt);

  async function stop() {
    process.off('exit', kill).off('SIGINT', interrupt).off('SIGTERM', interrupt);
    kill();
    await closed;
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }

  const address = `http://127.0.0.1:${port}`;
  async function post(path: string, body: object) {
    const response = await fetch(address + path, { method: 'POST', body: JSON.stringify(body) });
    const { value } = JSON.parse(await response.text());
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  const deadline = Date.now() + PATIENCE_MS;
  while (!(await fetch(`${address}/status`).catch(() => false))) {
    if (!isRunning() || Date.now() > deadline) {
      await stop();
      throw new Error(`WebKitWebDriver did not start:\n${log}`);
    }
    await pause(100);
  }
  return { post, stop };
}
