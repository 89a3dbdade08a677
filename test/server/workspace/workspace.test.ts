import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { STARTERS } from '../../../core/policy/starters';
import { locateInclude } from '../../../server/workspace/policies/policy-file';
import { STARTERS_FOLDER } from '../../../server/workspace/files/installation';
import { Workspace } from '../../../server/workspace/workspace';
import { folderWith } from '../../support/folder';
import { policyXml, tagRules } from '../../support/policies';

const keeping = (tags: string) => policyXml({ tags: tagRules(tags) });
const including = (href: string) => keeping('b').replace('<directives>', `<include href="${href}"/>$&`);

/** The tags that the file's policy has rules for, or why it is not checked. */
function outcome(workspace: Workspace, file: string) {
  const setup = workspace.setupFor(file);
  return setup.status === 'ready' ? [...setup.policy.tags.keys()].sort().join(' ') : setup.reason;
}

describe('choosing', () => {
  test('flags beat the configuration, which beats settings, each choice on its own', () => {
    const folder = folderWith({ 'site/.antisamy.json': '{ "policy": "ebay" }' });
    const settings = { policy: 'tinymce', mode: 'java-sax' } as const;
    const chosen = (options: object, file: string) => {
      const { starter, policyFrom, mode, modeFrom } = new Workspace(options).selectionFor(folder.path(file));
      return [starter, policyFrom, mode, modeFrom];
    };
    expect(chosen({ settings: { policy: '' } }, 'a.html')).toEqual([
      'antisamy',
      'default',
      'documented',
      'default',
    ]);
    expect(chosen({ settings }, 'a.html')).toEqual(['tinymce', 'setting', 'java-sax', 'setting']);
    expect(chosen({ settings }, 'site/deep/a.html')).toEqual([
      'ebay',
      'configuration',
      'java-sax',
      'setting',
    ]);
    expect(chosen({ flags: { policy: 'slashdot' } }, 'site/a.html')).toEqual([
      'slashdot',
      'flag',
      'documented',
      'default',
    ]);
  });

  test('only the nearest configuration counts, and its later overrides win', () => {
    const folder = folderWith({
      '.antisamy.json': '{ "mode": "java-dom" }',
      'site/.antisamy.json': JSON.stringify({
        severity: { 'tag-removed': 'error', 'tag-encoded': 'off' },
        overrides: [
          { files: ['comments/**'], policy: 'slashdot', severity: { 'tag-removed': 'hint' } },
          { files: ['*.long.html'], policy: 'tinymce' },
        ],
      }),
    });
    expect(new Workspace().selectionFor(folder.path('site/comments/a.long.html'))).toMatchObject({
      starter: 'tinymce',
      mode: 'documented',
      severities: { 'tag-removed': 'hint', 'tag-encoded': 'off' },
    });
  });

  test("an existing file wins over a starter's name, but not over the default", () => {
    const folder = folderWith({
      'antisamy.xml': keeping('b'),
      'site/antisamy.xml': keeping('i'),
      'site/.antisamy.json': '{ "policy": "antisamy.xml" }',
    });
    const workspace = new Workspace({ folders: [{ path: folder.root }] });
    expect(outcome(workspace, folder.path('site/a.html'))).toBe('i');
    expect(workspace.selectionFor(folder.path('a.html')).starter).toBe('antisamy');
  });

  test("an accent in a policy's name may be stored either way", () => {
    const folder = folderWith({
      'p\u00e9.xml': keeping('b'),
      '.antisamy.json': '{ "policy": "pe\u0301.xml" }',
    });
    expect(outcome(new Workspace(), folder.path('a.html'))).toBe('b');
  });

  test("a setting is relative to the file's folder, and an untitled document belongs to the first", () => {
    const folder = folderWith({ 'one/p.xml': keeping('b'), 'two/p.xml': keeping('i') });
    const workspace = new Workspace({
      settings: { policy: 'p.xml' },
      folders: [{ path: folder.path('one') }, { path: folder.path('two') }],
    });
    expect(outcome(workspace, folder.path('two/deep/a.html'))).toBe('i');
    expect(outcome(workspace, 'untitled:Untitled-1')).toBe('b');
  });

  test.each([
    [{ '.antisamy.json': '{ "policy": "gone.xml" }' }, /"gone.xml" cannot be read: there is no such file/],
    [{ '.antisamy.json': '{ "policy": "./antisamy.xml" }' }, /there is no such file/],
    [{ '.antisamy.json': '{ "policy": "slashdt" }' }, /The starters are slashdot, /],
    [
      { '.antisamy.json': '{ "policy": "p.xml" }', 'p.xml': '<anti-samy-rules>\n<directives a>' },
      /p\.xml:2: /,
    ],
    [
      { '.antisamy.json': '{ "policy": "p.xml" }', 'p.xml': including('gone.xml') },
      /gone\.xml.*no such file/,
    ],
    [{ '.antisamy.json': '{\n "polcy": "slashdot" }' }, /\.antisamy\.json:2:2: "polcy"/],
    [{ '.antisamy.json': Buffer.from('{ "policy": "é" }', 'latin1') }, /not UTF-8/],
  ])('there is no fallback: %#', (files, reason) => {
    expect(
      outcome(new Workspace({ settings: { policy: 'ebay' } }), folderWith(files).path('a.html')),
    ).toMatch(reason);
  });
});

