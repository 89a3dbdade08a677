import { once } from 'node:events';
import { readdirSync, symlinkSync, watch } from 'node:fs';
import { expect, test } from 'vitest';
import { workspaceFor } from '../../../server/cli/input';
import { findTargets } from '../../../server/cli/targets';
import { antisamy, project, start } from './run';

const DIRTY = '<p id="a">x</p>';
const DOC_VIEW =
  '<?xml version="1.0"?>\n<!-- licence -->\n<jcr:root text="&lt;p id=a>x&lt;/p>" textIsRich="true"/>\n';
const CSV = 'id,body,note\n1,"<p id=""a"">x</p>",x<y\n2,b,c\n';
const JSON_ROWS = '[{"id":1,"post":{"body":"<p id=a>x</p>"}}]';
const OTHERS = {
  'app.js': `const a = '${DIRTY}';\n`,
  'app.js.bak': `const a = '${DIRTY}';\n`,
  'README.md': `| body |\n| ${DIRTY} |\n`,
  'logo.svg': '<svg><path d="M0"/></svg>',
  'page.JSP': DIRTY,
  'feed.xml': `<feed>${DIRTY}</feed>`,
  'ROWS.CSV': CSV,
  'rows.json': JSON_ROWS,
  'dump.txt': CSV,
  Makefile: `a:\n\techo '${DIRTY}'\n`,
  run: `#!/bin/sh\necho '${DIRTY}'\n`,
};
const INCLUDING = { '.antisamy.json': '{ "policy": "policy.xml", "include": ["*"] }' };

function kindsOf(folder, paths, flags = {}, purpose = {}) {
  const { targets } = findTargets(workspaceFor(flags), paths.map(folder.path), purpose);
  return targets.map(({ kind }) => kind);
}

test('check --fix on what a shell expands rewrites the pages and DocView, and nothing else', async () => {
  const files = { ...OTHERS, notes: DIRTY, 'A.HTM': DIRTY, '_cq_template.xml': DOC_VIEW };
  const folder = project(files);
  symlinkSync('app.js', folder.path('link.html'));
  const { status, stderr } = await antisamy(folder, ['check', '--fix', 'link.html', ...Object.keys(files)]);
  for (const [name, text] of Object.entries({ ...OTHERS, notes: DIRTY }))
    expect(folder.text(name)).toBe(text);
  expect(folder.text('A.HTM')).toBe('<p>x</p>');
  expect(folder.text('_cq_template.xml')).toBe(DOC_VIEW.replace(' id=a', ''));
  expect([status, stderr]).toEqual([2, expect.stringContaining('--as-html')]);
});

test('"include" makes HTML only of what is of no other kind', () => {
  const folder = project({ ...OTHERS, ...INCLUDING, 'a.tpl': DIRTY, notes: DIRTY });
  for (const name of Object.keys(OTHERS))
    expect([name, ...kindsOf(folder, [name], {}, { fix: true })]).toEqual([name, 'unreadable']);
  expect(kindsOf(folder, ['a.tpl', 'notes'], {}, { fix: true })).toEqual(['html', 'html']);
});

test('a glob is held to the same rules, and reading alone needs no HTML ending', () => {
  const folder = project({ ...OTHERS, 'a.tpl': DIRTY, 'package.json': '{}' });
  expect(kindsOf(folder, ['*.tpl', '*.js', 'README.md'])).toEqual(['html', 'html', 'html']);
  expect(kindsOf(folder, ['*.tpl', '*.js'], {}, { fix: true })).toEqual(['unreadable', 'unreadable']);
  expect(kindsOf(folder, ['*.tpl', '*.CSV'], { asHtml: true }, { fix: true })).toEqual(['html', 'html']);
  expect(kindsOf(folder, ['r*.json'])).toEqual(['unreadable']);
  expect(kindsOf(folder, ['*.json', '*.txt'], { field: ['body'] })).toEqual(['fields', 'fields']);
  expect(kindsOf(folder, ['README.md', 'ROWS.CSV'], { field: ['body'] }, { fix: true })).toEqual([
    'unreadable',
    'fields',
  ]);
});

