import { expect, test } from 'vitest';
import { WITHOUT_VERSIONS } from './capabilities';
import { withEditor } from './editor';
import { configuration, PROJECT } from './fixtures';

const FIX_ALL = ['source.fixAll'];
const TEMPLATE = '<p th:text="${name}" id=1>a</p><b th:text="${other}">b</b>';

test('Fix All leaves a template and says why, but takes a placeholder for content', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('a.html', '');
    for (const logic of ['th:if="${a}"', 'data-sly-test="${a}"', 'v-if="a"', '*ngIf="a"']) {
      await editor.change('a.html', `<p ${logic}>a</p>`);
      const actions = await editor.codeActions('a.html', '<p', FIX_ALL);
      expect(actions.map(({ edit, command, disabled }) => [edit ?? command, disabled?.reason])).toEqual([
        [undefined, expect.stringMatching(/a\.html .* template/)],
      ]);
    }
    expect(editor.messages).toEqual([]);
    await editor.change('a.html', '<p id=1>{{name}}</p>');
    await editor.runAction((await editor.codeActions('a.html', '<p', FIX_ALL))[0]);
    expect(editor.text('a.html')).toBe('<p>{{name}}</p>');
  }));

test('an editor without disabled actions is told when the user asked, and not on save', () =>
  withEditor({ files: PROJECT, capabilities: WITHOUT_VERSIONS }, async (editor) => {
    await editor.open('a.html', TEMPLATE);
    const ask = (triggerKind: number) =>
      editor.request('textDocument/codeAction', {
        ...editor.at('a.html', '<p'),
        context: { diagnostics: [], only: FIX_ALL, triggerKind },
      });
    expect([await ask(2), editor.messages]).toEqual([[], []]);
    expect([await ask(1), editor.messages]).toEqual([[], [expect.stringContaining('Thymeleaf')]]);
  }));

test('in a template that "include" names, one fix at a time and Sanitize Document still work', () =>
  withEditor(
    { files: { ...PROJECT, ...configuration({ policy: 'policy.xml', include: ['*.html'] }) } },
    async (editor) => {
      await editor.open('a.html', TEMPLATE);
      const actions = await editor.codeActions('a.html', 'th:text');
      expect(actions.filter(({ title }) => title.startsWith('Remove all'))).toEqual([]);
      await editor.runAction(actions[0]);
      expect(editor.text('a.html')).toBe(TEMPLATE.replace(' th:text="${name}"', ''));
      editor.answer = 'Sanitize Anyway';
      await editor.command('antisamy.sanitizeDocument', editor.uri('a.html'));
      expect(editor.text('a.html')).toBe('<p>a</p><b>b</b>');
    },
  ));
