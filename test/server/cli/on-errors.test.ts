import { expect, test } from 'vitest';
import { antisamy, project } from './run';

const CDATA = '<p><![CDATA[x]]></p>';
const configured = (choices, files = {}) =>
  project({
    '.antisamy.json': JSON.stringify({ policy: 'policy.xml', mode: 'java-dom', ...choices }),
    'a.html': CDATA,
    ...files,
  });
const reports = async (folder, paths = 'a.html') =>
  JSON.parse((await antisamy(folder, `check ${paths} --format json`)).stdout);

test.each(['text', 'json', 'sarif', 'github'])(
  '%s tells of a rejection and an approximate version',
  async (format) => {
    const folder = configured({ onErrors: 'reject', mode: 'java-dom@1.7.9' });
    const { status, stdout } = await antisamy(folder, `check a.html --format ${format}`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/would reject this document[^]*rejects the document for this/);
    expect(stdout).toContain('java-dom@1.7.9 is approximate');
    expect(stdout).not.toContain('Nothing stripped');
  },
);

test('an override decides, and a loss that is no error rejects nothing', async () => {
  const folder = configured(
    { overrides: [{ files: ['strict/**'], onErrors: 'reject' }] },
    { 'strict/a.html': CDATA, 'strict/b.html': '<p>a<!--b--></p>' },
  );
  expect((await reports(folder, 'a.html strict')).map(({ refusal }) => refusal)).toEqual([
    undefined,
    'rejects',
    undefined,
  ]);
});

test('a cause that is switched off is marked all the same', async () => {
  const folder = configured(
    { onErrors: 'reject', severity: { 'attribute-not-allowed': 'off' } },
    { 'a.html': '<p id="a">x</p>' },
  );
  expect((await reports(folder))[0].findings).toMatchObject([
    { code: 'document-rejected' },
    { code: 'attribute-not-allowed', severity: 'error', start: 3 },
  ]);
});

test('esapi rejects unless told to clean', async () => {
  const files = { 'a.html': '<u>x</u>' };
  expect((await reports(configured({ mode: 'esapi' }, files)))[0].refusal).toBe('rejects');
  expect((await reports(configured({ mode: 'esapi', onErrors: 'clean' }, files)))[0].refusal).toBeUndefined();
});

test('a wrong value is a mistake in the configuration', async () => {
  const { status, stderr } = await antisamy(configured({ onErrors: 'throw' }), 'check a.html');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/"throw" is not a known value of "onErrors"/)]);
});

test('a configuration of format version 1, with each of its keys, opens and behaves as it did', async () => {
  const stored = `{
    // A comment, and trailing commas.
    "$schema": "./schema.json", "policy": "policy.xml", "mode": "java-dom", "encoding": "windows-1252",
    "exclude": ["dist/**"], "severity": { "tag-not-allowed": "hint" },
    "overrides": [{ "files": ["old/**"], "policy": "slashdot", "mode": "java-sax", "encoding": "utf-8", "severity": {} }],
  }`;
  const folder = project({
    '.antisamy.json': stored,
    'a.html': `${CDATA}<i>x</i>`,
    'old/a.html': '<i>x</i>',
    'dist/a.html': '<u>',
  });
  const documents = (await reports(folder, '.')).filter(({ file }) => file.endsWith('.html'));
  expect(documents.map((each) => Object.keys(each))).toEqual([
    ['file', 'findings'],
    ['file', 'findings'],
  ]);
  expect(
    documents.map(({ findings }) => findings.map(({ code, severity }) => `${code} ${severity}`)),
  ).toEqual([['tag-not-allowed hint', 'tag-not-allowed hint'], []]);
});