test('--as-html reaches neither a policy nor the files of a folder', () => {
  const folder = project({ 'a.tpl': DIRTY, 'ui/_cq_template.xml': DOC_VIEW });
  const flags = { asHtml: true, mode: 'sling' };
  expect(kindsOf(folder, ['a.tpl', 'policy.xml', 'ui'], flags)).toEqual(['html', 'policy', 'fields']);
  expect(() => kindsOf(folder, ['ui'], flags)).toThrow('not for folders');
});

test('in a folder, DocView is read under Sling or with --field, and other XML never', () => {
  const folder = project({ 'ui/dialog.XML': DOC_VIEW, 'ui/feed.xml': OTHERS['feed.xml'], 'ui/a.html': '' });
  expect(kindsOf(folder, ['ui'])).toEqual(['html']);
  expect(kindsOf(folder, ['ui'], { mode: 'sling' })).toEqual(['html', 'fields']);
  expect(kindsOf(folder, ['ui'], { field: ['text'] })).toEqual(['html', 'fields']);
});

test.each([
  [['a.html'], { field: ['body'] }, '--field is for'],
  [['a.html'], { dialect: 'excel' }, '--dialect is for'],
  [['rows.json'], { field: ['body'], dialect: 'excel' }, '--dialect is for'],
  [['rows.json'], { field: ['body'], asHtml: true }, '--field cannot go with --as-html'],
])('%s with %o is an error', (paths, flags, message) => {
  expect(() => kindsOf(project({ ...OTHERS, 'a.html': DIRTY }), paths, flags)).toThrow(message);
});

test.each([
  [CSV, 'unreadable'],
  [`\ufeff${CSV.replaceAll(',', ';').replaceAll('\n', '\r\n')}`, 'unreadable'],
  [',type,text\n0,html,<b>x</b>\n', 'unreadable'],
  ['1\t<p>x</p>\n2\t\\N\n', 'unreadable'],
  ['Report,,\n\nid,body,\n1,<b>x</b>,\n', 'unreadable'],
  [JSON_ROWS, 'unreadable'],
  [DOC_VIEW, 'unreadable'],
  ['Dear John,\nwell, <b>hello</b>', 'html'],
  ['Hello, world\nand you, <b>too</b>', 'html'],
  ['1,000\n2,000 <b>more</b>', 'html'],
  ['[1] {{name}} <b>x</b>', 'html'],
  ['<anti-samy-rules>', 'html'],
])('standard input that holds %j is %s', (text, kind) => {
  expect(kindsOf(project(), [], {}, { input: Buffer.from(text) })).toEqual([kind]);
});

test.each([
  ['sanitize ROWS.CSV --write', 'markup in "body".'],
  ['sanitize rows.json', 'markup in "post.body".'],
  ['sanitize app.js --write', '--as-html'],
  ['sanitize .antisamy.json --write --as-html', 'it is the configuration'],
  ['sanitize a.html --write --bad-rows bad.csv', '--bad-rows is for'],
  ['learn ROWS.CSV', 'markup in "body".'],
])('%s is refused', async (line, message) => {
  const files = { ...OTHERS, 'a.html': DIRTY };
  const folder = project(files);
  expect(await antisamy(folder, line)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  for (const [name, text] of Object.entries(files)) expect(folder.text(name)).toBe(text);
});

test('--as-html rewrites what the user insists on', async () => {
  const folder = project(OTHERS);
  expect((await antisamy(folder, 'sanitize page.JSP --write --as-html')).status).toBe(0);
  expect(folder.text('page.JSP')).toBe('<p>x</p>');
});

const LONG_EXPORT = { 'a.csv': `body\n${'<p id=a>x</p>\n'.repeat(300_000)}` };
const PAGES = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`${index}.html`, DIRTY]));

test.skipIf(process.platform === 'win32').each([
  ['SIGINT', 'sanitize a.csv --field body --write', LONG_EXPORT],
  ['SIGTERM', 'check a.csv --field body --fix', LONG_EXPORT],
  ['SIGINT', 'check . --fix --jobs 2', PAGES],
])('%s ends %s and leaves no temporary file', async (signal, line, files) => {
  const folder = project(files);
  const names = readdirSync(folder.root);
  const watcher = watch(folder.root);
  const child = start(folder, line);
  await once(watcher, 'change');
  child.kill(signal);
  watcher.close();
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect(readdirSync(folder.root)).toEqual(names);
  for (const [name, text] of Object.entries(files)) expect([text, '<p>x</p>']).toContain(folder.text(name));
});
