import assert from 'node:assert/strict';
import { join } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { withEditor } from './editor';
import { POLICY, projectWith } from './project';

const PAGE = '<u>a</u>';
const POLICY_NAME = 'Règles/policy.xml';
const UNSAVED = `${'<!-- not saved yet -->\n'.repeat(5)}${POLICY}`;

/** The setting spells the policy's path in its own way, and the editor holds unsaved lines above the rules. */
async function allowInUnsavedPolicy(spell: (path: string) => string) {
  const root = projectWith({ [POLICY_NAME]: POLICY, 'page.html': PAGE });
  await withEditor(root, { policy: spell(join(root, POLICY_NAME)) }, async (editor) => {
    await editor.open('page.html', PAGE);
    await editor.open(POLICY_NAME, POLICY);
    await editor.change(POLICY_NAME, 2, UNSAVED);
    const fixes = await editor.fixesOfFirstMark('page.html');
    const [{ textDocument, edits }] = fixes.find(({ title }) => title.startsWith('Allow in policy')).edit
      .documentChanges;
    assert.deepEqual(textDocument, { uri: editor.uri(POLICY_NAME), version: 2 });

    const allowed = TextDocument.applyEdits(TextDocument.create('', 'xml', 2, UNSAVED), edits);
    assert.equal(allowed, UNSAVED.replace('  </tag-rules>', '    <tag name="u" action="validate"/>\n$&'));
    await editor.change(POLICY_NAME, 3, allowed);
    assert.deepEqual(await editor.codes('page.html'), []);

    await editor.change(POLICY_NAME, 4, allowed.replace('"validate"', '"valid"'));
    assert.ok((await editor.codes(POLICY_NAME)).includes('unknown-action'), 'The policy shows no mistake.');
  });
}

export const SERVER_CASES = {
  'Allow in policy edits the unsaved policy': () => allowInUnsavedPolicy((path) => path),
};

export const WINDOWS_SERVER_CASES = {
  'Allow in policy, with the setting in capitals': () => allowInUnsavedPolicy((path) => path.toUpperCase()),
  'Allow in policy, with forward slashes and ..': () =>
    allowInUnsavedPolicy((path) => path.replaceAll('\\', '/').replace(':/', ':/windows/../')),
};
