import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';
import { PATIENCE_MS } from '../support/eventually';
import { closeEverything, emptyWorkspace, useNewFolder } from '../support/files';
import { connectToWorkbench, page } from '../support/workbench';

const FAILURES = join(process.env.PROJECT_ROOT, '.cache', 'editor-failures');

const rootHooks = {
  beforeAll: connectToWorkbench,
  beforeEach: useNewFolder,
  async afterEach() {
    if (this.currentTest.state === 'failed') {
      mkdirSync(FAILURES, { recursive: true });
      await page.screenshot({ path: join(FAILURES, `${this.currentTest.title.replace(/\W+/g, '-')}.png`) });
    }
    await closeEverything();
    emptyWorkspace();
  },
};

/** VS Code calls this in the extension host. */
export async function run() {
  const mocha = new Mocha({
    timeout: 3 * PATIENCE_MS,
    slow: PATIENCE_MS,
    fgrep: process.env.TEST_TITLE,
    failZero: true,
    rootHooks,
  });
  // The suites are bundled with this file, so mocha's globals are set up here and not as it loads files.
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  await import('./marks');
  await import('./check-links');
  await import('./sanitize');
  await import('./pasting');
  await import('./fixes');
  await import('./fields');
  await import('./status');
  await import('./previews');
  await import('./verdicts');
  await import('./modes');
  await import('./learn');
  await import('./sandbox');
  await import('./plain-text');
  await import('./authoring');
  await import('./habits');
  await import('./workspace');
  await import('./walkthrough');
  await import('./server');

  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} failed. Their screenshots are in ${FAILURES}.`);
}
