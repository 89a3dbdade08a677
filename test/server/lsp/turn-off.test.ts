import { expect, test } from 'vitest';
import { withEditor, type Editor } from './editor';
import { configuration, policyText, PROJECT } from './fixtures';

const POLICY = policyText({ directives: { nope: 1 } });
const titles = async (editor: Editor, name: string, needle: string) =>
  (await editor.codeActions(name, needle, ['quickfix'])).map(({ title }) => title).join('\n');

async function run(editor: Editor, name: string, needle: string, title: string) {
  const actions = await editor.codeActions(name, needle);
  await editor.runAction(actions.find((action) => action.title === title));
}

test('a check is turned off in the override that grades it, or ignored on one element', () => {
  const override = (severity: string) => ({ files: ['*.xml'], severity: { 'unknown-directive': severity } });
  const files = { ...configuration({ overrides: [override('error')] }), 'policy.xml': POLICY };
  return withEditor({ files }, async (editor) => {
    await editor.open('policy.xml');
    await run(editor, 'policy.xml', 'nope', 'Ignore unknown-directive on this element');
    expect(editor.text('policy.xml')).toMatch(
      /<!-- antisamy-ignore unknown-directive -->\s*<directive name="nope"/,
    );
    expect(await editor.marks('policy.xml')).toEqual([]);

    await editor.change('policy.xml', POLICY);
    await run(editor, 'policy.xml', 'nope', 'Turn off unknown-directive in .antisamy.json');
    expect(JSON.parse(editor.text('.antisamy.json'))).toEqual({ overrides: [override('off')] });
    expect(await editor.marks('policy.xml')).toEqual([]);
  });
});

test('neither is offered for what stops loading, however it is graded', () =>
  withEditor(
    { files: configuration({ severity: { 'unknown-common-attribute': 'hint' } }) },
    async (editor) => {
      await editor.open(
        'policy.xml',
        policyText({ tags: '<tag name="a" action="validate"><attribute name="gone"/></tag>' }),
      );
      expect((await editor.marks('policy.xml')).join()).toContain('unknown-common-attribute');
      expect(await titles(editor, 'policy.xml', 'gone')).not.toMatch(/Ignore|Turn off/);
    },
  ));

test('in content, a note can be turned off but a loss cannot', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('a.html', '<!-- note --> and <i>x</i>');
    expect(await titles(editor, 'a.html', '<i>')).not.toContain('Turn off');
    await run(editor, 'a.html', 'note', 'Turn off comment-removed in .antisamy.json');
    expect(await editor.marks('a.html')).toEqual(['tag-not-allowed <i>', 'tag-not-allowed </i>']);
  }));
