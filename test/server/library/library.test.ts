import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import {
  checkPolicy,
  checkPolicyFile,
  comparePolicies,
  loadPolicy,
  parsePolicy,
  PolicyError,
  scan,
  ScanError,
  scanWithImports,
} from '../../../server/library';
import { folderWith } from '../../support/folder';
import { policyXml, tagRules } from '../../support/policies';

const KEEPS_B = policyXml({ tags: tagRules('b'), directives: { maxInputSize: 100 } });
const INCLUDES = policyXml({}).replace('<directives>', '<include href="base.xml"/>$&');
const HTML = '<b>a</b><u>b</u>';

test('a policy comes from a path, a URL, a starter, a string or bytes', async () => {
  const { path } = folderWith({ 'base.xml': KEEPS_B, 'main.xml': INCLUDES });
  const policies = [
    await loadPolicy(path('main.xml')),
    await loadPolicy(pathToFileURL(path('base.xml'))),
    parsePolicy(`\ufeff${KEEPS_B}`),
    parsePolicy(new Uint8Array(Buffer.from(`\ufeff${KEEPS_B}`, 'utf16le'))),
    parsePolicy(INCLUDES, { file: path('new.xml') }),
  ];
  for (const policy of policies) expect(scan(HTML, policy).cleanHtml).toBe('<b>a</b>b');
  expect(await loadPolicy('slashdot', { mode: 'java-dom' })).toMatchObject({ mode: 'java-dom' });
});

test('a policy from a string reads no files unless it is given a path', () => {
  const { path } = folderWith({ 'base.xml': KEEPS_B });
  expect(() => parsePolicy(INCLUDES.replace('base.xml', pathToFileURL(path('base.xml')).href))).toThrow(
    'is not a file',
  );
});

test('failures are PolicyError and ScanError, and misuse is a TypeError', async () => {
  await expect(loadPolicy('gone.xml')).rejects.toBeInstanceOf(PolicyError);
  expect(() => parsePolicy(Buffer.from([0x3c, 0xe9]))).toThrow(PolicyError);
  expect(() => parsePolicy('<anti-samy-rules a>')).toThrow(PolicyError);
  expect(() => scan('x'.repeat(101), parsePolicy(KEEPS_B))).toThrow(ScanError);
  await expect(loadPolicy('slashdot', { mode: 'java-dm' as never })).rejects.toThrow(
    'Did you mean "java-dom"?',
  );
  await expect(loadPolicy(KEEPS_B)).rejects.toThrow('Use parsePolicy');
  expect(() => scan(HTML, loadPolicy('slashdot') as never)).toThrow('await loadPolicy');
  await expect(scanWithImports(HTML, parsePolicy(KEEPS_B), undefined as never)).rejects.toThrow(
    'createFetcher',
  );
});

test('policies are checked and compared', async () => {
  const broken = policyXml({ regexps: '<regexp name="a" value="("/>' });
  const { path } = folderWith({ 'base.xml': broken, 'main.xml': INCLUDES });
  expect(checkPolicy(broken)).toContainEqual(expect.objectContaining({ code: 'invalid-regexp' }));
  expect(await checkPolicyFile(path('main.xml'))).toContainEqual(
    expect.objectContaining({ code: 'invalid-regexp', file: path('base.xml') }),
  );
  const changes = comparePolicies(parsePolicy(KEEPS_B), parsePolicy(KEEPS_B.replace('name="b"', 'name="i"')));
  expect(changes.map(({ effect, name }) => `${effect} ${name}`)).toEqual(['allowed i', 'refused b']);
});

test('anythinggoes is warned of once', async () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  await loadPolicy('anythinggoes');
  await loadPolicy('anythinggoes');
  expect(emitWarning.mock.calls).toEqual([
    [expect.stringContaining('Never use it in production'), 'AntiSamyWarning'],
  ]);
  emitWarning.mockRestore();
});

test('import and require share one copy of everything in the build', () => {
  const program = `
    import * as imported from 'antisamy';
    const required = (await import('node:module')).createRequire(import.meta.url)('antisamy');
    const names = Object.keys(required);
    const error = await imported.loadPolicy('gone.xml').catch((error) => error);
    console.log(names.every((name) => imported[name] === required[name]), error instanceof required.PolicyError, error.name);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: join(__dirname, '../../..'),
    env: {},
  });
  expect(String(output)).toBe('true true PolicyError\n');
});
