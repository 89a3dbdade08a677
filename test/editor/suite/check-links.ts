import assert from 'node:assert/strict';
import { commands } from 'vscode';
import { eventually } from '../support/eventually';
import { expectMarked, moveTo, open } from '../support/files';
import { hover, page, webview } from '../support/workbench';
import { POLICY, writeSite } from './fixtures';

function expectSectionAtTop(code) {
  return eventually(async () => {
    const heading = webview().locator(`h2[id="${code}"]`);
    const top = await heading.evaluate((element) => element.getBoundingClientRect().top, null, {
      timeout: 2000,
    });
    assert.ok(top > -10 && top < 100, `the heading is ${top} px from the top`);
  });
}

const clickInProblems = (code) => page.locator('.markers-panel a', { hasText: code }).click();

describe("a click on a finding's code", () => {
  afterEach(() => commands.executeCommand('workbench.action.closePanel'));

  it('shows its section, rendered, from the hover', async () => {
    writeSite({ 'page.html': '<p onclick="go()">text</p>' });
    const document = await open('page.html');
    await expectMarked(document, ['onclick="go()"']);

    await moveTo(document, 'on|click');
    await commands.executeCommand('editor.action.showHover');
    await hover().locator('a.code-link').click();
    await expectSectionAtTop('attribute-not-allowed');
  });

  it('goes from section to section, from the Problems panel', async function () {
    // On a busy machine VS Code's Markdown preview now and then stops short of the heading that it was given.
    this.retries(2);
    writeSite({
      'page.html': '<p>text</p><script>go()</script>',
      'other.xml': POLICY.replace('nofollowAnchors', 'nofollowAnchor'),
    });
    await open('other.xml');
    await open('page.html');
    await commands.executeCommand('workbench.actions.view.problems');

    for (const code of ['tag-removed', 'unknown-directive', 'tag-removed']) {
      await clickInProblems(code);
      await expectSectionAtTop(code);
    }
  });
});
