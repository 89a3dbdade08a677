import assert from 'node:assert/strict';
import { TabInputTextDiff, window, workspace } from 'vscode';
import { eventually } from '../support/eventually';
import { open, replace } from '../support/files';
import { expectText, runFromPalette, side, webview } from '../support/workbench';
import { writeSite } from './fixtures';

const PAGE = '<p id="a">one</p>\n<p id="b"><u>two</u></p>';

describe('previews', () => {
  it('Preview Changes is a diff that follows the document and the policy', async () => {
    writeSite({ 'page.html': PAGE });
    const policy = await open('policy.xml');
    const document = await open('page.html');

    await runFromPalette('Preview Changes');
    const clean = await eventually(() => {
      const { input } = window.tabGroups.activeTabGroup.activeTab;
      assert.ok(input instanceof TabInputTextDiff);
      assert.equal(input.original.toString(), document.uri.toString());
      return workspace.openTextDocument(input.modified);
    });
    assert.equal(clean.getText(), '<p>one</p>\n<p>two</p>');

    await replace(document, 'one', 'uno');
    await eventually(() => assert.equal(clean.getText(), '<p>uno</p>\n<p>two</p>'));
    await replace(policy, '<tag-rules>', '<tag-rules><tag name="u" action="validate"/>');
    await eventually(() => assert.equal(clean.getText(), '<p>uno</p>\n<p><u>two</u></p>'));
    await replace(policy, '</tag-rules>', '');
    await eventually(() => assert.match(clean.getText(), /^Not checked\..*policy\.xml/));
  });

  it('Preview Rendered shows both sides, groups the losses, and jumps to one', async () => {
    writeSite({ 'page.html': PAGE });
    const document = await open('page.html');

    await runFromPalette('Preview Rendered');
    await expectText(side('Before').locator('u'), /two/);
    await expectText(side('After').locator('body'), /one\s+two/);
    assert.equal(await side('After').locator('u').count(), 0);
    await expectText(
      webview().locator('.notice'),
      /between tags, never in an attribute, <textarea> or <script>/,
    );
    assert.deepEqual(await webview().locator('.losses .badge').allInnerTexts(), ['2', '1']);

    await webview().locator('.loss', { hasText: 'id="b"' }).click();
    await eventually(() => assert.equal(document.getText(window.activeTextEditor.selection), 'id="b"'));
  });

  it('Preview Rendered follows the document and the policy, and never shows an old result', async () => {
    writeSite({ 'page.html': PAGE });
    const policy = await open('policy.xml');
    const document = await open('page.html');
    await runFromPalette('Preview Rendered');
    await expectText(side('After').locator('body'), /one/);

    await replace(document, 'one', 'uno');
    await expectText(side('After').locator('body'), /uno/);
    await replace(policy, '</tag-rules>', '<tag name="u" action="validate"/>');
    await expectText(webview().locator('main'), /^Not checked[^]*policy\.xml/);
    await replace(policy, '<css-rules/>', '</tag-rules><css-rules/>');
    await expectText(side('After').locator('u'), /two/);
  });
});
