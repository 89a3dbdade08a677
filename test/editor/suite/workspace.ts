import assert from 'node:assert/strict';
import { window } from 'vscode';
import { eventually } from '../support/eventually';
import { pathOf, useRootFolder } from '../support/files';
import { expectText, runFromPalette, webview } from '../support/workbench';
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
    await expectText(
      webview().locator('header'),
      /3 losses\. Checked 3 documents under [^]*3 files read, of which 2 listed/,
    );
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
