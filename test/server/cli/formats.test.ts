import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { codeFrame } from '../../../server/cli/check/formats/code-frame';
import { Lines } from '../../../server/workspace/files/lines';
import { folderWith } from '../../support/folder';
import { antisamy, POLICY, project } from './run';

const HTML = '<p>\r\n😀 <a href="ftp:x"><u>a</u></a>\r\n</p>';

test('text has a frame for each loss, an element once, and a summary by code', async () => {
  const { stdout } = await antisamy(project({ 'a.html': HTML }), 'check a.html');
  expect(stdout.replace(/(warning: ).* \[/g, '$1… [').replace(/policy\.xml:\d+:\d+/, 'policy.xml')).toBe(`\
a.html:2:7: warning: … [attribute-value-not-allowed]
   2 | 😀 <a href="ftp:x"><u>a</u></a>
     |       ^^^^^^^^^^^^
     = rule at policy.xml

a.html:2:20: warning: … [tag-not-allowed]
   2 | 😀 <a href="ftp:x"><u>a</u></a>
     |                    ^^^

  1  attribute-value-not-allowed
  1  tag-not-allowed

2 losses. Checked 1 document under policy.xml in mode documented.
`);
});

test('text caps repeats, and has colour only when asked', async () => {
  const folder = project({ 'a.html': '<u>a</u>'.repeat(5) });
  const { stdout } = await antisamy(folder, 'check a.html --max-repeats 2', { env: { FORCE_COLOR: '1' } });
  expect(stdout).toContain('\u001b[');
  expect(stdout.match(/\^\^\^/g)).toHaveLength(2);
  expect(stdout).toMatch(/3 more like these[^]*5 losses/);
  expect(
    (await antisamy(folder, 'check a.html', { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stdout,
  ).not.toContain('\u001b');
});

describe('a frame', () => {
  const frame = (text: string, marked: string) => {
    const start = text.indexOf(marked);
    return codeFrame(
      new Lines(text),
      { start, end: start + marked.length },
      { gutter: () => '', carets: String },
    );
  };

  test('is a window on a long line', () => {
    expect(frame(`${'a'.repeat(500)}<u>${'b'.repeat(500)}`, '<u>')).toBe(
      ` …${'a'.repeat(30)}<u>${'b'.repeat(67)}…\n ${' '.repeat(31)}^^^\n`,
    );
  });

  test('counts tabs, wide characters and accents as a terminal does', () => {
    expect(frame('\t日e\u0301<u\n>', '<u\n>')).toBe('   日e\u0301<u\n      ^^\n');
  });
});

test('JSON has every finding, with offsets in UTF-16 units', async () => {
  const [{ file, findings }] = JSON.parse(
    (await antisamy(project({ 'a.html': `\ufeff${HTML}` }), 'check a.html -f json')).stdout,
  );
  expect(file).toBe('a.html');
  expect(findings.map(({ start, end }) => HTML.slice(start, end))).toEqual(['href="ftp:x"', '<u>', '</u>']);
  expect(findings[0]).toEqual({
    code: 'attribute-value-not-allowed',
    severity: 'warning',
    message: expect.stringContaining('href'),
    ...{ start: 11, end: 23, line: 2, column: 7, endLine: 2, endColumn: 19 },
    effect: 'removed',
    visible: true,
    rule: { file: 'policy.xml', line: expect.any(Number), column: expect.any(Number) },
  });
  expect(findings[2].closes).toBe(findings[1].start);
});

test('SARIF is valid against the 2.1.0 schema', async () => {
  const require = createRequire(createRequire(__filename).resolve('@microsoft/jest-sarif'));
  const Ajv = require('ajv');
  const ajv = new Ajv({ schemaId: 'auto', validateSchema: false, logger: false });
  const validate = ajv.compile(require('./schemas/sarif-2.1.0-rtm.5.json'));

  const folder = project({
    'a é#.html': HTML,
    'clean.html': '',
    'legacy.html': Buffer.from('é', 'latin1'),
    'broken.xml': '<anti-samy-rules a>',
  });
  const log = JSON.parse((await antisamy(folder, 'check . -f sarif')).stdout);
  validate(log);
  expect(validate.errors).toBeNull();
  const [{ results, tool, invocations }] = log.runs;
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'a%20%C3%A9%23.html' },
    region: { startLine: 2, startColumn: 7, endLine: 2, endColumn: 19 },
  });
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(
    expect.arrayContaining(results.map(({ ruleId }) => ruleId)),
  );
  expect(invocations).toEqual([{ executionSuccessful: false }]);

  results[0].level = 'hint';
  expect(validate(log)).toBe(false);
});

test('GitHub annotations escape their properties', async () => {
  const { stdout } = await antisamy(project({ 'a,%.html': HTML }), 'check a,%.html -f github');
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(
      /^::warning file=a%2C%25\.html,line=2,endLine=2,col=7,endColumn=18,title=attribute-value-not-allowed::href/,
    ),
    expect.stringContaining('title=tag-not-allowed::'),
    '2 losses. Checked 1 document under policy.xml in mode documented.',
    '',
  ]);
});

