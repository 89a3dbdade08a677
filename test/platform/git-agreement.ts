// Holds the folder walk and the configuration's patterns to what git itself ignores.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join, relative } from 'node:path';
import fc from 'fast-check';
import { walk } from '../../server/workspace/walk';
import { Workspace } from '../../server/workspace/workspace';

const FOLDERS = ['a', 'b', 'A', '(a)', 'a b', 'a+', '.a', 'x.html'];
const NAMES = ['a', 'b', 'ab', 'B', '(a)', 'a (1)', '#a', '!a', '$a^', '{a}', '-'].map(
  (name) => `${name}.html`,
);
const FILES = ['', ...FOLDERS, 'a/a', 'a/b', 'a/(a)', 'b/a', 'a/b/a'].flatMap((folder) =>
  NAMES.map((name) => join(folder, name)),
);
// No `a**/b`: some releases of git let that cross folders, against git's own manual.
const WILD = ['*', '**', '***', '?', 'a*', '*a*', '?**', '**.html', '*.html', '?.html', '*(1)*', '(*)'];
const CLASSES = [
  '[ab]',
  '[!a]',
  '[^a]*',
  '[a-b].html',
  '[b-a]',
  '[[:upper:]]*',
  '[]a]',
  '[a-]*',
  '[a',
  '[(]*',
];
const ESCAPES = ['\\#a.html', '\\!a.html', 'a\\ b', '\\(a\\)', '\\a', '\\*', 'a\\', '[\\a]', '# a'];

const oneOf = (...items: string[]) => fc.constantFrom(...items);
const patternOf = (...special: string[]) =>
  fc
    .tuple(
      oneOf('', '', '/'),
      fc.array(fc.oneof(oneOf('a', 'b'), oneOf(...FOLDERS, ...NAMES), oneOf(...WILD), oneOf(...special)), {
        minLength: 1,
        maxLength: 3,
      }),
      oneOf('', '', '', '/', ' '),
    )
    .map(([start, names, end]) => start + names.join('/') + end);

const gitIgnore = fc
  .tuple(
    fc.array(
      fc.tuple(oneOf('', '!'), patternOf(...CLASSES, ...ESCAPES)).map((parts) => parts.join('')),
      { maxLength: 6 },
    ),
    oneOf('\n', '\r\n'),
  )
  .map(([lines, end]) => lines.map((line) => line + end).join(''));

function repositoryAt(root: string) {
  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  };
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args: string[]) => execFileSync('git', args, { cwd: root, env, encoding: 'utf8' });
  for (const file of FILES) write(file, '');
  git('init', '--quiet');
  const keptByGit = () => new Set(git('ls-files', '-z', '--others', '--exclude-standard').split('\0'));
  return { write, keptByGit };
}

const settings = {
  seed: Number(process.env.ANTISAMY_SEED ?? 1),
  numRuns: Number(process.env.ANTISAMY_RUNS ?? 150),
  includeErrorInReport: true,
};

export function checkWalkAgainstGit(root: string) {
  const { write, keptByGit } = repositoryAt(root);
  const property = fc.property(fc.tuple(gitIgnore, gitIgnore, gitIgnore), (texts) => {
    ['', 'a', 'a/b'].forEach((folder, n) => write(join(folder, '.gitignore'), texts[n]));
    const kept = keptByGit();
    const walked = new Set([...walk(new Workspace(), root)].map(({ file }) => relative(root, file)));
    assert.deepEqual(
      FILES.filter((file) => kept.has(file) !== walked.has(file)),
      [],
    );
  });
  fc.assert(property, settings);
}

/** Git says what each pattern covers. In a list the last one decides, as docs/configuration.md says. */
export function checkPatternsAgainstGit(root: string) {
  const { write, keptByGit } = repositoryAt(root);
  const entry = fc.record({
    negated: fc.boolean(),
    glob: patternOf(...CLASSES).filter((glob) => !/^[#!]/.test(glob)),
  });
  const property = fc.property(fc.array(entry, { minLength: 1, maxLength: 3 }), (list) => {
    const excluded = new Set();
    for (const { negated, glob } of list) {
      write('.gitignore', glob);
      const kept = keptByGit();
      for (const file of FILES) if (!kept.has(file)) excluded[negated ? 'delete' : 'add'](file);
    }
    write(
      '.antisamy.json',
      JSON.stringify({ exclude: list.map(({ negated, glob }) => (negated ? '!' : '') + glob) }),
    );
    const workspace = new Workspace();
    assert.deepEqual(
      FILES.filter((file) => excluded.has(file) !== workspace.isExcluded(join(root, file))),
      [],
    );
  });
  fc.assert(property, settings);
}
