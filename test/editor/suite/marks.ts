import assert from 'node:assert/strict';
import { commands, DiagnosticSeverity, Range } from 'vscode';
import { eventually } from '../support/eventually';
import { expectMarked, marksOf, moveTo, open, replace, writeFiles } from '../support/files';
import {
  expectText,
  hover,
  page,
  runFromPalette,
  setSetting,
  statusItem,
  textStyled,
} from '../support/workbench';
import { POLICY, writeSite } from './fixtures';

const expectStruck = (text) =>
  eventually(async () => assert.equal(await textStyled('textDecorationLine', 'line-through'), text));

const inlayHintsOf = (document) =>
  commands.executeCommand(
    'vscode.executeInlayHintProvider',
    document.uri,
    new Range(0, 0, document.lineCount, 0),
  );

describe('marks', () => {
  afterEach(() => setSetting('antisamy.inlinePreview', undefined));

  it('shows an unknown regexp reference and a bad directive in a policy', async () => {
    const faulty = POLICY.replace('name="sitePath"/>', 'name="sitePth"/>').replace(
      'nofollowAnchors',
      'nofollowAnchor',
    );
    writeFiles({ 'config.xml': faulty });
    const policy = await open('config.xml');
    const messageOn = (text) =>
      marksOf(policy).find(({ range }) => policy.getText(range) === text)?.message ?? '';

    await eventually(() => assert.match(messageOn('sitePth'), /sitePath/));
    assert.match(messageOn('nofollowAnchor'), /nofollowAnchors/);
    await page.locator('.squiggly-error').first().waitFor();
  });

  it('puts onclick at the right columns after an emoji and with CRLF', async () => {
    writeSite({ 'page.html': '<p>one</p>\r\n<p>🍅🍅</p><p onclick="go()">two</p>\r\n' });
    const document = await open('page.html');

    await expectMarked(document, ['onclick="go()"']);
    assert.deepEqual(marksOf(document)[0].range, new Range(1, 14, 1, 28));
    await expectStruck('onclick="go()"');
  });

  it('drops the mark once the unsaved policy allows the attribute', async () => {
    writeSite({ 'page.html': '<p onclick="go()">text</p>' });
    const document = await open('page.html');
    await expectMarked(document, ['onclick="go()"']);

    const policy = await open('policy.xml');
    const rule = '<attribute name="onclick"><literal-list><literal value="go()"/></literal-list></attribute>';
    await replace(
      policy,
      '<tag name="p" action="validate"/>',
      `<tag name="p" action="validate">${rule}</tag>`,
    );

    await expectMarked(document, []);
    assert.ok(policy.isDirty);
  });

  it('follows a policy that changes on disk', async () => {
    writeSite({ 'page.html': '<p>text</p>' });
    const document = await open('page.html');
    await expectText(statusItem(), /0 lost/);

    writeFiles({ 'policy.xml': POLICY.replace('"p" action="validate"', '"p" action="remove"') });
    await expectMarked(document, ['<p>text</p>']);
  });

  it('names the regexp that refuses a value in the hover', async () => {
    writeSite({ 'page.html': '<a href="/faq?page=2">FAQ</a>' });
    const document = await open('page.html');
    await expectText(statusItem(), /1 lost/);

    await moveTo(document, '/f|aq');
    await commands.executeCommand('editor.action.showHover');
    await expectText(hover(), /sitePath[^]*policy\.xml/);
  });

  it('strikes what goes, fades what is unwrapped, shows what is added, and toggles', async () => {
    writeSite({ 'page.html': '<u>kept</u> <a href="/">home</a>\n<script>go()</script>' });
    await open('page.html');
    const lines = page.locator('.editor-group-container.active .view-lines');

    await expectStruck('<script>go()</script>');
    await eventually(async () => assert.equal(await textStyled('fontStyle', 'italic'), '<u></u>'));
    await expectText(lines, /rel="nofollow"/);

    await runFromPalette('Toggle Inline Preview');
    await expectStruck('');
    await expectText(lines, /<a href="\/">/);

    await runFromPalette('Toggle Inline Preview');
    await expectStruck('<script>go()</script>');
  });

  it('stays quiet in a project that has chosen no policy', async () => {
    writeFiles({ 'index.html': '<a target="_blank" onclick="go()">text</a><script>go()</script>' });
    const document = await open('index.html');

    await expectText(statusItem(), /choose a policy · antisamy\.xml \(built-in starter\) · documented/);
    await expectMarked(document, ['<a', 'onclick="go()"', '<script>go()</script>']);
    assert.ok(marksOf(document).every(({ severity }) => severity === DiagnosticSeverity.Hint));
    await expectStruck('');
    assert.deepEqual(await inlayHintsOf(document), []);

    await runFromPalette('Toggle Inline Preview');
    await eventually(async () => assert.equal((await inlayHintsOf(document)).length, 1));
    await expectStruck('onclick="go()"<script>go()</script>');
  });
});
