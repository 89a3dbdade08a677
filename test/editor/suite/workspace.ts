import assert from 'node:assert/strict';
import { commands, window } from 'vscode';
import { eventually } from '../support/eventually';
import { pathOf, useRootFolder } from '../support/files';
import { expectText, page, runFromPalette, side, statusItem, webview } from '../support/workbench';
import { writeSite } from './fixtures';

describe('Check Workspace', () => {
  it('lists losses by rule and by file, and opens the file at one', async () => {
    useRootFolder();
    writeSite({
      '.antisamy.json': '{ "policy": "policy.xml", "exclude": ["dist/**"] }',
      'clean.html': '<p>text</p>',
      'news/one.html': '<p id="a">text</p>',
      'news/two.html': '<p>text</p>\n<p id="b">text<script>go()</script></p>',
      'dist/built.html': '<p id="c">text</p>',
    });

    await runFromPalette('Check Workspace');
    await expectText(webview().locator('header'), /3 losses in 2 of 3 files/);
    await expectText(
      webview().locator('section', { hasText: 'By file' }),
      /news\/two\.html\s+2\s+news\/one\.html\s+1/,
    );

    await webview().locator('.loss', { hasText: 'id="b"' }).click();
    await eventually(() => {
      const { document, selection } = window.activeTextEditor;
      assert.deepEqual([document.fileName, document.getText(selection)], [pathOf('news/two.html'), 'id="b"']);
    });
  });
});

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
    await expectText(statusItem(), /policy\.xml · documented · [1-9]\d* lost/);
  });

  it('previews the example', async () => {
    await press('Compare before and after', 'Preview the Example');
    await expectText(side('After').locator('h1'), /\w/);
  });

  it('opens a policy with mistakes', async () => {
    await press('Write a policy', 'Open a Policy with Mistakes');
    await page.locator('.squiggly-error').first().waitFor();
  });
});
