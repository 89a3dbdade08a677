import { describe, expect, test } from 'vitest';
import { checkConfiguration } from '../../../server/workspace/configuration/check';
import { withChoice } from '../../../server/workspace/configuration/edit';
import { parseConfiguration } from '../../../server/workspace/configuration/parse';
import { applySeverities } from '../../../server/workspace/configuration/severities';
import { Workspace } from '../../../server/workspace/workspace';
import { folderWith } from '../../support/folder';

describe('a mistake is located and named', () => {
  test.each([
    ['{ "polcy": "a.xml" }', '"polcy"', '"polcy" is not a known key. Did you mean "policy"?'],
    ['{ "mode": "Java-DOM" }', '"Java-DOM"', 'Did you mean "java-dom"?'],
    ['{ "mode": "strict" }', '"strict"', 'Use "documented", "java-dom"'],
    ['{ "policy": 3 }', '3', '"policy" must be a string'],
    ['{ "policy": "" }', '""', 'not empty'],
    ['{ "policy": "a", "policy": "b" }', '"policy"', 'is set twice'],
    ['{ "policy": "a" "mode": "java-dom" }', '"mode"', 'not valid JSON: comma expected'],
    ['{ "exclude": "dist" }', '"dist"', 'must be a list'],
    ['{ "encoding": "klingon" }', '"klingon"', 'not a known encoding'],
    ['{ "overrides": [{ "policy": "a" }] }', '{ "policy": "a" }', 'needs "files"'],
    ['{ "severity": { "tag-removd": "off" } }', '"tag-removd"', 'Did you mean "tag-removed"?'],
    ['{ "severity": { "__proto__": "off" } }', '"__proto__"', 'not a known finding code'],
    ['{ "severity": { "tag-removed": "warn" } }', '"warn"', '"warning"'],
    ['[]', '[]', 'must be an object'],
    ['// lost\n', '', 'The file is empty'],
  ])('%s', (text, marked, message) => {
    const { problems } = parseConfiguration(text, 'f');
    expect(problems.map(({ start, end }) => text.slice(start, end))).toEqual([marked]);
    expect(problems[0].message).toContain(message);
  });

  test('a policy that is named but missing', () => {
    const text = '{ "policy": "slashdot", "overrides": [{ "files": ["a"], "policy": "gone.xml" }] }';
    const folder = folderWith({ '.antisamy.json': text });
    const problems = checkConfiguration(new Workspace(), folder.path('.antisamy.json'));
    expect(problems.map(({ start, end }) => text.slice(start, end))).toEqual(['"gone.xml"']);
  });
});

test.each(['// nothing yet\r{}', '{ /* why */ "$schema": "s", "policy": "a", }'])(
  '%j is a configuration',
  (text) => {
    expect(parseConfiguration(text, 'f').problems).toEqual([]);
  },
);

test.each([
  [['dist/**'], 'dist/a/b.html', true],
  [['dist/**'], 'src/dist/b.html', false],
  [['dist'], 'src/dist/b.html', true],
  [['./dist/'], 'dist/.hidden/b.html', true],
  [['/a.html'], 'src/a.html', false],
  [['dist\\old'], 'dist/old/b.html', true],
  [['*.{min,tmp}.html'], 'src/a.min.html', true],
  [['dist', '!dist/keep.html'], 'dist/keep.html', false],
  [['app/(public)/**'], 'app/(public)/a.html', true],
  [['app/(public)/**'], 'app/public/a.html', false],
  [['app/(public)/*.{html,htm}'], 'app/(public)/a.htm', true],
  [['*(copy)*'], 'a (copy).html', true],
  [['*(copy)*'], 'a.html', false],
  [['c++/"a"/$b^'], 'c++/"a"/$b^/a.html', true],
  [['[!a].html'], 'b.html', true],
  [['[!a].html'], 'a.html', false],
  [['app/\\[id\\]/**'], 'app/[id]/a.html', true],
  [['a.html/'], 'a.html', false],
  [['a.html/**'], 'a.html', false],
  [['a.html '], 'a.html', true],
  [['{a,b}.html'], '{a,b}.html', true],
  [['*.{html,htm}'], 'a/b.htm', true],
  [['{mail,news}/'], 'a/news/b.html', true],
  [['page{1..3}.html'], 'page2.html', true],
  [['@(mail|news)/**'], 'news/a.html', true],
  [['(mail|news)/**'], 'news/a.html', true],
  [['*.htm?(l)'], 'a.htm', true],
  [['a/!(keep).html'], 'a/keep.html', false],
  [['a/!(keep).html'], 'a/other.html', true],
  [['app/[id]/**'], 'app/[id]/a.html', true],
  [['app\\*.html'], 'app/a.html', true],
  [['app\\d'], 'app1', false],
  [['[a-z_-.].html'], 'b.html', true],
  [['[^-.].html'], '-.html', false],
  [['[^-.].html'], 'b.html', true],
  [['**/'], 'a.html', false],
  [['app/[id]/**'], 'app/[id]', false],
  [['#drafts'], '#drafts/a.html', true],
  [['*.html', '!vendor'], 'vendor/a.html', false],
  [['caf\u00e9'], 'cafe\u0301/a.html', true],
])('exclude %j and the file %s: %s', (exclude, file, excluded) => {
  const folder = folderWith({ '.antisamy.json': JSON.stringify({ exclude }) });
  expect(new Workspace().isExcluded(folder.path(file))).toBe(excluded);
});

test('severities drop and regrade findings, and leave an end tag a hint', () => {
  const findings = [
    { code: 'a', severity: 'warning' },
    { code: 'a', severity: 'hint', closes: 0 },
    { code: 'b', severity: 'warning' },
    { code: 'c', severity: 'warning' },
  ] as const;
  expect(applySeverities(findings, { a: 'error', b: 'off' })).toEqual([
    { code: 'a', severity: 'error' },
    findings[1],
    findings[3],
  ]);
});

test('setting a choice keeps comments and layout', () => {
  const text =
    '{\r\n\t// ours\r\n\t"policy": "a.xml",\r\n\t"overrides": [{ "files": ["b"], "policy": "b.xml" }]\r\n}\r\n';
  expect(withChoice(text, 'policy', 'c.xml')).toBe(text.replace('a.xml', 'c.xml'));
  expect(withChoice(text, 'policy', 'c.xml', 0)).toBe(text.replace('b.xml', 'c.xml'));
  expect(withChoice('', 'mode', 'java-dom')).toBe('{\n  "mode": "java-dom"\n}\n');
});
