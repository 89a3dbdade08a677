import assert from 'node:assert/strict';
import { commands, workspace } from 'vscode';
import { applyQuickFix } from '../support/code-actions';
import { eventually } from '../support/eventually';
import { expectMarked, open, pathOf, rangeOf, readFile, replace, writeFiles } from '../support/files';
import { expectText, setSetting, statusItem } from '../support/workbench';
import { writeSite } from './fixtures';

describe('fixes for content', () => {
  it("removes one attribute and keeps the author's spelling", async () => {
    writeSite({ 'page.html': "<P ONCLICK='go()'>caf&eacute;</P>" });
    const document = await open('page.html');
    await expectMarked(document, ["ONCLICK='go()'"]);

    await applyQuickFix(document, 'ON|CLICK', /Remove/);
    await eventually(() => assert.equal(document.getText(), '<P>caf&eacute;</P>'));
  });

  it('allows a tag in the policy', async () => {
    writeSite({ 'page.html': '<p><mark>sun</mark></p>' });
    const document = await open('page.html');
    await expectText(statusItem(), /1 lost/);

    await applyQuickFix(document, '<ma|rk>', /Allow/);
    await expectMarked(document, []);
    const policy = await workspace.openTextDocument(pathOf('policy.xml'));
    assert.match(policy.getText(), /^ {4}<tag name="mark" action="validate"\/>$/m);
  });

  it('refuses a fix for a policy that has changed since it was offered', async () => {
    writeSite({ 'page.html': '<p><mark>sun</mark></p>' });
    const policy = await open('policy.xml');
    const document = await open('page.html');
    const allow = await eventually(async () => {
      const range = rangeOf(document, '<mark>');
      const actions = await commands.executeCommand(
        'vscode.executeCodeActionProvider',
        document.uri,
        range,
        'quickfix',
        20,
      );
      return actions.find(({ title }) => /Allow/.test(title)) ?? assert.fail('Allow is not offered');
    });

    await replace(policy, '<anti-samy-rules>', '\n\n\n<anti-samy-rules>');
    const edited = policy.getText();
    if (allow.edit) await workspace.applyEdit(allow.edit);
    if (allow.command) await commands.executeCommand(allow.command.command, ...allow.command.arguments);
    assert.equal(policy.getText(), edited);
  });

  it('copies a starter into the workspace before it allows anything', async () => {
    writeFiles({ '.antisamy.json': '{ "policy": "slashdot" }', 'page.html': '<p><mark>sun</mark></p>' });
    const document = await open('page.html');
    await expectText(statusItem(), /1 lost/);

    await applyQuickFix(document, '<ma|rk>', /copies the starter/);
    await expectMarked(document, []);
    assert.match(readFile(JSON.parse(readFile('.antisamy.json')).policy), /<anti-samy-rules/);
  });

  describe('on save', () => {
    before(() => setSetting('editor.codeActionsOnSave', { 'source.fixAll.antisamy': 'explicit' }));
    after(() => setSetting('editor.codeActionsOnSave', undefined));

    async function editAndSave() {
      const document = await open('page.html');
      await replace(document, 'draft', 'final');
      await expectMarked(document, ['onclick="go()"']);
      await document.save();
      return readFile('page.html');
    }

    it('removes every loss', async () => {
      writeSite({ 'page.html': '<p onclick="go()">draft</p>' });
      assert.equal(await editAndSave(), '<p>final</p>');
    });

    it('changes nothing while no policy is chosen', async () => {
      writeFiles({ 'page.html': '<p onclick="go()">draft</p>' });
      assert.equal(await editAndSave(), '<p onclick="go()">final</p>');
    });
  });
});
