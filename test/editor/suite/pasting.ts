import assert from 'node:assert/strict';
import { commands, DiagnosticSeverity, languages, window, workspace, type CodeAction } from 'vscode';
import { eventually } from '../support/eventually';
import { expectMarked, marksOf, open, pathOf, rangeOf } from '../support/files';
import { pictureInEachTheme } from '../support/themes';
import { expectText, page, runFromPalette, side, statusItem, webview } from '../support/workbench';
import { writeSite } from './fixtures';

const WORD =
  '<p class=MsoNormal style="mso-list:l0">Dear <u>reader</u>,<o:p></o:p></p>\n' +
  '<!--[if gte mso 9]><xml></xml><![endif]-->\n' +
  '<p><a href="/offers?id=2">Our offers</a></p>';

/** The event that the browser sends for a clipboard with both forms. */
function paste(html, text) {
  return page.evaluate(
    (forms) => {
      const clipboardData = new globalThis.DataTransfer();
      for (const [type, data] of Object.entries(forms)) clipboardData.setData(type, data);
      const event = new globalThis.ClipboardEvent('paste', {
        clipboardData,
        bubbles: true,
        cancelable: true,
      });
      globalThis.document.activeElement.dispatchEvent(event);
    },
    { 'text/html': html, 'text/plain': text },
  );
}

describe('pasting', () => {
  it('checks an untitled buffer that holds HTML, whatever its language', async () => {
    const document = await workspace.openTextDocument({ language: 'xml', content: '<p>a<!-- b --></p>' });
    await window.showTextDocument(document);
    await expectMarked(document, ['<!-- b -->']);
    await expectMarked(await languages.setTextDocumentLanguage(document, 'plaintext'), ['<!-- b -->']);
  });

  it('Try Some HTML takes a paste as HTML, under the policy of the file that was open', async () => {
    writeSite({ 'page.html': '<p>one</p>' });
    await open('page.html');
    await runFromPalette('Try Some HTML');
    await expectText(webview().locator('header'), /Untitled-1\.html[^]*under policy\.xml/);
    const { document } = window.activeTextEditor;
    assert.equal(document.isDirty, false);

    await commands.executeCommand('workbench.action.focusFirstEditorGroup');
    await paste(WORD, 'Dear reader');
    await eventually(() => assert.equal(document.getText(), WORD));
    await expectText(statusItem(), /lost: 2 visible, 4 invisible · policy\.xml · documented/);
    await expectText(side('After').locator('body'), /Dear reader/);
    await expectText(webview().locator('main'), /6 losses \(2 visible, 4 invisible\)[^]*href on <a>/i);
    assert.equal(await webview().locator('details.invisible').getAttribute('open'), null);
    const markOn = (text) => marksOf(document).find(({ range }) => document.getText(range) === text);
    assert.equal(markOn('<u>').severity, DiagnosticSeverity.Warning);
    assert.equal(markOn('<o:p>').severity, DiagnosticSeverity.Hint);

    await pictureInEachTheme('scratch', (theme) =>
      eventually(async () => {
        const faded = await page.locator('.squiggly-inline-unnecessary').count();
        assert.equal(faded > 0, theme !== 'high-contrast');
      }),
    );
  });

  it('goes into an HTML file as plain text, and can be changed to sanitized HTML', async () => {
    writeSite({ 'page.html': '' });
    const document = await open('page.html');
    await expectText(statusItem(), /0 lost/);
    await paste('<p class=MsoNormal>Dear <u>reader</u></p>', 'Dear reader');
    await eventually(() => assert.equal(document.getText(), 'Dear reader'));

    await page.locator('.post-edit-widget').click();
    const choice = page.locator('.action-widget .monaco-list-row', { hasText: 'Insert Sanitized HTML' });
    await pictureInEachTheme('paste', () => choice.waitFor());
    // The list is covered until the pointer moves.
    await choice.hover({ force: true });
    await choice.click({ force: true });
    await eventually(() => assert.equal(document.getText(), '<p>Dear reader</p>'));
  });

  it('Sanitize Selection works in any file', async () => {
    writeSite({ 'seed.sql': `insert into t values ('<p id="a">one</p>', '<u>two</u>');` });
    const document = await open('seed.sql');
    await open('seed.sql', { selection: rangeOf(document, '<p id="a">one</p>') });

    await runFromPalette('Sanitize Selection');
    await eventually(() =>
      assert.equal(document.getText(), `insert into t values ('<p>one</p>', '<u>two</u>');`),
    );
  });

  it('Allow in policy shows its edit beside the content', async () => {
    writeSite({ 'page.html': '<p><u>one</u></p>' });
    const document = await open('page.html');
    await expectMarked(document, ['<u>', '</u>']);
    const actions = await commands.executeCommand<CodeAction[]>(
      'vscode.executeCodeActionProvider',
      document.uri,
      rangeOf(document, '<u>'),
    );
    const { command } = actions.find(({ title }) => title.startsWith('Allow in policy'));
    await commands.executeCommand(command.command, ...command.arguments);
    await eventually(() => {
      const editor = window.visibleTextEditors.find(
        (shown) => shown.document.fileName === pathOf('policy.xml'),
      );
      assert.match(editor.document.getText(editor.selection), /^<tag name="u"/);
    });
    assert.equal(window.activeTextEditor.document, document);
  });
});
