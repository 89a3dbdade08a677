import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { applyQuickFix } from '../support/code-actions';
import { eventually } from '../support/eventually';
import { expectMarked, open, writeFiles } from '../support/files';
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

describe('habits from other linters', () => {
  it('a quick fix writes the comment that silences a check', async () => {
    writeSite({
      'policy.xml': POLICY.replace('<common-regexps>', '<common-regexps><regexp name="spare" value="x"/>'),
    });
    const policy = await open('policy.xml');

    await applyQuickFix(policy, 'sp|are', 'Ignore unused-regexp on this element');
    await eventually(() => assert.match(policy.getText(), /<!-- antisamy-ignore unused-regexp -->/));
    await expectMarked(policy, []);
  });

  it('Compare Policies takes a git revision', async () => {
    writeSite({ 'policy.xml': POLICY });
    const policy = await open('policy.xml');
    const settings = ['user.name=test', 'user.email=', 'commit.gpgsign=false'].flatMap((each) => [
      '-c',
      each,
    ]);
    for (const words of ['init -q', 'add .', 'commit -qm first'])
      execFileSync('git', [...settings, ...words.split(' ')], { cwd: dirname(policy.uri.fsPath) });
    writeFiles({ 'policy.xml': POLICY.replace('"script" action="remove"', '"script" action="validate"') });
    await eventually(() => assert.notEqual(policy.getText(), POLICY));
    await expectText(statusItem(), /AntiSamy policy/);

    await runFromPalette('Compare Policies');
    await pick('A git revision');
    await expectText(quickInput(), /Git Revision \(1\/2\)/);
    await pick('policy.xml');
    await expectText(quickInput(), /A commit, branch or tag/);
    await page.keyboard.press('Enter');
    await expectText(
      webview().locator('main'),
      /policy\.xml at HEAD to policy\.xml as it is now[^]*New dangers/,
    );
  });
});
