import assert from 'node:assert/strict';
import { window, workspace } from 'vscode';
import { policyXml, tagRules } from '../../support/policies';
import { eventually } from '../support/eventually';
import { expectMarked, open, readFile, replace, writeFiles } from '../support/files';
import {
  expectText,
  pick,
  quickInput,
  runFromPalette,
  side,
  statusItem,
  webview,
} from '../support/workbench';
import { writeSite } from './fixtures';

const configured = (choices) => ({ '.antisamy.json': JSON.stringify({ policy: 'policy.xml', ...choices }) });

describe('modes', () => {
  it('Select Mode asks for the product, and then the version', async () => {
    writeSite({ 'page.html': '<p>text</p>' });
    await open('page.html');

    await runFromPalette('Select Mode');
    await expectText(quickInput(), /Liferay/);
    await pick('AEM 6.5');
    await expectText(quickInput(), /AEM 6\.5 LTS/);
    await pick('AEM 6.5.22');
    await expectText(statusItem(), /sling@2\.2\.16/);
    await eventually(() => assert.equal(JSON.parse(readFile('.antisamy.json')).mode, 'sling@2.2.16'));
  });

  it('an approximate version is named in the status and the preview', async () => {
    writeSite({ 'page.html': '<p>text</p>', ...configured({ mode: 'java-dom@1.6.1' }) });
    await open('page.html');
    await expectText(statusItem(), /java-dom@1\.6\.1 \(approximate\)/);

    await runFromPalette('Preview Rendered');
    await expectText(webview().locator('header'), /nearest known version, 1\.6\.2/);
  });

  it('a rejected document has its causes in place of an After, until they are mended', async () => {
    const html = '<p>one</p>\n<p><![CDATA[two]]></p>\n<p id="a">three</p>';
    writeSite({ 'page.html': html, ...configured({ mode: 'java-dom', onErrors: 'reject' }) });
    const document = await open('page.html');
    await expectText(statusItem(), /server would reject/);
    await expectMarked(document, ['<![CDATA[two]]>', 'id="a"']);

    await runFromPalette('Preview Rendered');
    await expectText(webview().locator('.refusal'), /would reject this document[^]*Line 2[^]*Line 3/);
    assert.ok(await webview().locator('iframe[title="After"]').isHidden());

    await replace(document, html, '<p>mended</p>');
    await expectText(side('After').locator('body'), /mended/);
    assert.ok(await webview().locator('.refusal').isHidden());
  });

  it('Preview Changes says that the server would reject', async () => {
    writeSite({ 'page.html': '<p id="a">one</p>', ...configured({ mode: 'java-sax', onErrors: 'reject' }) });
    await open('page.html');

    await runFromPalette('Preview Changes');
    await eventually(async () => {
      const clean = await workspace.openTextDocument(
        window.tabGroups.activeTabGroup.activeTab.input.modified,
      );
      assert.match(clean.getText(), /^The server would reject this document\.\n\nLine 1: id /);
    });
  });

  async function previewNewest() {
    await open('page.html');
    await runFromPalette('Preview Upgrade');
    await pick('Plain AntiSamy');
    await pick('AntiSamy 1.7.8');
  }

  it('Preview Upgrade leads with the holes, and calls a stopped attack that', async () => {
    writeFiles({
      'policy.xml': policyXml({ directives: { preserveComments: true }, tags: tagRules('p b') }),
      'page.html': '<p><!--a--!><b onclick=go()>--></p>',
      ...configured({ mode: 'java-dom@1.7.4' }),
    });
    await previewNewest();
    await expectText(webview().locator('h2').first(), /Holes that the move closes/i);
    await expectText(webview().locator('main'), /CVE-2024-23635[^]*No longer let through/i);
  });

  it('Preview Upgrade gives no all-clear while no policy is chosen', async () => {
    writeFiles({ 'antisamy.xml': '<anti-samy-rules/>', 'page.html': '<p>one</p>' });
    await previewNewest();
    await expectText(
      webview().locator('main'),
      /built-in starter[^]*No policy is chosen[^]*antisamy\.xml\s*(danger)?\s*It does not load/i,
    );
  });

  it('Preview Upgrade groups what would change, and jumps to it', async () => {
    writeSite({
      'page.html': '<p>one</p>',
      'other.html': '<p>two</p>\n<p>cut & copy</p>',
      ...configured({ mode: 'java-dom@1.6.8' }),
    });
    await previewNewest();
    await expectText(webview().locator('main'), /from java-dom@1\.6\.8 to java-dom@1\.7\.8[^]*Newly lost/i);
    await webview().getByText('Java turns').click();
    await webview().getByText('other.html:2').click();
    await eventually(() => assert.match(window.activeTextEditor?.document.fileName ?? '', /other\.html$/));
  });
});
