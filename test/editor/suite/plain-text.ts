import assert from 'node:assert/strict';
import { commands } from 'vscode';
import { moveTo, open, writeFiles } from '../support/files';
import {
  expectText,
  hover,
  notification,
  quickInput,
  runFromPalette,
  statusItem,
  webview,
} from '../support/workbench';
import { POLICY, writeSite } from './fixtures';

const LINK = '[press](command:workbench.action.files.newUntitledFile)';
const MARKUP = `${LINK} **bold** <kbd>key</kbd> $(bug)`;
const MARKUP_IN_XML = MARKUP.replaceAll('<', '&lt;');

async function expectOnlyText(locator, pattern) {
  await expectText(locator, pattern);
  assert.deepEqual(
    await locator.locator('kbd, .codicon-bug, a:text-is("press"), strong:text-is("bold")').allInnerTexts(),
    [],
  );
}

describe("users' text stays text", () => {
  const policy = POLICY.replace(
    '</regexp-list>',
    `$&<literal-list><literal value="${MARKUP_IN_XML}"/></literal-list>`,
  );

  it('in a hover', async () => {
    writeSite({ 'policy.xml': policy, 'page.html': `<a href="\`${MARKUP}">text</a>` });
    const document = await open('page.html');
    await expectText(statusItem(), /1 lost/);

    await moveTo(document, 'hr|ef');
    await commands.executeCommand('editor.action.showHover');
    await expectOnlyText(hover(), /\[press\]\(command:[^]*<kbd>key/);
  });

  it("in the rendered preview's losses", async () => {
    writeSite({ 'page.html': '<p title="<kbd>key</kbd>">text</p>' });
    await open('page.html');
    await runFromPalette('Preview Rendered');
    await expectOnlyText(webview().locator('.losses'), /<kbd>key<\/kbd>/);
  });

  it('in the effective policy', async () => {
    writeSite({ 'policy.xml': policy });
    await open('policy.xml');
    await runFromPalette('Show Effective Policy');
    await webview().getByPlaceholder('Filter').fill('press');
    await expectOnlyText(webview().locator('main'), /\[press\]\(command:/);
  });

  it('in the verdict of Test Value', async () => {
    writeSite();
    await moveTo(await open('policy.xml'), 'name="hr|ef"');
    await runFromPalette('Test Value');
    await expectText(quickInput(), /Test Value: /);
    await quickInput().locator('.quick-input-box input').fill(MARKUP);
    await expectOnlyText(quickInput().locator('.quick-input-message'), /\[press\].*<kbd>key/);
  });

  it('in the status item, its menu and a notification', async () => {
    writeFiles({
      '.antisamy.json': JSON.stringify({ policy: '$(bug)[press](command:x)' }),
      'page.html': 'text',
    });
    await open('page.html');
    await expectOnlyText(statusItem(), /bug/);

    await statusItem().click();
    await expectOnlyText(quickInput().locator('.quick-input-list'), /bug.*\[press\]/);

    await runFromPalette('Sanitize Document');
    await expectOnlyText(notification('press'), /\[press\]/);
  });
});
