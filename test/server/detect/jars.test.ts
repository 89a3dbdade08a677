import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Workspace } from '../../../server/workspace/workspace';
import { folderWith, type Files } from '../../support/folder';
import { configuration, including, POLICY, POLICY_WITH_I } from '../lsp/fixtures';
import { jarWith, localRepositoryWith } from './fixtures';

const JAR = jarWith({ 'conf/p.xml': POLICY });

function projectUsing(policy: string, files: Files = {}, trusted = true) {
  const folder = folderWith({ ...configuration({ policy }), ...files });
  const workspace = new Workspace({ trusted, folders: [{ path: folder.root }] });
  const outcome = () => {
    const setup = workspace.setupFor(folder.path('a.html'));
    return setup.status === 'ready' ? [...setup.policy.tags.keys()].sort().join() : setup.reason;
  };
  return { folder, workspace, outcome };
}

test('a policy and its includes are read from a jar, and again when that changes', () => {
  const jar = jarWith({ 'conf/p.xml': including('more.xml'), 'conf/more.xml': POLICY_WITH_I });
  const { folder, workspace, outcome } = projectUsing('lib/a.jar!/conf/p.xml', { 'lib/a.jar': jar });
  expect(outcome()).toBe('b,i,p,script');
  folder.write('lib/a.jar', JAR);
  expect([workspace.refresh(), outcome()]).toEqual([true, 'b,p,script']);
});

test.each(['a/b/c/1.0/c-1.0.jar', 'gradle/caches/modules-2/files-2.1/a.b/c/1.0/f00/c-1.0.jar'])(
  'coordinates find %s, but only in a trusted workspace',
  (path) => {
    localRepositoryWith({ [path]: JAR });
    expect(projectUsing('maven:a.b:c:1.0!/conf/p.xml').outcome()).toBe('b,p,script');
    expect(projectUsing('maven:a.b:c:1.0!/conf/p.xml', {}, false).outcome()).toContain('not trusted');
  },
);

test.skipIf(process.platform === 'win32')('an untrusted workspace cannot link to a jar outside it', () => {
  const { folder, outcome } = projectUsing('a.jar!/conf/p.xml', {}, false);
  symlinkSync(folderWith({ 'b.jar': JAR }).path('b.jar'), folder.path('a.jar'));
  expect(outcome()).toContain('not trusted');
});

test("a folder with a jar's name is still a folder", () => {
  expect(projectUsing('a.jar!/p.xml', { 'a.jar!/p.xml': POLICY }).outcome()).toBe('b,p,script');
});

/** The jar with another size or checksum claimed for its one entry. */
function claiming(field: 'checksum' | 'size', value: number) {
  const jar = Buffer.from(JAR);
  jar.writeUInt32LE(value, field === 'size' ? 22 : 14);
  jar.writeUInt32LE(value, jar.lastIndexOf('PK\x01\x02') + (field === 'size' ? 24 : 16));
  return jar;
}

test.each<[string, Buffer, RegExp]>([
  ['lacks the entry', jarWith({ 'other.xml': POLICY }), /holds no "conf\/p.xml"/],
  ['is cut off', JAR.subarray(0, 100), /damaged/],
  ['is empty', Buffer.alloc(0), /damaged/],
  ['fails its checksum', claiming('checksum', 1), /damaged/],
  ['unpacks to more than it says', claiming('size', 10), /damaged/],
  ['would unpack to gigabytes', claiming('size', 3e9), /over the limit/],
])('a jar that %s gives a message', (_, jar, message) => {
  expect(projectUsing('a.jar!/conf/p.xml', { 'a.jar': jar }).outcome()).toMatch(message);
});

test.each([
  ['maven:a:b:1!/p.xml', /no b-1\.jar.*Nothing is downloaded/],
  ['maven:a:..:1!/p.xml', /GROUP:ARTIFACT:VERSION/],
  ['maven:a:b:1', /GROUP:ARTIFACT:VERSION/],
])('%s gives a message', (name, message) => {
  localRepositoryWith();
  expect(projectUsing(name).outcome()).toMatch(message);
});
