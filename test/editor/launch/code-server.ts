import { join } from 'node:path';
import { format } from 'node:util';
import { launchChromium } from './chromium';

/** Only a guard against a workbench that never reports back. */
const LONGEST_RUN_MS = 12 * 60_000;

/** The workbench logs these at the same level as the tests' own output. */
const CHATTER =
  /^(Resolv\w+ connection|Creating a socket|Extension host|ChatSessionStore|\[Service Worker)|builtin extensions/;

export async function runInCodeServer({ vsix, debugPort, settings, profile, workspace, runner, env }) {
  const { launchCodeServer } = await import('../../../scripts/code-server/launch.mjs');
  Object.assign(process.env, env);
  const server = await launchCodeServer({ profile, vsix, settings, flags: ['--disable-workspace-trust'] });
  let browser;
  try {
    browser = await launchChromium(join(profile, 'chromium'), debugPort);
    const { exitCode, errors } = await openWorkbench(
      browser.pages()[0],
      testAddress(server.address, workspace, runner),
    );
    if (exitCode !== 0)
      throw new Error(`The run in VS Code failed. Its last errors:\n${errors.slice(-3).join('\n')}`);
  } finally {
    await browser?.close();
    await server.stop();
  }
}

function testAddress(address, folder, runner) {
  const remote = (path) => `vscode-remote://${new URL(address).host}${path}`;
  const payload = JSON.stringify([
    ['extensionDevelopmentPath', remote(runner)],
    ['extensionTestsPath', remote(join(runner, 'index.js'))],
  ]);
  return `${address}/?${new URLSearchParams({ folder, payload })}`;
}

/** The workbench reports the tests' output and their exit code to two functions of the page. */
function openWorkbench(page, address) {
  const errors = [];
  function log(level, args) {
    const line = format(...args);
    if (level === 'error') errors.push(line);
    else if (level === 'info' && !CHATTER.test(line)) console.log(line);
  }
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('VS Code did not finish in time.')), LONGEST_RUN_MS).unref();
    page.on('crash', () => reject(new Error('The browser crashed.')));
    Promise.all([
      page.exposeFunction('codeAutomationExit', (exitCode) => resolve({ exitCode, errors })),
      page.exposeFunction('codeAutomationLog', log),
    ])
      .then(() => page.goto(address, { timeout: 0 }))
      .catch(reject);
  });
}
