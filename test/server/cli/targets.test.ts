import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findTargets } from '../../../server/cli/targets';
import { Workspace } from '../../../server/workspace/workspace';
import { folderWith } from '../../support/folder';

test('a file reached by two paths is checked once under each policy, by its best name', () => {
  const { path } = folderWith({
    'page.html': '',
    '.antisamy.json': '{ "overrides": [{ "files": ["strict.html"], "policy": "slashdot" }] }',
  });
  for (const name of ['alias.html', 'strict.html']) symlinkSync(path('page.html'), path(name));
  const files = (...paths: string[]) =>
    findTargets(new Workspace(), paths.map(path)).targets.map(({ file }) => file);
  expect(files('.')).toEqual([path('page.html'), path('strict.html')]);
  expect(files('alias.html', '.')).toEqual([path('alias.html'), path('strict.html')]);
  expect(files('.', 'alias.html')).toEqual([path('alias.html'), path('strict.html')]);
});

test.each(['app/(public)/*.html', '**/(public)/**', '*/(public)/[!b].{html,htm}'])(
  '%s means the folder (public)',
  (glob) => {
    const { path } = folderWith({ 'app/(public)/a.html': '', 'app/public/a.html': '' });
    const { targets } = findTargets(new Workspace(), [path(glob)]);
    expect(targets.map(({ file }) => file)).toEqual([path('app/(public)/a.html')]);
  },
);
