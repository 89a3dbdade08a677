import { expect, test } from 'vitest';
import { PARTS } from '../../core/content/fixtures';
import { policyXml } from '../../support/policies';
import { withEditor } from './editor';

const directives = { omitDoctypeDeclaration: true, formatOutput: true, useXHTML: true };
const files = {
  '.antisamy.json': JSON.stringify({ policy: 'policy.xml', mode: 'java-dom@1.5.8' }),
  'policy.xml': policyXml({ ...PARTS, directives }),
  'a.html': '<style>p{color:red}</style><b>all</b>. <p>?a=1&copy=2</p>',
};

test('damage has its fix at the spot', () =>
  withEditor({ files }, async (editor) => {
    await editor.open('policy.xml');
    await editor.open('a.html');
    for (const [needle, title] of [
      ['p{', 'Set useXHTML to false'],
      ['</b>', 'Set formatOutput to false'],
      ['&copy', 'Write "&" as "&amp;"'],
    ]) {
      const [action] = await editor.codeActions('a.html', needle, ['quickfix']);
      expect(action?.title).toBe(title);
      await editor.runAction(action);
    }
    expect(editor.text('a.html')).toContain('?a=1&amp;copy=2');
    expect(editor.text('policy.xml')).toBe(
      policyXml({ ...PARTS, directives: { ...directives, formatOutput: false, useXHTML: false } }),
    );
  }));
