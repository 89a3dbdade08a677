import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Editor, withEditor, type EditorOptions } from '../server/lsp/editor';
import { runRandomSession } from '../server/lsp/random-session';
import { ROOT } from './built';
import { interleave, median, printTable, spread, timed, times } from './figures';
import { DOCUMENTS, JAVA_DEFAULT_POLICY, LARGEST_POLICY } from './material';

const WARM_UP_EDITS = 30;
const EDITS = 61;
const kilobytes = (path: string) => `${Math.round(statSync(path).size / 1000)} KB`;
const configured = (policy: string, mode = 'documented') => ({
  files: { '.antisamy.json': JSON.stringify({ policy, mode }) },
});

function residentMegabytes({ process }: Editor): string {
  return (
    Number(execFileSync('ps', ['-o', 'rss=', '-p', String(process.pid)], { encoding: 'utf8' })) / 1024
  ).toFixed(0);
}

const beforeLastTag = (text: string) => text.lastIndexOf('<');
const inMiddleText = (text: string) => text.indexOf('</', text.length / 2);
const inMiddleLiteral = (text: string) => text.indexOf('"/>', text.indexOf('<literal ', text.length / 2));

/** Types one character, and waits for the marks of that version. */
function type(editor: Editor, name: string, character = ' ', place = beforeLastTag) {
  const document = editor.document(name);
  const position = document.positionAt(place(document.getText()));
  const wanted = document.version + 1;
  const marks = editor.next(
    'textDocument/publishDiagnostics',
    ({ uri, version }) => version === wanted && editor.uri(uri) === document.uri,
  );
  void editor.change(name, character, { start: position, end: position });
  return marks;
}

type Measure = readonly [name: string, sample: (editor: Editor) => Promise<number>];

/** One row for each measure, with a server of each build taking turns. */
async function rowsOf(
  builds: string[],
  options: EditorOptions,
  file: string,
  text: string,
  measures: Measure[],
) {
  const editors = await Promise.all(
    builds.map((root) => Editor.start({ ...options, server: join(root, 'dist/language-server.js') })),
  );
  const rows: string[][] = [];
  try {
    for (const editor of editors) await editor.open(file, text);
    for (const [name, sample] of measures) {
      const tasks = editors.map((editor) => () => sample(editor));
      await interleave(tasks, WARM_UP_EDITS);
      const [ours, other] = await interleave(tasks, EDITS);
      rows.push([name, spread(ours), ...(other ? [spread(other), times(median(ours) / median(other))] : [])]);
    }
  } finally {
    for (const editor of editors) await editor.stop();
  }
  const errors = editors.flatMap(({ loggedErrors }) => loggedErrors);
  if (errors.length > 0) throw new Error(errors.join('\n'));
  return rows;
}

function complete(editor: Editor) {
  const { textDocument, position } = editor.at('policy.xml', '<regexp name="|onsiteURL"/>');
  return timed(() => editor.request('textDocument/completion', { textDocument, position }));
}

async function completeWhileTyping(editor: Editor) {
  const marks = type(editor, 'policy.xml');
  const time = await complete(editor);
  await marks;
  return time;
}

export async function latency({ against }: { against?: string }) {
  const builds = against === undefined ? [ROOT] : [ROOT, against];
  const rows: string[][] = [];
  for (const [label, options] of [
    ['our antisamy.xml', configured('antisamy')],
    ["Java's antisamy.xml, `java-dom`", configured(JAVA_DEFAULT_POLICY, 'java-dom')],
  ] as const) {
    const page = await rowsOf(builds, options, 'page.html', readFileSync(DOCUMENTS[0], 'utf8'), [
      [
        `Edit to marks, largest document (${kilobytes(DOCUMENTS[0])}), ${label}`,
        (editor) => timed(() => type(editor, 'page.html')),
      ],
      [
        'The same, typing in its middle',
        (editor) => timed(() => type(editor, 'page.html', 'a', inMiddleText)),
      ],
    ]);
    rows.push(...page);
  }
  const policy = await rowsOf(builds, {}, 'policy.xml', readFileSync(LARGEST_POLICY, 'latin1'), [
    [
      `Edit to diagnostics, largest policy (${kilobytes(LARGEST_POLICY)})`,
      (editor) => timed(() => type(editor, 'policy.xml')),
    ],
    [
      'The same, typing in a literal in its middle',
      (editor) => timed(() => type(editor, 'policy.xml', 'a', inMiddleLiteral)),
    ],
    ['Completion in that policy', complete],
    ['Completion asked for with a keystroke', completeWhileTyping],
  ]);
  printTable(
    'Over LSP, warm, with every delay included',
    ['Measure', 'ms', ...(against === undefined ? [] : ['The other build', 'Of its time'])],
    [...rows, ...policy],
  );
}

export async function memory() {
  const rows: string[][] = [];
  await withEditor(configured('antisamy'), async (editor) => {
    await editor.status('none.html');
    rows.push(['No document open', residentMegabytes(editor)]);
    const names = DOCUMENTS.slice(0, 50).map((_, index) => `${index}.html`);
    for (const [index, name] of names.entries())
      await editor.open(name, readFileSync(DOCUMENTS[index], 'utf8'));
    for (const name of names) await editor.diagnostics(name);
    rows.push(['The 50 largest corpus documents open', residentMegabytes(editor)]);
    for (let count = 0; count < 200; count++) await type(editor, names[0]);
    rows.push(['The same, after 200 edits to the largest', residentMegabytes(editor)]);
  });
  const along: string[] = [];
  await runRandomSession(
    5000,
    (editor, step) => void (step % 1000 === 0 && along.push(residentMegabytes(editor))),
  );
  rows.push(['After each 1,000 of 5,000 random edits, opens and closes', along.join(', ')]);
  printTable("The server's resident memory", ['State', 'MB'], rows);
}
