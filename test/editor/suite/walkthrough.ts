import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { commands, window } from 'vscode';
import { eventually } from '../support/eventually';
import { pathOf, readFile, useRootFolder, writeFiles } from '../support/files';
import { expectText, page, pick, quickInput, side, statusItem } from '../support/workbench';
import { POLICY } from './fixtures';

describe('the walkthrough', () => {
  async function press(step, button) {
    await commands.executeCommand('workbench.action.openWalkthrough', 'antisamy-editor.antisamy#start');
    await page.locator('.getting-started-step', { hasText: step }).click();
    await eventually(async () => {
      const width = await page.locator('.getting-started-media img').evaluate((image) => image.naturalWidth);
      assert.ok(width > 0, 'the picture is missing');
    });
    await page.locator('.getting-started-step.expanded .monaco-button', { hasText: button }).click();
  }

  it('opens the example with its losses marked', async () => {
    await press('See what is lost', 'Open the Example');
    await expectText(statusItem(), /[1-9]\d* (lost|visible).* · policy\.xml · documented/);
  });

  it('previews the example', async () => {
    await press('Compare before and after', 'Preview the Example');
    await expectText(side('After').locator('h1'), /\w/);
  });

  it('opens a policy with mistakes', async () => {
    await press('Write a policy', 'Open a Policy with Mistakes');
    await page.locator('.squiggly-error').first().waitFor();
  });

  /** Presses a button of the last step with the example in sight, and checks that the example is left alone. */
  async function inLastStep(button, choose) {
    useRootFolder();
    await press('See what is lost', 'Open the Example');
    await expectText(statusItem(), /policy\.xml · documented/);
    const configuration = join(dirname(window.visibleTextEditors[0].document.fileName), '.antisamy.json');
    const before = readFileSync(configuration, 'utf8');

    await page.locator('.getting-started-step', { hasText: 'Use your own policy' }).click();
    await page.locator('.getting-started-step.expanded .monaco-button', { hasText: button }).click();
    await choose();
    await eventually(() =>
      assert.ok(existsSync(pathOf('.antisamy.json')), 'the project has no configuration'),
    );
    assert.equal(readFileSync(configuration, 'utf8'), before);
    return eventually(() => JSON.parse(readFile('.antisamy.json')).policy);
  }

  it("writes the last step's choice into the project", async () => {
    useRootFolder();
    writeFiles({ 'security/rules.xml': POLICY });
    assert.equal(await inLastStep('Select Policy', () => pick('rules.xml')), 'security/rules.xml');
  });

  it("creates the last step's new policy in the project", async () => {
    const policy = await inLastStep('New Policy', () =>
      quickInput().locator('.monaco-list-row').first().click(),
    );
    assert.match(readFile(policy), /<anti-samy-rules/);
  });
});
