import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PARTS } from '../../core/content/fixtures';
import { policyXml, type PolicyParts } from '../../support/policies';
import { WITHOUT_RESOLVE } from './capabilities';
import { withEditor, type Editor } from './editor';

const FIX_ALL = ['source.fixAll'];
const PAGE = '<p>😀</p>\r\n<P id=1 lang=en>a</P>\r\n<mark id=2>b</mark><b id=3>c</b>\r\n';

const project = (configuration = {}, parts: PolicyParts = {}) => ({
  '.antisamy.json': JSON.stringify({ policy: 'policy.xml', ...configuration }),
  'policy.xml': policyXml({ ...PARTS, ...parts }),
  'a.html': PAGE,
});

async function fix(editor: Editor, needle: string, title: RegExp, only?: string[]) {
  const actions = await editor.codeActions('a.html', needle, only);
  const action = actions.find((offered) => title.test(offered.title));
  expect(action, actions.map((offered) => offered.title).join('\n')).toBeDefined();
  await editor.runAction(action);
  return editor.text('a.html');
}

describe.each([
  ['an editor that resolves edits', false],
  ['one that does not', true],
])('in %s', (_, plain) => {
  const capabilities = plain ? WITHOUT_RESOLVE : undefined;

  test('hover covers the mark, and links to the rule where Markdown is understood', () =>
    withEditor({ files: project(), capabilities }, async (editor) => {
      await editor.open('a.html');
      const { contents, range } = await editor.request('textDocument/hover', editor.at('a.html', 'la|ng'));
      expect(editor.text('a.html', range)).toBe('lang=en');
      expect(contents.kind).toBe(plain ? 'plaintext' : 'markdown');
      expect(contents.value).toMatch(plain ? /Rule at policy\.xml:5 / : /\]\(file:\S+\/policy\.xml#L5\)/);
      const kept = await editor.request('textDocument/hover', editor.at('a.html', '<|P'));
      expect(kept.contents.value).toContain('is kept');
    }));

  test('each quick fix removes what its title says', () =>
    withEditor({ files: project(), capabilities }, async (editor) => {
      await editor.open('a.html');
      const actions = await editor.codeActions('a.html', 'id=1', ['quickfix']);
      expect(actions.map(({ title, edit }) => [title, edit !== undefined])).toEqual([
        ['Remove the id attribute', plain],
        ['Allow in policy: id="1" on <p>', false],
        ['Allow in policy: any one name in id on <p>', false],
        ['Remove all 2 of this kind: the id attribute', plain],
        ['Remove all 4 things that the policy strips', plain],
      ]);
      expect(actions[0].diagnostics.map(({ code }) => code)).toEqual(['attribute-not-allowed']);
      expect(await fix(editor, 'id=1', /^Remove the/)).toBe(PAGE.replace(' id=1', ''));
      await editor.change('a.html', PAGE);
      expect(await fix(editor, 'id=1', /of this kind/)).toBe(PAGE.replace(/ id=[13]/g, ''));
      expect(await fix(editor, '</mark>', /things/)).toBe('<p>😀</p>\r\n<P>a</P>\r\nb<b>c</b>\r\n');
      expect(await editor.codeActions('a.html', '<P>')).toEqual([]);
    }));

  test('prose that is taken for a tag is kept by the first fix, and by Fix All', () =>
    withEditor({ files: project(), capabilities }, async (editor) => {
      const html = '<p id=1>Ann <ann@example.org> wrote</p>';
      await editor.open('a.html', html);
      const [first, second] = await editor.codeActions('a.html', '<ann', ['quickfix']);
      expect([first.title, second.title]).toEqual([
        'Keep as text: write "<" as "&lt;"',
        'Remove the <ann@example.org> tag',
      ]);
      expect(second.isPreferred).toBeFalsy();
      expect(await fix(editor, '<ann', /^Keep/)).toBe(html.replace('<ann', '&lt;ann'));
      await editor.change('a.html', html);
      expect(await fix(editor, '<ann', /^Remove the/)).toBe('<p id=1>Ann  wrote</p>');
      await editor.change('a.html', html);
      expect(await fix(editor, '<ann', /^Remove all/, FIX_ALL)).toBe('<p>Ann &lt;ann@example.org> wrote</p>');
    }));

  test('Allow in policy edits the policy, and the mark goes before it is saved', () =>
    withEditor({ files: project(), capabilities }, async (editor) => {
      await editor.open('a.html', '<mark>a</mark>');
      await fix(editor, '<mark>', /^Allow/);
      expect(editor.text('policy.xml')).toContain('<tag name="mark" action="validate"/></tag-rules>');
      expect(await editor.marks('a.html')).toEqual([]);
    }));

  test('Remove all does what it can, and says what it left', () =>
    withEditor({ files: project(), capabilities }, async (editor) => {
      await editor.open('a.html', '<p id=1>a<h1>b</h1>');
      const actions = await editor.codeActions('a.html', 'id=1');
      const action = actions.find(({ title }) => title.startsWith('Remove all'));
      await editor.runAction(action);
      expect(editor.text('a.html')).toBe('<p>a<h1>b</h1>');
      expect(plain ? action.title : editor.messages[0]).toContain(
        'Removing the <h1> tag would change what stays.',
      );
    }));

  test('where small edits fail, nothing changes and the user is pointed to Sanitize Document', () =>
    withEditor({ files: project(), capabilities }, async (editor) => {
      const html = '<p>a<h1>b</h1>';
      await editor.open('a.html', html);
      const [action] = await editor.codeActions('a.html', '<h1>');
      if (!plain) await editor.runAction(action);
      expect(plain ? action.title : editor.messages[0]).toContain('Sanitize Document');
      expect((await editor.codeActions('a.html', 'a', FIX_ALL)).filter(({ edit }) => edit)).toEqual([]);
      expect(editor.text('a.html')).toBe(html);
    }));
});

test('an edit for an older version is never applied', () =>
  withEditor({ files: project() }, async (editor) => {
    await editor.open('a.html');
    const [unresolved] = await editor.codeActions('a.html', 'id=1');
    const resolved = await editor.request('codeAction/resolve', unresolved);
    await editor.change('a.html', PAGE.replace('id=1', 'is=1'));
    expect(await editor.apply(resolved.edit)).toBe(false);
    await expect(editor.request('codeAction/resolve', unresolved)).rejects.toThrow(/changed/);
  }));

describe('fix on save', () => {
  test('removes every loss but those that are switched off', () =>
    withEditor({ files: project({ severity: { 'comment-removed': 'off' } }) }, async (editor) => {
      await editor.open('a.html', '<!-- a --><p id=1>b</p>');
      expect(await fix(editor, 'b', /./, ['source.fixAll.antisamy'])).toBe('<!-- a --><p>b</p>');
      expect(await editor.codeActions('a.html', 'b', FIX_ALL)).toEqual([]);
    }));

  test('does nothing when no policy was chosen', () =>
    withEditor({}, async (editor) => {
      await editor.open('a.html', '<p onclick=a>b</p>');
      expect(await editor.codeActions('a.html', 'onclick', FIX_ALL)).toEqual([]);
    }));

  test('leaves alone what half-typed markup swallows', () =>
    withEditor({ files: project() }, async (editor) => {
      await editor.open('a.html');
      for (const start of ['<script>', '<!-- ', '<a href="']) {
        await editor.change('a.html', `<p>a</p>${start}<p>an hour of work</p>`);
        const actions = await editor.codeActions('a.html', 'work', FIX_ALL);
        expect(actions.map(({ edit, disabled }) => [edit, disabled?.reason])).toEqual([
          [undefined, expect.stringContaining('not closed')],
        ]);
      }
    }));
});

test('Allow in policy on a built-in starter edits a copy in the workspace', () =>
  withEditor({ settings: { policy: 'slashdot' }, files: { 'a.html': '<mark>a</mark>' } }, async (editor) => {
    await editor.open('a.html');
    const starter = new URL((await editor.status('a.html')).policy.uri);
    const before = readFileSync(starter, 'utf8');
    await fix(editor, '<mark>', /^Allow in policy: <mark> \(copies the starter/);
    expect(await editor.marks('a.html')).toEqual([]);
    expect((await editor.status('a.html')).policy.builtIn).toBe(false);
    expect(readFileSync(starter, 'utf8')).toBe(before);
  }));

test('an element that Java would write self-closed can be given its end tag', () =>
  withEditor(
    { files: { ...project({ mode: 'java-sax@1.7.8' }, { allowedEmpty: 'b' }), 'a.html': '<b></b>' } },
    async (editor) => {
      await editor.open('a.html');
      expect(await editor.marks('a.html')).toEqual(['java-self-closes <b>']);
      await fix(editor, '<b>', /require the end tag/);
      expect(await editor.marks('a.html')).toEqual([]);
    },
  ));

test('text that Java would garble is escaped, not removed', () =>
  withEditor({ files: project({ mode: 'java-dom' }) }, async (editor) => {
    await editor.open('a.html', '<p>cut & copy</p>');
    expect(await fix(editor, '& copy', /^Write/)).toBe('<p>cut &amp; copy</p>');
    expect(await editor.marks('a.html')).toEqual([]);
  }));

test('what the policy adds is an inlay hint, within the range asked for', () =>
  withEditor({ files: project({}, { directives: { nofollowAnchors: true } }) }, async (editor) => {
    await editor.open('a.html', '<a href="/">a</a>\n<a href="/b">b</a>');
    const hints = await editor.request('textDocument/inlayHint', editor.at('a.html', '<a href="/b">b'));
    expect(hints).toMatchObject([
      { position: { line: 1, character: 12 }, label: 'rel="nofollow"', paddingLeft: true },
    ]);
  }));
