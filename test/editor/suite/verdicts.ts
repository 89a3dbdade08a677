import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { commands } from 'vscode';
import { open, replace, writeFiles } from '../support/files';
import { expectText, notification, page, runFromPalette, statusItem, webview } from '../support/workbench';
import { POLICY } from './fixtures';

const PICTURES = join(process.env.PROJECT_ROOT, '.cache', 'editor-themes');
const HOLE = '<p>Hello<!--[if]>><b onclick=go()>--></p>';
const CASES = [
  ['lets-through', `${HOLE}<u>there</u>`, /1 let through, 1 lost/, /^The server lets through 1 thing/],
  ['refuses', `<p>${'word '.repeat(70)}</p>`, /too large/, /^The server would throw on 1 document/],
  ['damages', 'Water is H<sub>2</sub>O.', /1 damaged/, /^What stays is damaged in 1 place/],
  ['strips', '<p><u>Hello</u></p>', /1 lost/, /^1 loss\./],
  ['leaves', '<p>Hello</p>', /0 lost/, /^Nothing stripped by this policy/],
] as const;

function writeServer(html) {
  const directives =
    '<directive name="preserveComments" value="true"/><directive name="maxInputSize" value="300"/>';
  writeFiles({
    '.antisamy.json': '{ "policy": "policy.xml", "mode": "java-dom@1.7.3" }',
    'policy.xml': POLICY.replace(
      '"formatOutput" value="false"/>',
      `"formatOutput" value="true"/>${directives}`,
    ).replace('<tag-rules>', '<tag-rules><tag name="sub" action="validate"/>'),
    'page.html': html,
  });
}

/** For a person to look at. */
function takePicture(name) {
  mkdirSync(PICTURES, { recursive: true });
  return page.screenshot({ path: join(PICTURES, `verdict-${name}.png`) });
}

describe('the verdict', () => {
  it('is in the status and in Preview Rendered, for each thing that a server can do', async () => {
    writeServer('<p>x</p>');
    const document = await open('page.html');
    await runFromPalette('Preview Rendered');
    for (const [outcome, html, brief, sentence] of CASES) {
      await replace(document, document.getText(), html);
      await expectText(statusItem(), brief);
      await expectText(webview().locator(`.verdict.${outcome}`), sentence);
      await takePicture(outcome);
    }
  });

  it('is in Preview Changes, Check Workspace and the message of Sanitize Document', async () => {
    writeServer(HOLE);
    await open('page.html');
    await runFromPalette('Preview Changes');
    const badges = () =>
      page
        .locator('.editor.modified .view-line span span')
        .evaluateAll((spans) =>
          spans.map((span) => globalThis.getComputedStyle(span, '::before').content).join(),
        );
    await expectText({ innerText: badges }, /1 let through \(stricter here\)/);
    await takePicture('changes');

    await commands.executeCommand('antisamy.checkWorkspace');
    await expectText(
      webview().locator('.verdict'),
      /lets through 1 thing[^]*policy\.xml in mode java-dom@1\.7\.3/,
    );
    await open('page.html');
    await runFromPalette('Sanitize Document');
    await expectText(
      notification('Sanitized more strictly than the server'),
      /The server lets through 1 thing/,
    );
    await takePicture('sanitize');
  });
});
