import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { MODE_NAMES } from '../../core/engines';
import { compileAgainstLibrary, JavaLibrary } from '../conformance/java-library';
import { interleave, median, printTable, spread, times } from './figures';
import { DOCUMENTS, JAVA_DEFAULT_POLICY, OUR_DEFAULT_POLICY } from './material';

const WARM_UP_PASSES = 25;
const ROUNDS = 31;
/** It takes seconds a pass, and is warm after two. */
const SLOW = 'DOMPurify';

/** An exception is a short cut, so the documents on which Java throws are left out for everyone. */
async function documentsThatJavaScans(policy: string): Promise<string[]> {
  const java = new JavaLibrary();
  await java.load(policy);
  const paths: string[] = [];
  for (const path of DOCUMENTS) {
    const html = readFileSync(path, 'utf8');
    const replies = [await java.scan(policy, 'java-dom', html), await java.scan(policy, 'java-sax', html)];
    if (replies.every(({ throws }) => !throws)) paths.push(path);
  }
  java.close();
  return paths;
}

function start(name: string, command: string, args: string[]) {
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'ignore'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const withLoading: number[] = [];
  const pass = async () => {
    child.stdin.write('\n');
    const { value } = await lines.next();
    if (!value) throw new Error(`${name} ended before it finished a pass.`);
    const [scanning, loading] = value.split(' ').map(Number);
    withLoading.push(scanning + loading);
    return scanning;
  };
  return { name, pass, withLoading, stop: () => (child.stdin.end(), once(child, 'exit')) };
}

async function race(title: string, policy: string, peers: string[]) {
  const paths = await documentsThatJavaScans(policy);
  const classPath = compileAgainstLibrary(__dirname, 'Bench');
  const inNode = (label: string, name = label) =>
    start(label, process.execPath, [
      ...process.execArgv,
      join(__dirname, 'contestant.ts'),
      name,
      policy,
      ...paths,
    ]);
  const contestants = [
    ...['dom', 'sax'].map((scanner) =>
      start(`Java AntiSamy 1.7.8, ${scanner.toUpperCase()}`, 'java', [
        '-cp',
        classPath,
        'Bench',
        'passes',
        scanner,
        policy,
        ...paths,
      ]),
    ),
    ...MODE_NAMES.map((mode) => inNode(`Ours, \`${mode}\``, mode)),
    ...peers.map((name) => inNode(name)),
  ];
  for (const { name, pass } of contestants) await interleave([pass], name === SLOW ? 2 : WARM_UP_PASSES);
  const samples = await interleave(
    contestants.map(({ pass }) => pass),
    ROUNDS,
  );
  await Promise.all(contestants.map(({ stop }) => stop()));

  const megabytes = paths.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6;
  const fasterJava = Math.min(median(samples[0]), median(samples[1]));
  const wholePasses = contestants.map(({ withLoading }) => median(withLoading.slice(-ROUNDS)));
  const fasterWholeJava = Math.min(wholePasses[0], wholePasses[1]);
  printTable(
    `Warm throughput under ${title}: ${paths.length} documents, ${megabytes.toFixed(2)} MB`,
    ['Contestant', 'ms a pass', 'MB/s', 'Against the faster Java scanner', 'Counting policy loading'],
    contestants.map(({ name }, index) => {
      const time = median(samples[index]);
      return [
        name,
        spread(samples[index]),
        ((1000 * megabytes) / time).toFixed(1),
        times(fasterJava / time),
        /^(Java|Ours)/.test(name) ? times(fasterWholeJava / wholePasses[index]) : '',
      ];
    }),
  );
}

export async function throughput() {
  await race("Java's antisamy.xml", JAVA_DEFAULT_POLICY, [
    'js-xss',
    'sanitize-html',
    SLOW,
    'Our tokenizer alone',
  ]);
  await race('our antisamy.xml', OUR_DEFAULT_POLICY, ['js-xss']);
}
