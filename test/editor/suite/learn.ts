import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { window, workspace } from 'vscode';
import { eventually } from '../support/eventually';
import { expectMarked, open, pathOf, readFile, writeFiles } from '../support/files';
import { expectText, notification, page, pick, runFromPalette, webview } from '../support/workbench';
import { POLICY, writeSite } from './fixtures';

const POST =
  '<h2 style="color:teal;mso-x:1">Tea</h2>\n<p onclick="go()"><a href="https://example.com/">time</a></p>';

const learntText = () =>
  eventually(async () => {
    const { modified } = window.tabGroups.activeTabGroup.activeTab.input;
    assert.ok(modified, 'No diff is shown.');
    return (await workspace.openTextDocument(modified)).getText();
  });

describe('Learn Policy from Content', () => {
  it('shows the additions as a diff, lists what it leaves out, and writes only on request', async () => {
    writeSite({ 'post.html': POST });
    const post = await open('post.html');

    await runFromPalette('Learn Policy from Content');
    await pick('this file');
    await pick('Add to policy.xml');
    const text = await learntText();
    assert.match(text, /<tag name="h2" action="validate">/);
    assert.equal(readFile('policy.xml'), POLICY);

    await notification('Learnt from 1 sample').getByText('Show What Is Left Out').click();
    await expectText(webview().locator('main'), /post\.html:2[^]*it runs script/);
    await page.locator('.editor-actions').getByLabel('Write the Learnt Policy').click();
    await eventually(() => assert.equal(readFile('policy.xml'), text));
    await notification('Added the rules to policy.xml').waitFor();
    await expectMarked(post, ['mso-x:1', 'onclick="go()"', '<a']);
  });

  it('writes a new policy for a folder, and chooses it', async () => {
    writeFiles({ '.antisamy.json': '{ "mode": "java-dom@1.7.8" }', 'a.html': POST, 'b.html': '<b>x</b>' });
    await open('a.html');

    await runFromPalette('Learn Policy from Content');
    await pick('all content in this folder');
    await pick('Write a new policy');
    const text = await learntText();
    assert.match(text, /Learnt from 2 samples, for the mode java-dom@1\.7\.8/);
    assert.ok(!existsSync(pathOf('antisamy-policy.xml')));

    await notification('Learnt from 2 samples').getByText('Write antisamy-policy.xml').click();
    await eventually(() =>
      assert.equal(JSON.parse(readFile('.antisamy.json')).policy, 'antisamy-policy.xml'),
    );
    await notification('chose it as the policy').waitFor();
    assert.equal(window.activeTextEditor?.document.getText(), text);
    assert.equal(readFile('antisamy-policy.xml'), text);
  });
});
