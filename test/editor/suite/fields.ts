import assert from 'node:assert/strict';
import { commands } from 'vscode';
import { applyQuickFix } from '../support/code-actions';
import { eventually } from '../support/eventually';
import { expectMarked, moveTo, open } from '../support/files';
import { pictureInEachTheme } from '../support/themes';
import { expectText, hover, runFromPalette, statusItem, textStyled } from '../support/workbench';
import { writeSite } from './fixtures';

const struck = () => textStyled('textDecorationLine', 'line-through');

describe('HTML in fields', () => {
  it('marks, explains and fixes rich text in a .content.xml', async () => {
    const around = (text) =>
      `<jcr:root jcr:title="A &lt;b> title">\n  <intro\n    text="${text}"\n    textIsRich="true"/>\n</jcr:root>\n`;
    writeSite({
      '.antisamy.json': '{ "policy": "policy.xml", "mode": "sling" }',
      '.content.xml': around('&lt;p onclick=&quot;go()&quot;>Surf &amp;amp; sun&lt;/p>&#xa;'),
    });
    const document = await open('.content.xml');
    await expectMarked(document, ['onclick=&quot;go()&quot;']);
    await eventually(async () => assert.equal(await struck(), 'onclick=&quot;go()&quot;'));

    await moveTo(document, 'onc|lick');
    await pictureInEachTheme('content-xml', async () => {
      await commands.executeCommand('editor.action.showHover');
      await expectText(hover(), /field "intro\/text"/);
    });

    await applyQuickFix(document, 'onc|lick', 'Remove the onclick attribute');
    await eventually(() => assert.equal(document.getText(), around('&lt;p>Surf &amp;amp; sun&lt;/p>&#xa;')));
  });

  it('sanitizes a column of a CSV, and leaves a bad row and the other columns', async () => {
    const around = (cell) => `title,body\n<i>One</i>,"${cell}"\nTwo,<p>a, b</p>\n`;
    writeSite({
      '.antisamy.json': '{ "policy": "policy.xml", "fields": ["body"] }',
      'pages.csv': around('<p id=""a"">Sea, sun<script>go()</script></p>'),
    });
    const document = await open('pages.csv');
    await expectMarked(document, ['id=""a""', '<script>go()</script>', 'Two,<p>a, b</p>\n']);
    await eventually(async () => assert.equal(await struck(), 'id=""a""<script>go()</script>'));
    await expectText(statusItem(), /1 row or value could not be scanned/);

    await runFromPalette('Sanitize Document');
    await eventually(() => assert.equal(document.getText(), around('<p>Sea, sun</p>')));
  });
});
