import assert from 'node:assert/strict';
import { join } from 'node:path';
import { commands, env, Range, window, workspace } from 'vscode';
import { applyQuickFix, openQuickFix } from '../support/code-actions';
import { eventually } from '../support/eventually';
import {
  expectMarked,
  marksOf,
  open,
  pathOf,
  rangeOf,
  readFile,
  replace,
  writeFiles,
} from '../support/files';
import { pictureInEachTheme } from '../support/themes';
import { expectText, hover, page, setSetting, statusItem } from '../support/workbench';
import { POLICY, writeSite } from './fixtures';

describe('fixes for content', () => {
  it("removes one attribute and keeps the author's spelling", async () => {
    writeSite({ 'page.html': "<P ONCLICK='go()'>caf&eacute;</P>" });
    const document = await open('page.html');
    await expectMarked(document, ["ONCLICK='go()'"]);

    await applyQuickFix(document, 'ON|CLICK', /Remove/);
    await eventually(() => assert.equal(document.getText(), '<P>caf&eacute;</P>'));
  });

  it('marks where an oversize paste passes the limit, and shrinks it', async () => {
    const policy = POLICY.replace('<directives>', '<directives><directive name="maxInputSize" value="200"/>');
    writeSite({ 'policy.xml': policy, 'page.html': '' });
    const document = await open('page.html');
    const line = '<p class=MsoNormal>Minutes of the meeting<o:p></o:p></p>\n';
    await env.clipboard.writeText(line.repeat(5));
    await commands.executeCommand('editor.action.clipboardPasteAction');
    await expectText(statusItem(), /too large|server would throw/);
    const limit = marksOf(document).find(({ message }) => /would make it fit/.test(message));
    assert.equal(document.offsetAt(limit.range.start), 200);

    const selection = new Range(limit.range.start, limit.range.start);
    await window.showTextDocument(document, { selection });
    await pictureInEachTheme('oversize', async () => {
      await commands.executeCommand('editor.action.showHover');
      await expectText(hover(), /would make it fit/);
    });

    await applyQuickFix(document, 'class=Mso|Normal', /Remove all \d+ things/);
    await expectMarked(document, []);
    assert.equal(document.getText(), '<p>Minutes of the meeting</p>\n'.repeat(5));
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

  it('allows the kind of a value, so that the next one stays too', async () => {
    writeSite({
      'page.html': '<p data-row="4">Hats</p>\n<p data-label="Blue hat" onclick="go()">Blue</p>\n',
    });
    const document = await open('page.html');
    await expectMarked(document, ['data-row="4"', 'data-label="Blue hat"', 'onclick="go()"']);
    const shots = join(process.env.PROJECT_ROOT, '.cache', 'shots');

    await openQuickFix(document, 'data-|row', /any whole number in data-row on <p>/);
    await page.screenshot({ path: join(shots, 'allow-kind-menu.png') });
    await page.keyboard.press('Escape');
    await applyQuickFix(document, 'data-|row', /every data-\* attribute/);
    await expectMarked(document, ['onclick="go()"']);
    const policy = await workspace.openTextDocument(pathOf('policy.xml'));
    assert.match(policy.getText(), /^ {2}<dynamic-tag-attributes>\n {4}<attribute name="data-\*"\/>$/m);
    await eventually(async () => assert.doesNotMatch(await statusItem().innerText(), /invisible/));
    await page.screenshot({ path: join(shots, 'allow-kind-applied.png') });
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
