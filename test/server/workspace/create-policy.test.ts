import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { createPolicy } from '../../../server/workspace/create-policy';
import { folderWith } from '../../support/folder';

afterEach(() => void vi.restoreAllMocks());

test.each([
  ['antisamy-policy.xml', 1],
  ['.antisamy.json', 2],
])('a disk that fills up in %s leaves nothing, so the next try works', (name, failingCall) => {
  const { root } = folderWith({});
  const write = fs.writeFileSync;
  let calls = 0;
  vi.spyOn(fs, 'writeFileSync').mockImplementation((file, contents, options) => {
    if (++calls !== failingCall) return write(file, contents, options);
    write(file, contents.slice(0, 10), options);
    throw new Error('the disk is full');
  });
  expect(() => createPolicy(root, 'slashdot')).toThrow(`${name}: the disk is full.`);
  expect(fs.readdirSync(root)).toEqual([]);
  expect(createPolicy(root, 'slashdot').configurationWritten).toBe(true);
});