describe('the cache', () => {
  const files = {
    '.antisamy.json': '{ "policy": "p.xml" }',
    'p.xml': including('base/a%20b.xml'),
    'base/a b.xml': keeping('i'),
  };

  test('follows unsaved text, and ignores files that it does not depend on', () => {
    const folder = folderWith(files);
    const workspace = new Workspace();
    const file = folder.path('a.html');
    expect(outcome(workspace, file)).toBe('b i');
    expect(workspace.setUnsaved(folder.path('other.xml'), keeping('u'))).toBe(false);
    expect(workspace.setUnsaved(folder.path('base/a b.xml'), keeping('u'))).toBe(true);
    expect(outcome(workspace, file)).toBe('b u');
    workspace.setUnsaved(folder.path('base/a b.xml'), undefined);
    expect(outcome(workspace, file)).toBe('b i');
  });

  test('sees a deleted folder, and a configuration that appears', () => {
    const folder = folderWith(files);
    const workspace = new Workspace();
    const file = folder.path('deep/a.html');
    outcome(workspace, file);
    expect(workspace.refresh()).toBe(false);
    rmSync(folder.path('base'), { recursive: true });
    expect(workspace.invalidate(folder.path('base'))).toBe(true);
    expect(outcome(workspace, file)).toContain('no such file');
    folder.write('deep/.antisamy.json', '{ "policy": "slashdot" }');
    expect(workspace.refresh()).toBe(true);
    expect(outcome(workspace, file)).toContain('blockquote');
  });
});

test('a policy file is checked in the mode that it is used in, with the policy that includes it', () => {
  const folder = folderWith({
    '.antisamy.json': '{ "overrides": [{ "files": ["site/**"], "policy": "p.xml", "mode": "java-sax" }] }',
    'p.xml': including('base.xml'),
    'base.xml': keeping('i'),
    'spare.xml': keeping('u'),
  });
  const opened = (name: string) => new Workspace().policyContextFor(folder.path(name)).policyFile;
  expect(opened('p.xml').mode).toBe('java-sax');
  expect(opened('base.xml')).toMatchObject({ file: folder.path('p.xml'), mode: 'java-sax' });
  expect(opened('spare.xml')).toMatchObject({ file: folder.path('spare.xml'), mode: 'documented' });
});

describe('an untrusted workspace', () => {
  test.each(['../outside.xml', 'link.xml', 'linked/outside.xml', 'includes.xml', 'includes-link.xml'])(
    'does not read %s',
    (policy) => {
      const folder = folderWith({
        'outside.xml': keeping('i'),
        'work/.antisamy.json': JSON.stringify({ policy }),
        'work/includes.xml': including('../outside.xml'),
        'work/includes-link.xml': including('link.xml'),
      });
      symlinkSync(folder.path('outside.xml'), folder.path('work/link.xml'));
      symlinkSync(folder.root, folder.path('work/linked'));
      const under = (trusted: boolean) =>
        outcome(
          new Workspace({ trusted, folders: [{ path: folder.path('work') }] }),
          folder.path('work/a.html'),
        );
      expect(under(false)).toContain('not trusted');
      expect(under(true)).toMatch(/^(b )?i$/);
    },
  );

  test('reads its own policies and the starters, even when it is reached through a link', () => {
    const folder = folderWith({ 'real/.antisamy.json': '{ "policy": "p.xml" }', 'real/p.xml': keeping('b') });
    symlinkSync(folder.path('real'), folder.path('work'));
    const workspace = new Workspace({ trusted: false, folders: [{ path: folder.path('work') }] });
    expect(outcome(workspace, folder.path('work/a.html'))).toBe('b');
    expect(outcome(workspace, folder.path('a.html'))).toContain('table');
  });
});

test('an include is a file, never an address on the network', () => {
  const from = join(STARTERS_FOLDER, 'p.xml');
  for (const href of [
    'http://host.invalid/p.xml',
    '//host.invalid/p.xml',
    '\\\\host.invalid\\p.xml',
    'file://host.invalid/p.xml',
    'file:////host.invalid/p.xml',
  ]) {
    expect(locateInclude(href, from)).toEqual({ failure: expect.stringContaining('never from the network') });
  }
  expect(locateInclude(pathToFileURL(from).href, from)).toEqual({ file: from });
  expect(locateInclude('100%.xml', from)).toEqual({ file: join(STARTERS_FOLDER, '100%.xml') });
});

test.each(STARTERS)(
  'a copy of $name under another name warns only if the starter does',
  ({ file, warning }) => {
    const folder = folderWith({
      '.antisamy.json': '{ "policy": "p.xml" }',
      'p.xml': readFileSync(join(STARTERS_FOLDER, file)),
    });
    expect(new Workspace().setupFor(folder.path('a.html'))).toMatchObject({
      warnings: warning ? [expect.stringContaining('Never use it in production')] : [],
    });
  },
);
