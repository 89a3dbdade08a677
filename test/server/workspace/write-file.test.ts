import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { readTextFile } from '../../../server/workspace/files/read-file';
import { rewriteFile } from '../../../server/workspace/files/write-file';
import { folderWith } from '../../support/folder';

afterEach(() => void vi.restoreAllMocks());

const rewrite = (file: string, text: string) => rewriteFile(file, 'html', readTextFile(file, 'html'), text);

test('keeps the encoding, the permissions and a symbolic link', () => {
  const folder = folderWith({ 'real/a.html': Buffer.from('\ufeffold', 'utf16le') });
  fs.chmodSync(folder.path('real/a.html'), 0o640);
  fs.symlinkSync('real/a.html', folder.path('link.html'));
  rewrite(folder.path('link.html'), 'né');
  expect(folder.bytes('real/a.html')).toEqual(Buffer.from('\ufeffné', 'utf16le'));
  expect(fs.statSync(folder.path('real/a.html')).mode & 0o777).toBe(0o640);
  expect(fs.readlinkSync(folder.path('link.html'))).toBe('real/a.html');
  expect(fs.readdirSync(folder.path('real'))).toEqual(['a.html']);
});

test.each(['accessSync', 'openSync', 'writeFileSync', 'fchmodSync', 'fsyncSync', 'renameSync'] as const)(
  'leaves the file whole and nothing beside it when %s fails',
  (step) => {
    const folder = folderWith({ 'a.html': 'old' });
    const before = readTextFile(folder.path('a.html'), 'html');
    vi.spyOn(fs, step).mockImplementationOnce(() => {
      throw new Error('the disk is full');
    });
    expect(() => rewriteFile(folder.path('a.html'), 'html', before, 'new')).toThrow(
      'a.html: the disk is full.',
    );
    expect(folder.text('a.html')).toBe('old');
    expect(fs.readdirSync(folder.root)).toEqual(['a.html']);
  },
);

test('does not overwrite what someone saved meanwhile', () => {
  const folder = folderWith({ 'a.html': 'old' });
  const before = readTextFile(folder.path('a.html'), 'html');
  folder.write('a.html', 'theirs');
  expect(() => rewriteFile(folder.path('a.html'), 'html', before, 'ours')).toThrow(
    'changed since it was read',
  );
  expect(folder.text('a.html')).toBe('theirs');
});
