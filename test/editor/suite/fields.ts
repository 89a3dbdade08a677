import assert from 'node:assert/strict';
import { commands } from 'vscode';
import { applyQuickFix } from '../support/code-actions';
import { eventually } from '../support/eventually';
import { expectMarked, moveTo, open, replace } from '../support/files';
import { pictureInEachTheme } from '../support/themes';
import {
  expectText,
  hover,
  notification,
  runFromPalette,
  statusItem,
  textStyled,
} from '../support/workbench';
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

  it('sanitizes DocView under another name', async () => {
    writeSite({
      '.antisamy.json': '{ "policy": "policy.xml", "mode": "sling" }',
      '_cq_template.xml': '<jcr:root text="&lt;p id=a>x&lt;/p>" textIsRich="true"/>',
    });
    const document = await open('_cq_template.xml');
    await expectMarked(document, ['id=a']);

    await runFromPalette('Sanitize Document');
    await eventually(() => assert.match(document.getText(), /^<jcr:root text="&lt;p>x&lt;\/p>"/));
  });

  it('warns, and makes no edit, when saving would change line ends inside cells', async () => {
    writeSite({
      '.antisamy.json': '{ "policy": "policy.xml", "fields": ["body"] }',
      'mixed.csv': 'body,note\r\n<p id=a>x</p>,"one\ntwo"\r\nb,c\r\n',
    });
    const document = await open('mixed.csv');
    await expectText(notification('mixed.csv'), /cells changed by saving/);

    await runFromPalette('Sanitize Document');
    await pictureInEachTheme('line-ends', () =>
      expectText(notification('Nothing was changed'), /mixed\.csv/),
    );
    assert.equal(document.isDirty, false);
  });

  it('sanitizes a column of a CSV, once no row is bad, and leaves the other columns', async () => {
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
    await expectText(notification('Nothing was changed'), /row 3/);
    await replace(document, 'a, b', 'a');
    await runFromPalette('Sanitize Document');
    await eventually(() => assert.equal(document.getText(), around('<p>Sea, sun</p>').replace('a, b', 'a')));
  });
});
