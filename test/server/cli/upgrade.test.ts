import { expect, test } from 'vitest';
import { folderWith } from '../../support/folder';
import { attributeRule, policyXml, tagRules } from '../../support/policies';
import { antisamy } from './run';

const regexps = Object.entries({
  cssElementSelector: '[a-z*]+',
  cssElementExclusion: '',
  cssPseudoElementSelector: ':[a-z]+',
  cssPsuedoElementExclusion: ':visited',
});
const POLICY = policyXml({
  directives: { formatOutput: false, maxInputSize: 200 },
  regexps: regexps.map(([name, value]) => `<regexp name="${name}" value="${value}"/>`).join('\n'),
  common: attributeRule('style'),
  global: '<attribute name="style"/>',
  tags: tagRules('p style') + tagRules('u', 'remove'),
  css: attributeRule('color').replaceAll('attribute', 'property'),
});
const WITHOUT_CSS = POLICY.replace(/<css-rules>.*\n/, '');

const site = (files = {}, mode = 'java-dom@1.5.3') =>
  folderWith({
    '.antisamy.json': JSON.stringify({ policy: 'policy.xml', mode }),
    'policy.xml': POLICY,
    'hover.html': '<style>a:hover{color:red}</style>',
    ...files,
  });
const report = async (folder, line) =>
  JSON.parse((await antisamy(folder, `upgrade ${line} --format json`)).stdout).policies[0];

test('groups content by outcome and cause, the gravest first', async () => {
  const folder = site({
    'a.html': '<p style="color:red !important">a</p>',
    'b.html': '<p style="color:blue !important">b</p><p style="color:red !important">c</p>',
    'copy.html': '<p>cut & copy</p>',
    'large.html': 'x'.repeat(201),
    'same.html': '<p>same</p><u>gone</u>',
  });
  const { causes, ...rest } = await report(folder, 'java-dom@1.7.8');
  expect(rest).toMatchObject({
    from: 'java-dom@1.5.3',
    loads: true,
    documents: 6,
    refusedInBoth: ['large.html'],
  });
  expect(rest.holes).toContainEqual(
    expect.objectContaining({
      advisory: 'CVE-2022-28367',
      fate: 'closed',
      rule: expect.objectContaining({ file: 'policy.xml' }),
    }),
  );
  expect(causes.map(({ outcome, total, files }) => [outcome, total, files])).toEqual([
    ['throws', 1, ['hover.html']],
    ['lost', 1, ['copy.html']],
    ['kept', 3, ['a.html', 'b.html']],
  ]);
  const { status, stdout } = await antisamy(folder, 'upgrade java-dom@1.7.8');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^.*\n\nHoles that the move closes[^]*Rules that change meaning[^]*a:hover.*an exception[^]*Newly throws[^]*hover\.html:1:8/,
  );
  expect(folder.text('policy.xml')).toBe(POLICY);
});

test('--fix adds the other spelling, after which neither version throws', async () => {
  // With useXHTML the two versions write the stylesheet differently even after the fix.
  const xhtml = POLICY.replace('<directives>', '<directives><directive name="useXHTML" value="true"/>');
  const folder = site({ 'policy.xml': xhtml });
  expect((await antisamy(folder, 'upgrade java-dom@1.7.8 --fix')).status).toBe(0);
  expect(folder.text('policy.xml').match(/cssP\w+ElementExclusion" value=":visited"/g)).toHaveLength(2);
  for (const mode of ['java-dom@1.5.3', 'java-dom@1.7.8'])
    expect((await antisamy(folder, `check hover.html --mode ${mode}`)).status).toBe(0);
  expect((await report(folder, 'java-dom@1.7.8 --fix')).fixes).toEqual([]);
});

test('says that a policy no longer loads, and --fix mends it in its own encoding', async () => {
  const folder = site({ 'policy.xml': Buffer.from(`\ufeff${WITHOUT_CSS}`, 'utf16le') });
  expect(await report(folder, 'java-dom@1.7.8')).toMatchObject({
    loads: false,
    faults: [{ code: 'missing-section' }],
  });
  expect(await report(folder, 'java-dom@1.7.8 --fix')).toMatchObject({ loadsBefore: true, loads: true });
  expect(folder.bytes('policy.xml').toString('utf16le')).toMatch(/^\ufeff[^]*<css-rules/);
});

test('--fix writes nothing when one fault has no fix', async () => {
  const broken = WITHOUT_CSS.replace('[a-z*]+', '[');
  const folder = site({ 'policy.xml': broken });
  const { status, stderr } = await antisamy(folder, 'upgrade java-dom@1.7.8 --fix');
  expect([status, folder.text('policy.xml')]).toEqual([2, broken]);
  expect(stderr).toContain('policy.xml is left as it is');
});

test('tells AEM 6.5 that remove will keep the content', async () => {
  const folder = site({ 'u.html': '<p><u>secret</u>a</p>' }, 'sling@2.2.16');
  const { rules, causes } = await report(folder, 'sling@2.4.10 u.html');
  expect(rules.map(({ subject }) => subject)).toContain('The action remove');
  expect(causes).toMatchObject([{ outcome: 'kept', code: 'tag-removed' }]);
});

test('names a wrong version, an approximate one, and an empty folder', async () => {
  expect((await antisamy(site(), 'upgrade java-dom@new')).stderr).toContain('The known ones are');
  expect((await antisamy(site(), 'upgrade java-dom@1.6.1')).stdout).toContain('1.6.1 is approximate');
  expect(await antisamy(folderWith(), 'upgrade java-dom')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no policy here'),
  });
});

test('gives no all-clear under a starter that nobody chose', async () => {
  const folder = folderWith({ 'a.html': '<p>a</p>' });
  const { stdout, stderr } = await antisamy(
    folder,
    'upgrade java-dom@1.7.8 a.html --mode java-dom@1.7.7 --fix',
  );
  expect(stdout).toMatch(/^antisamy\.xml \(built-in starter\): [^]*No policy is chosen/);
  expect(stdout + stderr).not.toMatch(/loads in|none would change/);
  expect(await report(folder, 'java-dom@1.7.8 a.html -p slashdot')).toMatchObject({
    builtIn: true,
    chosen: true,
  });
});
