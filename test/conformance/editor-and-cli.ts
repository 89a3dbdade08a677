// The language server and `antisamy check` must give the same findings for the same files and configuration.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readTextFile } from '../../server/workspace/files/read-file';
import { withEditor, type Editor } from '../server/lsp/editor';
import { ANTISAMY_MODES } from '../support/modes';
import { corpusDocuments, corpusPolicies } from './corpus';
import type { Measure } from './measure';

const CLI = join(__dirname, '../../dist/cli.js');
const SEVERITIES = ['', 'error', 'warning', 'information', 'hint'];

/** The two word a refusal differently, but must agree that there is one. */
const describe = (code: string, ...rest: unknown[]) =>
  code === 'not-checked' ? code : [code, ...rest].join(' ');

/** For programs that rely on it, JSON says `not-checked` as well as `input-too-large`. */
const withoutRepeatedRefusal = (findings) =>
  findings.slice(findings.some(({ code }) => code === 'input-too-large') ? 1 : 0);

function commandLineFindings(folder: string): Map<string, string[]> {
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 29 } as const;
  const { stdout } = spawnSync(process.execPath, [CLI, 'check', '.', '--format', 'json'], options);
  return new Map(
    JSON.parse(stdout).map(({ file, findings }) => [
      basename(file),
      withoutRepeatedRefusal(findings).map((found) =>
        describe(
          found.code,
          // The editor marks an invisible loss quietly, where JSON has a key for it.
          found.visible === false && found.severity !== 'error' ? 'hint' : found.severity,
          `${found.line}:${found.column}`,
          `${found.endLine}:${found.endColumn}`,
          found.message,
        ),
      ),
    ]),
  );
}

async function editorFindings(editor: Editor, name: string): Promise<string[]> {
  const at = ({ line, character }) => `${line + 1}:${character + 1}`;
  await editor.open(name, readTextFile(editor.path(name), name.endsWith('.xml') ? 'xml' : 'html').text);
  const diagnostics = await editor.diagnostics(name);
  await editor.close(name);
  return diagnostics.map(({ code, severity, range, message }) =>
    describe(String(code), SEVERITIES[severity], at(range.start), at(range.end), message),
  );
}

export async function measureEditorAgainstCli(): Promise<Measure[]> {
  const paths = [...corpusDocuments(), ...corpusPolicies()];
  const files = Object.fromEntries(
    paths.map((path, index) => [`${index}-${basename(path)}`, readFileSync(path)]),
  );
  const policies = [
    'antisamy',
    'slashdot',
    Object.keys(files).find((name) => name.endsWith('-antisamy-ebay.xml')),
  ];
  const differences: string[] = [];
  let total = 0;
  let apart = 0;

  await withEditor({ files, settings: { maxRepeats: 0 } }, async (editor) => {
    for (const [index, mode] of ANTISAMY_MODES.entries()) {
      editor.write('.antisamy.json', JSON.stringify({ policy: policies[index], mode }));
      const expected = commandLineFindings(editor.root);
      for (const name of Object.keys(files)) {
        const ours = await editorFindings(editor, name);
        // On purpose, the editor gives a template one hint and no marks.
        if (ours.length === 1 && ours[0].startsWith('template ')) {
          apart++;
          continue;
        }
        const theirs = expected.get(name) ?? ['the file is not listed'];
        const at = [...ours, ''].findIndex((finding, place) => finding !== (theirs[place] ?? ''));
        if (at >= 0)
          differences.push(`${name}, ${mode}: the editor has ${ours[at]}, the command line ${theirs[at]}`);
        total++;
      }
    }
  });
  const name = 'Corpus files: same findings in the editor and on the command line';
  return [{ name, agreed: total - differences.length, total, apart, floor: 100, differences }];
}
