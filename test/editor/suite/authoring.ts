import assert from 'node:assert/strict';
import { commands, window } from 'vscode';
import { applyQuickFix } from '../support/code-actions';
import { eventually } from '../support/eventually';
import { expectMarked, moveTo, open, readFile, useRootFolder, writeFiles } from '../support/files';
import {
  expectText,
  page,
  pick,
  quickInput,
  runFromPalette,
  statusItem,
  webview,
} from '../support/workbench';
import { POLICY, writeSite } from './fixtures';

async function openPolicy(text = POLICY) {
  writeSite({ 'policy.xml': text });
  const policy = await open('policy.xml');
  await expectText(statusItem(), /AntiSamy policy/);
  return policy;
}

describe('writing a policy', () => {
  it('completes the name of a regexp', async () => {
    const policy = await openPolicy(POLICY.replace('name="sitePath"/>', 'name=""/>'));
    await moveTo(policy, '<regexp name="|"/>');

    await commands.executeCommand('editor.action.triggerSuggest');
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'sitePath' }).click();
    await eventually(() => assert.equal(policy.getText(), POLICY));
  });

  it('renames a regexp with its references', async () => {
    const policy = await openPolicy();
    await moveTo(policy, 'site|Path');

    await page.keyboard.press('F2');
    const input = page.locator('.rename-box input');
    await input.fill('localLink');
    await input.press('Enter');
    await eventually(() => assert.equal(policy.getText(), POLICY.replaceAll('sitePath', 'localLink')));
  });

  it('fixes value= that was meant as name=', async () => {
    const policy = await openPolicy(POLICY.replace('name="sitePath"/>', 'value="sitePath"/>'));

    await applyQuickFix(policy, 'value="site|Path"', /name/);
    await eventually(() => assert.equal(policy.getText(), POLICY));
    await expectMarked(policy, []);
  });

  it('New Policy copies a starter and names it in the configuration', async () => {
    useRootFolder();
    await runFromPalette('New Policy');
    await pick('antisamy-slashdot.xml');

    await expectText(statusItem(), /AntiSamy policy/);
    const written = readFile(JSON.parse(readFile('.antisamy.json')).policy);
    assert.equal(window.activeTextEditor.document.getText(), written);
    assert.match(written, /<anti-samy-rules/);
  });

  it('Show Effective Policy links each line to its rule', async () => {
    const policy = await openPolicy();
    await runFromPalette('Show Effective Policy');

    await webview()
      .getByRole('button', { name: /^<?script>?$/ })
      .click();
    await eventually(() =>
      assert.match(policy.lineAt(window.activeTextEditor.selection.start.line).text, /"script"/),
    );
  });

  it('Test Value judges each keystroke', async () => {
    await moveTo(await openPolicy(), 'name="hr|ef"');
    await runFromPalette('Test Value');
    await expectText(quickInput(), /Test Value: href/);
    const verdict = quickInput().locator('.quick-input-message');

    await page.keyboard.type('/FAQ');
    await expectText(verdict, /"\/faq"/);
    assert.equal(await verdict.locator('.codicon-pass').count(), 1);
    await page.keyboard.type('?');
    await expectText(verdict, /sitePath stops matching at "\?"/);
    assert.equal(await verdict.locator('.codicon-error').count(), 1);
  });

  it('Compare Policies puts new dangers first', async () => {
    writeFiles({
      'looser.xml': POLICY.replace(
        '"script" action="remove"/>',
        '"script" action="validate"/><tag name="u" action="validate"/>',
      ),
    });
    await openPolicy();

    await runFromPalette('Compare Policies');
    await pick('policy.xml');
    await pick('looser.xml');
    await expectText(webview().locator('main'), /New dangers[^]*script[^]*Newly allowed[^]*\bu\b/);
  });
});