test.each(['text', 'json', 'sarif', 'github'])(
  'control characters in a document or its name do not reach %s',
  async (format) => {
    const folder = project({
      'd/a\u001b[2J\n::error::.html': '<a href="\u001b[2J\u009b\u202e" x\u0007="\n::error::">a</a>',
      'd/b\u001b.html': Buffer.from('é', 'latin1'),
    });
    const { stdout, stderr } = await antisamy(folder, `check d -f ${format}`);
    expect(stdout).toContain('attribute-not-allowed');
    expect(stdout + stderr).not.toMatch(/[\u0007\u001b\u009b\u202e]|^\s*::error::/m);
  },
);

test('every SARIF rule has the texts that GitHub requires, within its limits', async () => {
  const { runs } = JSON.parse((await antisamy(project({ 'a.html': '' }), 'check a.html -f sarif')).stdout);
  const { rules } = runs[0].tool.driver;
  expect(rules.length).toBeGreaterThan(50);
  for (const { shortDescription, fullDescription, help } of rules) {
    expect(fullDescription.text).toContain(shortDescription.text);
    expect(fullDescription.text.length).toBeLessThanOrEqual(1024);
    expect(help.text).toContain('antisamy');
  }
});

test.each([
  // What marks a repository, the working directory, the path, GITHUB_WORKSPACE, and the start of the reported path.
  [['repo/.git/HEAD'], 'repo/site', 'a.html', undefined, 'site/'],
  [['repo/.git'], 'repo/site', '.', undefined, 'site/'],
  [['repo/.git/HEAD'], '.', 'repo', undefined, 'site/'],
  [['repo/.git/HEAD'], 'repo/site', '.', '.', 'site/'],
  [['repo/.git/HEAD', 'repo/site/.git'], 'repo', 'site', undefined, 'site/'],
  [['repo/.git/HEAD', 'repo/site/.git'], 'repo/site', '.', 'repo', 'site/'],
  [[], 'repo/site', '.', 'repo', 'site/'],
  [[], 'repo/site', '.', undefined, ''],
])(
  "paths start at the repository's root: %j, in %s, check %s, %s",
  async (marks, cwd, path, workflow, from) => {
    const folder = folderWith({
      ...Object.fromEntries(marks.map((mark) => [mark, ''])),
      'repo/site/.antisamy.json': '{ "policy": "policy.xml" }',
      'repo/site/policy.xml': POLICY,
      'repo/site/a.html': HTML,
    });
    const env = workflow ? { GITHUB_WORKSPACE: join(folder.root, workflow) } : undefined;
    const [sarif, github] = await Promise.all(
      ['sarif', 'github'].map((format) =>
        antisamy({ ...folder, root: join(folder.root, cwd) }, `check ${path} -f ${format}`, { env }),
      ),
    );
    const [{ locations, relatedLocations }] = JSON.parse(sarif.stdout).runs[0].results;
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe(`${from}a.html`);
    expect(relatedLocations[0].physicalLocation.artifactLocation.uri).toBe(`${from}policy.xml`);
    expect(github.stdout).toContain(`::warning file=${from}a.html,`);
  },
);

test('SARIF past what GitHub takes keeps the gravest, and says what it left out', async () => {
  const folder = project({
    'policy.xml': POLICY.replace('5000', '1000000'),
    'a.html': '<!---->'.repeat(25_000),
    'b.html': '<u>x</u>'.repeat(3),
  });
  const { status, stdout, stderr } = await antisamy(folder, 'check a.html b.html --format sarif');
  const [{ results, invocations }] = JSON.parse(stdout).runs;
  expect([status, results.length]).toEqual([1, 25_000]);
  expect(results.slice(-4).map(({ ruleId }) => ruleId)).toEqual([
    'comment-removed',
    ...Array(3).fill('tag-not-allowed'),
  ]);
  expect(stderr).toContain('leaves out 3 invisible losses');
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain(
    'leaves out 3 invisible losses',
  );
});
