import assert from 'node:assert/strict';
import AdmZip from 'adm-zip';
import { commands, window } from 'vscode';
import { POLICY } from '../../server/lsp/fixtures';
import { eventually } from '../support/eventually';
import { expectMarked, open, readFile, replace, useRootFolder, writeFiles } from '../support/files';
import { expectText, notification, pick, runFromPalette, statusItem } from '../support/workbench';
import { writeSite } from './fixtures';

/** The tests share their process with the extension, so its server is one of our own children. */
function serverProcess() {
  return eventually(() => {
    const child = process
      ._getActiveHandles()
      .find(
        ({ spawnargs, connected }) =>
          connected && spawnargs?.some((word) => word.endsWith('language-server.js')),
      );
    assert.ok(child, 'no language server is running');
    return child;
  });
}

async function crashServer() {
  const child = await serverProcess();
  process.kill(child.pid, 'SIGKILL');
  await eventually(() => assert.equal(child.connected, false));
}

describe('a crashed server', () => {
  it('restarts and marks unsaved text; after many crashes it says so until it is restarted', async () => {
    writeSite({ 'page.html': '<p id="0">text</p>' });
    const document = await open('page.html');

    for (let crashes = 0; crashes < 5; crashes++) {
      await expectMarked(document, [`id="${crashes}"`]);
      await crashServer();
      await replace(document, `id="${crashes}"`, `id="${crashes + 1}"`);
    }
    await expectText(statusItem(), /not checked · The server has stopped/);
    await expectMarked(document, []);

    await runFromPalette('Restart Server');
    await expectMarked(document, ['id="5"']);
    await commands.executeCommand('antisamy.sanitizeDocument');
    assert.equal(document.getText(), '<p>text</p>');
  });
});

describe('a build that depends on AntiSamy', () => {
  it('is set up by one answer, and warned once when it moves on', async () => {
    useRootFolder();
    const pom = (version) =>
      `<project><dependencies><dependency><groupId>org.owasp.antisamy</groupId><artifactId>antisamy</artifactId><version>${version}</version></dependency></dependencies></project>`;
    writeFiles({ 'pom.xml': pom('1.6.8'), 'comment.html': '<p>text</p>' });
    const mode = () => JSON.parse(readFile('.antisamy.json')).mode;

    await runFromPalette('Restart Server');
    await notification('java-dom@1.6.8').getByRole('button', { name: 'Set Up' }).click();
    await eventually(() => assert.equal(mode(), 'java-dom@1.6.8'));

    writeFiles({ 'pom.xml': pom('1.7.8') });
    await runFromPalette('Restart Server');
    await open('comment.html');
    await notification('pom.xml:1').getByRole('button', { name: 'Use java-dom@1.7.8' }).click();
    await eventually(() => assert.equal(mode(), 'java-dom@1.7.8'));
  });
});

describe('a policy inside a jar', () => {
  it('applies, and opens from the status menu', async () => {
    const jar = new AdmZip();
    jar.addFile('rules.xml', Buffer.from(POLICY));
    writeFiles({
      'a.jar': jar.toBuffer(),
      '.antisamy.json': '{ "policy": "a.jar!/rules.xml" }',
      'a.html': '<p id="1">a</p>',
    });
    await expectMarked(await open('a.html'), ['id="1"']);

    await statusItem().click();
    await pick('Open Policy');
    await eventually(() => assert.equal(window.activeTextEditor?.document.getText(), POLICY));
  });
});
