import { expect, test } from 'vitest';
import { withEditor } from '../lsp/editor';
import { POLICY, PROJECT } from '../lsp/fixtures';

test('the editor warns of ISO-2022-JP, whose markup it shows otherwise than a browser reads it', () => {
  const files = { ...PROJECT, 'a.html': '<meta charset="iso-2022-jp"><\x1b(Bscript>' };
  return withEditor({ files }, async (editor) => {
    await editor.open('a.html').then(() => editor.status('a.html'));
    expect(editor.messages).toEqual([expect.stringMatching(/^a\.html is ISO-2022-JP/)]);
  });
});

test('an open policy is checked against the byte-order mark that the editor hides', () => {
  const text = `<?xml version="1.0" encoding="UTF-16"?>${POLICY.replace(/^<\?xml.*?>/, '')}`;
  return withEditor({ files: { ...PROJECT, 'policy.xml': `\ufeff${text}` } }, async (editor) => {
    await editor.open('policy.xml', text);
    expect((await editor.diagnostics('policy.xml')).map(({ code }) => code)).toContain('xml-declaration');
  });
});
