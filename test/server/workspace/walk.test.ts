import { symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { walk } from '../../../server/workspace/walk';
import { Workspace } from '../../../server/workspace/workspace';
import { folderWith, type Folder } from '../../support/folder';
import { policyXml } from '../../support/policies';

const found = (folder: Folder, start = '.') =>
  [...walk(new Workspace(), folder.path(start))].map(
    ({ kind, file }) => `${kind} ${relative(folder.root, file)}`,
  );

test('finds HTML by its name and policies by their root element, in order', () => {
  const folder = folderWith({
    'b.HTM': '',
    'a/z.html': '',
    'config.xml': Buffer.from(`\ufeff<!-- licence -->${policyXml({})}`, 'utf16le'),
    'pom.xml': '<project/>',
    'notes.txt': '',
    'node_modules/x/a.html': '',
  });
  symlinkSync(folder.root, folder.path('a/cycle'));
  symlinkSync(folder.path('b.HTM'), folder.path('link.html'));
  expect(found(folder)).toEqual(['html a/z.html', 'html b.HTM', 'policy config.xml', 'html link.html']);
});

test('skips what .gitignore and exclude name, from any starting folder', () => {
  const folder = folderWith({
    '.git/HEAD': '',
    '.gitignore': '\ufeffbuild/\r\n*.tmp.html\r\n',
    '.antisamy.json': '{ "exclude": ["site/old/**"] }',
    'site/.gitignore': '!kept.tmp.html',
    'site/build/a.html': '',
    'site/old/a.html': '',
    'site/a.tmp.html': '',
    'site/kept.tmp.html': '',
  });
  expect(found(folder)).toEqual(['html site/kept.tmp.html']);
  expect(found(folder, 'site')).toEqual(['html site/kept.tmp.html']);
  expect(found(folder, 'site/build')).toEqual(['html site/build/a.html']);
});

test('an inner .gitignore takes back a folder, but nothing from a folder that stays ignored', () => {
  const folder = folderWith({
    '.git/HEAD': '',
    '.gitignore': 'build/\n*.tmp.html',
    'a/.gitignore': '!build/',
    'a/build/1.html': '',
    'a/build/2.tmp.html': '',
    'a/build/deep/3.html': '',
    'b/.gitignore': '!build/4.html',
    'b/build/4.html': '',
  });
  for (const start of ['.', 'a', 'a/build'])
    expect(found(folder, start)).toEqual(['html a/build/1.html', 'html a/build/deep/3.html']);
});

test('a repository inside another follows its own .gitignore alone', () => {
  const folder = folderWith({ '.gitignore': '*.html', 'a.html': '', 'inner/.git': '', 'inner/b.html': '' });
  expect(found(folder)).toEqual(['html inner/b.html']);
});
