import { commands } from 'vscode';
import { closeEverything, copyExamples, moveTo, open, replace } from '../support/files';
import {
  connectToWorkbench,
  expectText,
  hover,
  page,
  quickInput,
  setSetting,
  side,
  statusItem,
  useTheme,
  webview,
} from '../support/workbench';
import { takePicture } from './camera';

const BARE_WINDOW = {
  'workbench.activityBar.location': 'hidden',
  'workbench.layoutControl.enabled': false,
  'window.commandCenter': false,
  'window.menuBarVisibility': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.lightbulb.enabled': 'off',
  'editor.stickyScroll.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.matchBrackets': 'never',
  'editor.colorDecorators': false,
  'editor.fontSize': 13,
  'editor.links': false,
  'editor.hover.above': false,
  'html.hover.documentation': false,
  'html.hover.references': false,
};

const SIZES = {
  marks: { width: 980, height: 600 },
  'preview-rendered': { width: 760, height: 560 },
  'policy-diagnostics': { width: 980, height: 600 },
  hover: { width: 860, height: 560 },
  'select-policy': { width: 860, height: 560 },
  other: { width: 800, height: 440 },
};

const run = (command) => commands.executeCommand(command);

async function openChecked(name) {
  const document = await open(name);
  await expectText(statusItem(), / lost| visible|AntiSamy policy/);
  return document;
}

async function showProblems(text) {
  await run('workbench.actions.view.problems');
  await page.locator('.markers-panel .monaco-list-row', { hasText: text }).first().waitFor();
  await run('workbench.action.focusActiveEditorGroup');
}

const SCENES = {
  async hover() {
    await moveTo(await openChecked('article.html'), 'http:|//example.com/pots');
    await run('editor.action.showHover');
    await expectText(hover(), /offsiteURL/);
  },
  // Not the first scene: on a busy machine, the first file to be coloured may be coloured only in part.
  async marks() {
    await openChecked('article.html');
    await showProblems('onclick');
  },
  async 'preview-rendered'() {
    await openChecked('article.html');
    await run('antisamy.previewRendered');
    await run('workbench.action.joinAllGroups');
    await page.getByRole('tab', { name: 'Preview article.html' }).click();
    await side('After').locator('h1').waitFor();
  },
  async 'select-policy'() {
    await openChecked('article.html');
    void run('antisamy.selectPolicy');
    await expectText(quickInput(), /slashdot/);
  },
  async 'policy-diagnostics'() {
    await openChecked('mistakes.xml');
    await showProblems('nubmer');
  },
  async 'policy-completion'() {
    const policy = await openChecked('policy.xml');
    await replace(policy, '<regexp name="offsiteURL"/>', '<regexp name=""/>');
    await moveTo(policy, '<regexp name="|"/>');
    await run('editor.action.triggerSuggest');
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'offsiteURL' }).waitFor();
  },
  async 'effective-policy'() {
    await openChecked('policy.xml');
    await run('antisamy.showEffectivePolicy');
    await webview().locator('.fold-body summary').first().press('Enter');
  },
  async 'test-value'() {
    await moveTo(await openChecked('policy.xml'), 'name="off|siteURL"');
    await run('antisamy.testValue');
    await expectText(quickInput(), /Test Value: /);
    await page.keyboard.type('https://example.com/Seeds (2024)');
    await expectText(quickInput(), /2024\)"/);
  },
};

async function takeAll() {
  await connectToWorkbench();
  for (const [key, value] of Object.entries(BARE_WINDOW)) await setSetting(key, value);
  await useTheme('dark');
  await run('workbench.action.closeSidebar');
  copyExamples();

  for (const [name, arrange] of Object.entries(SCENES)) {
    await page.setViewportSize(SIZES[name] ?? SIZES.other);
    await arrange();
    await takePicture(name);
    await page.keyboard.press('Escape');
    await run('workbench.action.closePanel');
    await closeEverything();
  }
}

export { takeAll as run };
