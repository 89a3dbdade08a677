import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { withEditor, type Editor } from '../server/lsp/editor';
import { runRandomSession } from '../server/lsp/random-session';
import { interleave, printTable, spread, timed } from './figures';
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

/** Types a space before the last tag, and waits for the marks of that version. */
function type(editor: Editor, name: string) {
  const document = editor.document(name);
  const position = document.positionAt(document.getText().lastIndexOf('<'));
  const wanted = document.version + 1;
  const marks = editor.next(
    'textDocument/publishDiagnostics',
    ({ uri, version }) => version === wanted && editor.uri(uri) === document.uri,
  );
  void editor.change(name, ' ', { start: position, end: position });
  return marks;
}

async function warmSamples(task: () => Promise<number>) {
  await interleave([task], WARM_UP_EDITS);
  return spread((await interleave([task], EDITS))[0]);
}

export async function latency() {
  const rows: string[][] = [];
  for (const [label, options] of [
    ['our antisamy.xml', configured('antisamy')],
    ["Java's antisamy.xml, `java-dom`", configured(JAVA_DEFAULT_POLICY, 'java-dom')],
  ] as const) {
    await withEditor(options, async (editor) => {
      await editor.open('page.html', readFileSync(DOCUMENTS[0], 'utf8'));
      const edits = await warmSamples(() => timed(() => type(editor, 'page.html')));
      rows.push([`Edit to marks, largest document (${kilobytes(DOCUMENTS[0])}), ${label}`, edits]);
    });
  }
  await withEditor({}, async (editor) => {
    await editor.open('policy.xml', readFileSync(LARGEST_POLICY, 'latin1'));
    const edits = await warmSamples(() => timed(() => type(editor, 'policy.xml')));
    rows.push([`Edit to diagnostics, largest policy (${kilobytes(LARGEST_POLICY)})`, edits]);
    const { textDocument, position } = editor.at('policy.xml', '<regexp name="|onsiteURL"/>');
    const complete = () => timed(() => editor.request('textDocument/completion', { textDocument, position }));
    rows.push(['Completion in that policy', await warmSamples(complete)]);
    const completeWhileTyping = async () => {
      const marks = type(editor, 'policy.xml');
      const time = await complete();
      await marks;
      return time;
    };
    rows.push(['Completion asked for with a keystroke', await warmSamples(completeWhileTyping)]);
  });
  printTable('Over LSP, warm, with every delay included', ['Measure', 'ms'], rows);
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
