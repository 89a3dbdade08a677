import { expect, test } from 'vitest';
import { withEditor } from './editor';
import { configuration, PROJECT } from './fixtures';

const FIX_ALL = ['source.fixAll'];
const DIRTY = '<p id=1>a</p>';
const TEMPLATE = '<p th:text="${name}">a</p><b id=1>b</b>';
const docView = (text) => `<jcr:root text="${text}" textIsRich="true"/>`;
const configured = (choices, files) => ({
  files: { ...PROJECT, ...configuration({ policy: 'policy.xml', ...choices }), ...files },
});
const sanitize = (editor, name) => editor.command('antisamy.sanitizeDocument', editor.uri(name));

test("Sanitize strips a template's logic only with consent", () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('a.html', TEMPLATE);
    const select = (needle) =>
      editor.command('antisamy.sanitizeSelection', editor.uri('a.html'), editor.at('a.html', needle).range);
    const elsewhere = { uri: editor.uri('a.vue'), texts: [TEMPLATE], keepsLayout: true };
    for (editor.answer of [undefined, 'Cancel']) {
      expect((await sanitize(editor, 'a.html')).applied).toBe(false);
      expect((await select('<p th:text="${name}">a</p>')).applied).toBe(false);
      expect(await editor.request('antisamy/sanitizeTexts', elsewhere)).toHaveProperty('failure');
    }
    expect(editor.text('a.html')).toBe(TEMPLATE);
    expect(editor.questions).toEqual(Array(6).fill(expect.stringContaining('Thymeleaf')));

    await select('<b id=1>b</b>');
    expect([editor.text('a.html'), editor.questions.length]).toEqual([TEMPLATE.replace(' id=1', ''), 6]);
    editor.answer = 'Sanitize Anyway';
    await sanitize(editor, 'a.html');
    expect(editor.text('a.html')).toBe('<p>a</p><b>b</b>');
  }));

test('of what the editor takes for HTML, Fix All leaves and Sanitize asks about all that --fix would leave', () =>
  withEditor(
    configured({}, { 'named/.antisamy.json': '{ "policy": "../policy.xml", "include": ["*"] }' }),
    async (editor) => {
      for (const name of ['a.tpl', 'notes', 'named/a.jsp', 'named/README.md', 'named/app.js']) {
        await editor.open(name, DIRTY);
        const [{ edit, disabled }] = await editor.codeActions(name, '<p', FIX_ALL);
        expect([edit, disabled.reason]).toEqual([undefined, expect.stringContaining('Fix All leaves')]);
        await sanitize(editor, name);
        expect([editor.text(name), editor.questions.pop()]).toEqual([
          DIRTY,
          expect.stringContaining('as HTML?'),
        ]);
      }
      for (const name of ['A.HTML', 'named/a.tpl', 'untitled:Untitled-1']) {
        await editor.open(name, DIRTY);
        await sanitize(editor, name);
        expect([editor.text(name), editor.questions]).toEqual(['<p>a</p>', []]);
      }
    },
  ));

test('a data file with no field named is refused, with the fields that hold markup', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    for (const name of ['rows.csv', 'dump.txt', 'untitled:Untitled-1']) {
      await editor.open(name, `id,body\n1,"${DIRTY}"\n`);
      expect(await sanitize(editor, name)).toMatchObject({
        applied: false,
        message: expect.stringContaining('markup in "body"'),
      });
      const selection = { uri: editor.uri(name), texts: [editor.text(name)], keepsLayout: true };
      expect(await editor.request('antisamy/sanitizeTexts', selection)).toHaveProperty('failure');
      expect(editor.questions.pop()).toContain('data file');
    }
  }));

test('DocView under any name is marked, sanitized and counted by Check Workspace', () =>
  withEditor(
    configured({ mode: 'sling' }, { '_cq_template.xml': docView('&lt;p id=1>a&lt;/p>'), 'feed.xml': DIRTY }),
    async (editor) => {
      expect(await editor.request('antisamy/checkWorkspace', {})).toMatchObject({
        filesChecked: 1,
        byFile: [{ uri: editor.uri('_cq_template.xml') }],
      });
      await editor.open('feed.xml');
      expect((await sanitize(editor, 'feed.xml')).applied).toBe(false);
      await editor.open('_cq_template.xml');
      await sanitize(editor, '_cq_template.xml');
      expect(editor.text('_cq_template.xml')).toBe(docView('&lt;p>a&lt;/p>'));
    },
  ));

test('no edit is made in a table whose cells would get other line ends on saving', () =>
  withEditor(configured({ fields: ['body'] }, {}), async (editor) => {
    const table = (rowEnd, cellEnd) =>
      ['body,note', `${DIRTY},"say ""a""${cellEnd}b"`, 'c,d', ''].join(rowEnd);
    const cases = [
      ['\r\n', '\n', '\r\n', true],
      ['\n', '\r\n', '\n', true],
      ['\n', '\r', '\n', true],
      ['\r\n', '\n', '\n', false],
      ['\r\n', '\r\n', '\r\n', false],
      ['\r\n', '\n', '$&', false],
    ];
    for (const [index, [rowEnd, cellEnd, shownEnd, changesCells]] of cases.entries()) {
      const name = `${index}.csv`;
      editor.write(name, table(rowEnd, cellEnd));
      await editor.open(name, table(rowEnd, cellEnd).replace(/\r\n?|\n/g, shownEnd));
      const [fixAll] = await editor.codeActions(name, '<p', FIX_ALL);
      const isWarned = editor.messages.some((text) => text.startsWith(`${name} would have cells changed`));
      const { applied } = await sanitize(editor, name);
      expect([name, isWarned, !fixAll.edit, !applied]).toEqual([name, ...Array(3).fill(changesCells)]);
    }
  }));
