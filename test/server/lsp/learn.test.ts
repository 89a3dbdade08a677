import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withEditor, type Editor } from './editor';
import { configuration, ITALIC, POLICY, PROJECT } from './fixtures';

const saved = (editor: Editor, name: string) => readFileSync(editor.path(name), 'utf8');

async function learn(editor: Editor, name: string, addsToPolicy: boolean) {
  const uri = editor.uri(name);
  const learnt = await editor.request('antisamy/learnPolicy', { uris: [uri], addsToPolicy });
  const { digest, after: text } = learnt;
  return {
    ...learnt,
    write: () => editor.request('antisamy/writeLearntPolicy', { uri, addsToPolicy, digest, text }),
  };
}

test('Learn reads unsaved content, and refuses to write over a policy that has changed', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('a.html', ITALIC);
    const { after, write } = await learn(editor, 'a.html', true);
    expect(after.replace('<tag name="i" action="validate"/>', '')).toBe(POLICY);
    await editor.open('policy.xml', `${POLICY}<!-- new -->`);
    expect(await write()).toEqual({ failure: expect.stringContaining('changed in the meantime') });
    expect(saved(editor, 'policy.xml')).toBe(POLICY);
  }));

test("a starter is copied, never over another file, and a folder's bad rows are named", () => {
  const files = {
    ...configuration({ policy: 'slashdot', fields: ['body'] }),
    'antisamy-policy.xml': POLICY,
    'posts/a.jsonl': '{"body":"<h1>a</h1>"}\n{"body":\n',
  };
  return withEditor({ files }, async (editor) => {
    const { name, after, page, write } = await learn(editor, 'posts', true);
    expect(page.sections).toMatchObject([{ heading: 'Not learnt from', lines: [{ subject: 'a.jsonl' }] }]);
    await write();
    expect([name, saved(editor, name)]).toEqual(['antisamy-policy-2.xml', after]);
    expect(after).toContain('<tag name="h1"');
    expect(JSON.parse(saved(editor, '.antisamy.json')).policy).toBe(name);
  });
});
