import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LITERALS_ONLY } from './capabilities';
import { withEditor } from './editor';
import { including, POLICY, policyText, projectWith } from './fixtures';

const usingRegexp = (name: string) =>
  `<tag name="a" action="validate"><attribute name="title"><regexp-list><regexp name="${name}"/></regexp-list></attribute></tag>`;
const WORD = '<regexp name="word" value="[a-z]+"/>';
const MISSPELT = policyText({ regexps: WORD, tags: usingRegexp('wrod') });

const errors = async (editor, name: string) =>
  (await editor.diagnostics(name))
    .filter(({ severity }) => severity === 1)
    .map(({ range }) => editor.text(name, range));

test('a policy is known by its root element, and other XML gets nothing', () =>
  withEditor({}, async (editor) => {
    await editor.open('config.xml', MISSPELT);
    await editor.open('untitled:Untitled-1', MISSPELT, 'xml');
    await editor.open('antisamy.xml', '<project><broken></project>');
    expect(await errors(editor, 'config.xml')).toEqual(['wrod']);
    expect(await errors(editor, 'untitled:Untitled-1')).toEqual(['wrod']);
    expect(await editor.marks('antisamy.xml')).toEqual([]);
    expect(await editor.request('textDocument/completion', editor.at('antisamy.xml', '<|broken'))).toBeNull();

    await editor.change('config.xml', '<project/>');
    expect(await editor.marks('config.xml')).toEqual([]);
  }));

test.each([false, true])('a quick fix carries its edit (bare: %s)', (bare) =>
  withEditor({ capabilities: bare ? LITERALS_ONLY : undefined }, async (editor) => {
    await editor.open('policy.xml', MISSPELT);
    expect(await editor.codeActions('policy.xml', 'wrod', ['source.fixAll'])).toEqual([]);
    const [action] = await editor.codeActions('policy.xml', 'wrod');
    expect(action).toMatchObject({ kind: 'quickfix', diagnostics: [{ source: 'antisamy' }] });
    expect(Object.keys(action.edit)).toEqual([bare ? 'changes' : 'documentChanges']);
    await editor.runAction(action);
    expect(editor.text('policy.xml')).toBe(MISSPELT.replace('wrod', 'word'));
    expect(await editor.marks('policy.xml')).toEqual([]);
  }),
);

test('an include is judged as part of the policy that includes it', () => {
  const main = including('base.xml', policyText({ tags: usingRegexp('word') }));
  return withEditor(
    { files: { ...projectWith(main), 'base.xml': policyText({ regexps: WORD }) } },
    async (editor) => {
      await editor.open('base.xml');
      expect((await editor.marks('base.xml')).join()).not.toContain('unused');
    },
  );
});

test('a mistake in an include shows there while the policy that includes it is open', () =>
  withEditor({ files: { 'main.xml': including('base.xml'), 'base.xml': MISSPELT } }, async (editor) => {
    const hasError = async () => {
      await editor.status('main.xml');
      return (await editor.diagnostics('base.xml')).some(({ message }) => message.includes('wrod'));
    };
    await editor.open('main.xml');
    expect(await hasError()).toBe(true);
    await editor.open('base.xml', POLICY);
    expect(await hasError()).toBe(false);
    await editor.close('base.xml');
    expect(await hasError()).toBe(true);
    await editor.close('main.xml');
    expect(await hasError()).toBe(false);
  }));

test('mistakes in .antisamy.json are marked in place, and stop the documents under it being checked', () =>
  withEditor({}, async (editor) => {
    await editor.open('.antisamy.json', '// ours\n{ "mode": "java" }');
    await editor.open('a.html', 'x');
    expect(await editor.marks('.antisamy.json')).toEqual(['invalid-configuration "java"']);
    const { state, cause } = await editor.status('a.html');
    expect([state, editor.text(cause.uri, cause.range)]).toEqual(['not-checked', '"java"']);

    await editor.change('.antisamy.json', '{ "policy": "gone.xml" }');
    expect(await editor.marks('.antisamy.json')).toEqual(['invalid-configuration "gone.xml"']);

    await editor.open('memfs:/.antisamy.json', '{}');
    expect(await editor.marks('memfs:/.antisamy.json')).toEqual([]);

    for (const name of ['.antisamy.json', 'a.html']) {
      const [{ code, codeDescription }] = await editor.diagnostics(name);
      expect(readFileSync(new URL(codeDescription.href), 'utf8')).toMatch(
        new RegExp(`^#+ \`?${code}\`?$`, 'm'),
      );
    }
  }));
