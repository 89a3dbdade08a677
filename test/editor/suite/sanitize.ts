import assert from 'node:assert/strict';
import { commands, window } from 'vscode';
import { eventually } from '../support/eventually';
import { expectMarked, open, rangeOf } from '../support/files';
import { pictureInEachTheme } from '../support/themes';
import { expectText, notification, runFromPalette, statusItem } from '../support/workbench';
import { POLICY, writeSite } from './fixtures';

describe('Sanitize', () => {
  it('applies the clean output with the same line endings, and one undo takes it back', async () => {
    const source = '<p onclick="go()">one</p>\r\n<p>two<script>go()</script></p>';
    writeSite({ 'page.html': source });
    const document = await open('page.html');

    await runFromPalette('Sanitize Document');
    await eventually(() => assert.equal(document.getText(), '<p>one</p>\r\n<p>two</p>'));
    await expectMarked(document, []);

    await window.showTextDocument(document);
    await commands.executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), source));
  });

  it('cleans only the selection', async () => {
    writeSite({ 'page.html': '<p id="a">one</p>\n<p id="b">two</p>' });
    const document = await open('page.html');
    await open('page.html', { selection: rangeOf(document, '<p id="b">two</p>') });

    await runFromPalette('Sanitize Selection');
    await eventually(() => assert.equal(document.getText(), '<p id="a">one</p>\n<p>two</p>'));
  });

  it('asks before it strips the logic of a template', async () => {
    writeSite({ 'page.html': '<p th:text="${name}">one</p>' });
    const document = await open('page.html');

    await runFromPalette('Sanitize Document');
    const question = notification('Sanitize page.html?');
    await pictureInEachTheme('template-question', () => expectText(question, /Thymeleaf/));
    assert.equal(document.isDirty, false);
    await question.getByRole('button', { name: 'Sanitize Anyway' }).click();
    await eventually(() => assert.equal(document.getText(), '<p>one</p>'));
  });

  it('edits nothing under a broken policy, and names the cause', async () => {
    writeSite({ 'page.html': '<p id="a">one</p>', 'policy.xml': POLICY.replace('</tag-rules>', '') });
    const document = await open('page.html');
    await expectText(statusItem(), /not checked.*policy\.xml/);

    await runFromPalette('Sanitize Document');
    await expectText(notification('policy.xml'), /tag-rules/);
    assert.equal(document.isDirty, false);
  });
});
