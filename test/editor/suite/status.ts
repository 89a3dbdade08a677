import assert from 'node:assert/strict';
import { commands, window, workspace } from 'vscode';
import { eventually } from '../support/eventually';
import { expectMarked, open, pathOf, readFile, useRootFolder, writeFiles } from '../support/files';
import { expectText, pick, statusItem } from '../support/workbench';
import { POLICY, writeSite } from './fixtures';

describe('the status item', () => {
  it("leads to a choice among the workspace's policies", async () => {
    useRootFolder();
    writeFiles({ 'security/rules.xml': POLICY, 'index.html': '<b>bold</b>' });
    await open('index.html');
    await expectText(statusItem(), /choose a policy/);

    await statusItem().click();
    await pick('Select Policy');
    await pick('rules.xml');
    await expectText(statusItem(), /1 lost · rules\.xml · documented/);
    assert.match(JSON.parse(readFile('.antisamy.json')).policy, /security\/rules\.xml$/);
  });

  it('switches mode, and saves an open configuration', async () => {
    writeSite({ 'page.html': '<p>text</p>' });
    assert.equal((await open('.antisamy.json')).languageId, 'jsonc');
    await open('page.html');
    await expectText(statusItem(), /policy\.xml · documented/);

    await statusItem().click();
    await pick('Select Mode');
    await pick('Plain AntiSamy with SAX');
    await pick('AntiSamy 1.6.8');
    await expectText(statusItem(), /policy\.xml · java-sax@1\.6\.8/);
    await eventually(() => assert.equal(JSON.parse(readFile('.antisamy.json')).mode, 'java-sax@1.6.8'));
  });

  it('warns of anythinggoes', async () => {
    writeFiles({ '.antisamy.json': '{ "policy": "anythinggoes" }', 'page.html': '<p>text</p>' });
    await open('page.html');

    await expectText(statusItem(), /not for production · antisamy-anythinggoes\.xml/);
    assert.match(await statusItem().getAttribute('class'), /warning-kind/);
  });

  it('says why a file is not checked, and goes to the cause', async () => {
    writeFiles({ '.antisamy.json': '{ "policy": "gone.xml" }', 'page.html': '<p>text</p>' });
    await open('page.html');
    await expectText(statusItem(), /not checked.*gone\.xml/);

    await statusItem().click();
    await pick('Go to the Cause');
    await eventually(() => assert.equal(window.activeTextEditor.document.fileName, pathOf('.antisamy.json')));
  });

  it('shows for an untitled document, and not for other XML', async () => {
    writeFiles({ 'feed.xml': '<feed/>' });
    const untitled = await workspace.openTextDocument({ language: 'html', content: '<script>go()</script>' });
    await window.showTextDocument(untitled);
    await expectMarked(untitled, ['<script>go()</script>']);
    await statusItem().waitFor();
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');

    await open('feed.xml');
    await statusItem().waitFor({ state: 'hidden' });
  });
});
