import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileIdentity, isSameFile, pathWithin } from '../../../server/workspace/files/paths';
import { Workspace } from '../../../server/workspace/workspace';
import { folderWith } from '../../support/folder';
import { policyXml, tagRules } from '../../support/policies';

const keeping = (tags: string) => policyXml({ tags: tagRules(tags) });

/** `link` leads to the folder `real`. */
function linked(files = {}) {
  const folder = folderWith({ 'real/policy.xml': keeping('b'), ...files });
  symlinkSync(folder.path('real'), folder.path('link'), 'junction');
  return folder;
}

test('every path to a file gives one identity, whether or not it exists', () => {
  const { root, path } = linked();
  for (const name of ['policy.xml', 'new/missing.xml']) {
    const spellings = [`real/${name}`, `link/${name}`, `real//./${name}`, `none/../link/${name}`];
    expect(new Set(spellings.map((each) => fileIdentity(`${root}/${each}`))).size).toBe(1);
  }
  expect(isSameFile(path('real/policy.xml'), path('real/other.xml'))).toBe(false);
  expect(fileIdentity('untitled:Untitled-1')).toBe('untitled:Untitled-1');
});

test('letter case counts exactly where the disk counts it', () => {
  const { path } = linked();
  expect(isSameFile(path('real/policy.xml'), path('real/POLICY.xml'))).toBe(existsSync(path('REAL')));
});

test('a file is within a folder by any path to either', () => {
  const { path } = linked();
  expect(pathWithin(path('link'), path('real/A/b.html'))).toBe('A/b.html');
  expect(pathWithin(path('real'), path('link/A/b.html'))).toBe('A/b.html');
  expect(pathWithin(path('link'), path('really/b.html'))).toBeUndefined();
});

test.each([
  ['real', 'link'],
  ['link', 'real'],
])('a policy named through %s follows its edits through %s', (named, edited) => {
  const { path, write } = linked({
    '.antisamy.json': `{ "policy": "${named}/policy.xml", "mode": "java-sax" }`,
  });
  const workspace = new Workspace();
  const tags = () => [
    ...workspace
      .openPolicy(path(`${named}/policy.xml`), 'documented')
      .compile()
      .tags.keys(),
  ];
  const file = path(`${edited}/policy.xml`);
  expect(tags()).toEqual(['b']);
  expect(workspace.setUnsaved(file, keeping('u'))).toBe(true);
  expect(tags()).toEqual(['u']);
  expect(workspace.useOfPolicy(file).policyFile?.mode).toBe('java-sax');
  expect(workspace.policyContextFor(file).file).toBe(path(`${named}/policy.xml`));
  workspace.setUnsaved(file, undefined);
  expect(tags()).toEqual(['b']);
  write('real/policy.xml', keeping('i'));
  expect(workspace.invalidate(file)).toBe(true);
  expect(tags()).toEqual(['i']);
  rmSync(file);
  expect(workspace.invalidate(file)).toBe(true);
});

test('a workspace folder opened through a link gives its settings to its files', () => {
  const { path } = linked();
  const folders = [
    { path: path('other'), settings: { policy: 'ebay' } },
    { path: path('link'), settings: { policy: 'slashdot' } },
  ];
  expect(new Workspace({ folders }).selectionFor(path('real/a.html')).starter).toBe('slashdot');
});

test('of two texts that the editor holds of one policy, each is checked as itself', () => {
  const { path } = linked({ '.antisamy.json': '{ "policy": "real/policy.xml" }' });
  const workspace = new Workspace();
  const texts = { 'real/policy.xml': keeping('u'), 'link/policy.xml': keeping('i') };
  for (const [name, text] of Object.entries(texts)) workspace.setUnsaved(path(name), text);
  for (const [name, text] of Object.entries(texts)) {
    const { policyFile, file } = workspace.policyContextFor(path(name));
    expect(policyFile.texts.get(file)).toBe(text);
  }
});
