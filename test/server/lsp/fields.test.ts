import { expect, test } from 'vitest';
import { withEditor } from './editor';
import { configuration, PROJECT } from './fixtures';

const withKeys = (keys: object) => ({
  files: { ...PROJECT, ...configuration({ policy: 'policy.xml', ...keys }) },
});
const CSV = 'id,body\r\n1,"<p onclick=""a"">{{x}}\n</p>"\r\n2,a,b\r\n3,<i>y</i>\r\n';

test('a CSV has marks, hovers and fixes in its cells', () =>
  withEditor(withKeys({ fields: ['body'] }), async (editor) => {
    await editor.open('a.csv', CSV, 'plaintext');
    expect(await editor.marks('a.csv')).toEqual([
      'not-checked 2,a,b\r\n',
      'attribute-not-allowed onclick=""a""',
      'tag-not-allowed <i>',
      'tag-not-allowed </i>',
    ]);
    const hover = await editor.request('textDocument/hover', editor.at('a.csv', 'onclick'));
    expect(editor.text('a.csv', hover.range)).toBe('onclick=""a""');
    const actions = await editor.codeActions('a.csv', 'onclick');
    await editor.runAction(actions.find(({ title }) => title === 'Remove the onclick attribute'));
    expect(editor.text('a.csv')).toBe(CSV.replace(' onclick=""a""', ''));
    await editor.runAction((await editor.codeActions('a.csv', 'id', ['source.fixAll']))[0]);
    expect(editor.text('a.csv')).toBe('id,body\r\n1,"<p>{{x}}\n</p>"\r\n2,a,b\r\n3,y\r\n');
  }));

test('Sanitize changes only the values, or the selected part of them', () =>
  withEditor(withKeys({ fields: ['body'] }), async (editor) => {
    await editor.open('a.json', '[{"body":"\\u003ci>a</i>", "z":"<i>"}, {"body":"<i>\\"</i>"}]');
    const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 36 } };
    await editor.command('antisamy.sanitizeSelection', editor.uri('a.json'), range);
    expect(editor.text('a.json')).toBe('[{"body":"a", "z":"<i>"}, {"body":"<i>\\"</i>"}]');
    await editor.command('antisamy.sanitizeDocument', editor.uri('a.json'));
    expect(JSON.parse(editor.text('a.json'))).toEqual([
      { body: 'a', z: '<i>' },
      { body: expect.stringMatching(/^("|&quot;)$/) },
    ]);
  }));

test('an open file follows the configuration', () =>
  withEditor(withKeys({}), async (editor) => {
    await editor.open('a.json', '{"body":"<i>"}');
    await editor.open('.content.xml', '<a text="&lt;i>x" textIsRich="true"/>');
    await editor.open('.antisamy.json');
    expect([await editor.marks('a.json'), await editor.marks('.content.xml')]).toEqual([[], []]);
    await editor.change('.antisamy.json', '{ "policy": "policy.xml", "mode": "sling", "fields": ["text"] }');
    expect(await editor.marks('.content.xml')).toEqual(['tag-not-allowed &lt;i>']);
    expect((await editor.status('a.json')).reason).toBe('It has no field "text". Its fields are "body".');
  }));
