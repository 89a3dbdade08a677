// Contestants take turns at scanning the corpus, each in a process of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { JAVA_MODES, type JavaLibrary } from '../conformance/java-library';
import { ROOT } from './built';
import { interleave, median, medianRatio, printTable, spread, times } from './figures';
import { DOCUMENTS } from './material';

const WARM_UP_PASSES = 25;
const ROUNDS = 41;
const ROOM_FOR_ANY_DOCUMENT = 2_000_000;
/** It takes a second a pass, and is warm after two. */
export const SLOW = 'DOMPurify';

export interface Race {
  readonly title: string;
  readonly policy: string;
  /** Says on which documents the server throws. The race closes it. */
  readonly server: JavaLibrary;
  /** By name: what comes between `java` and the policy. */
  readonly jars: Readonly<Record<string, string[]>>;
  readonly modes: readonly string[];
  readonly peers?: readonly string[];
}

/** How many times as fast our slowest mode is. */
export interface Lead {
  readonly overJava: number;
  readonly overPeer: (name: string) => number;
}

/** An exception is a short cut, so the documents on which Java throws are left out for everyone. */
async function documentsThatScan(server: JavaLibrary, policy: string): Promise<string[]> {
  const { throws } = await server.load(policy);
  if (throws) throw new Error(`Version ${server.version} throws ${throws} on ${policy}.`);
  const paths: string[] = [];
  for (const path of DOCUMENTS) {
    const html = readFileSync(path, 'utf8');
    const replies = await Promise.all(JAVA_MODES.map((mode) => server.scan(policy, mode, html)));
    if (replies.every(({ throws }) => !throws)) paths.push(path);
  }
  return paths;
}

/** Under tsx every call between modules goes through a getter, which no user's run does. */
function bundleContestant(): string {
  const outfile = join(ROOT, 'node_modules/.cache/contestant.cjs');
  const entryPoints = [join(__dirname, 'contestant.ts')];
  const external = ['xss', 'sanitize-html', 'jsdom', 'dompurify'];
  buildSync({ entryPoints, outfile, external, bundle: true, platform: 'node' });
  return outfile;
}

function start(name: string, command: string, args: string[]) {
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'ignore'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const passes: { scanning: number; loading: number }[] = [];
  return {
    name,
    async pass() {
      child.stdin.write('\n');
      const { value } = await lines.next();
      if (!value) throw new Error(`${name} ended before it finished a pass.`);
      const [scanning, loading] = value.split(' ').map(Number);
      return passes.push({ scanning, loading });
    },
    stop: () => (child.stdin.end(), once(child, 'exit')),
    scanning: () => passes.slice(-ROUNDS).map(({ scanning }) => scanning),
    withLoading: () => passes.slice(-ROUNDS).map(({ scanning, loading }) => scanning + loading),
  };
}

export async function race({
  title,
  policy: original,
  server,
  jars,
  modes,
  peers = [],
}: Race): Promise<Lead> {
  // Documents import stylesheets from outside addresses, which must never be dialled.
  const offline = readFileSync(original, 'latin1')
    .replace(/<directive\s[^>]*embedStyleSheets[^>]*\/>/g, '')
    .replace(/(name="maxInputSize" value=")\d+/, (_, start) => `${start}${ROOM_FOR_ANY_DOCUMENT}`);
  if (/<directive\s[^>]*embedStyleSheets/.test(offline))
    throw new Error(`${original} may fetch stylesheets.`);
  const policy = server.writePolicy(Buffer.from(offline, 'latin1'));
  const paths = await documentsThatScan(server, policy);
  const contestant = bundleContestant();
  const inNode = (label: string, name: string) =>
    start(label, process.execPath, [contestant, name, policy, ...paths]);
  const java = Object.entries(jars).map(([name, args]) => start(name, 'java', [...args, policy, ...paths]));
  const ours = modes.map((mode) => inNode(`Ours, \`${mode}\``, mode));
  const others = peers.map((name) => inNode(name, name));
  const all = [...java, ...ours, ...others];
  for (const { name, pass } of all) await interleave([pass], name === SLOW ? 2 : WARM_UP_PASSES);
  await interleave(
    all.map(({ pass }) => pass),
    ROUNDS,
  );
  await Promise.all(all.map(({ stop }) => stop()));
  server.close();

  const megabytes = paths.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6;
  const leadOver = (rivals: typeof all, own: (typeof all)[number], measure: 'scanning' | 'withLoading') =>
    Math.min(...rivals.map((rival) => medianRatio(rival[measure](), own[measure]())));
  printTable(
    `Warm throughput ${title}: ${paths.length} documents, ${megabytes.toFixed(2)} MB`,
    ['Contestant', 'ms a pass', 'MB/s', 'Against the faster Java scanner', 'Counting policy loading'],
    all.map((own) => [
      own.name,
      spread(own.scanning()),
      ((1000 * megabytes) / median(own.scanning())).toFixed(1),
      times(leadOver(java, own, 'scanning')),
      peers.includes(own.name) ? '' : times(leadOver(java, own, 'withLoading')),
    ]),
  );
  const leastLeadOver = (rivals: typeof all) =>
    Math.min(...ours.map((own) => leadOver(rivals, own, 'scanning')));
  return { overJava: leastLeadOver(java), overPeer: (name) => leastLeadOver([others[peers.indexOf(name)]]) };
}
