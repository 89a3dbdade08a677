import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { compileAgainstLibrary } from '../conformance/java-library';
import { CLI } from './built';
import { interleave, median, printTable, spread, timed, times } from './figures';
import { DOCUMENTS, JAVA_DEFAULT_POLICY } from './material';

export async function coldStart() {
  // Of the larger half, the smallest Word paste: a document of middling size, with CSS.
  const document = DOCUMENTS.slice(0, DOCUMENTS.length / 2).findLast((path) => /word/i.test(path))!;
  const classPath = compileAgainstLibrary(__dirname, 'Bench');
  const commands: [string, string, string[]][] = [
    [
      'A JVM with Java AntiSamy',
      'java',
      ['-cp', classPath, 'Bench', 'once', 'dom', JAVA_DEFAULT_POLICY, document],
    ],
    [
      '`antisamy sanitize`',
      process.execPath,
      [CLI, 'sanitize', document, '--policy', JAVA_DEFAULT_POLICY, '--mode', 'java-dom'],
    ],
    ['Node, doing nothing', process.execPath, ['-e', '']],
  ];
  // Where it is set, Node reads these certificates at every start, which is no cost of ours.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const tasks = commands.map(
    ([, command, args]) =>
      () =>
        timed(() => execFileSync(command, args, { stdio: 'pipe', env })),
  );
  await interleave(tasks, 1);
  const samples = await interleave(tasks, 15);
  printTable(
    `Cold start: one document of ${Math.round(statSync(document).size / 1000)} KB under Java's antisamy.xml`,
    ['Process', 'ms', "Of the JVM's time"],
    commands.map(([name], index) => [
      name,
      spread(samples[index]),
      times(median(samples[index]) / median(samples[0])),
    ]),
  );
}
