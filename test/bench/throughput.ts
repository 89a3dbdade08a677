import { join } from 'node:path';
import { compileAgainstLibrary, JAVA_MODES, JavaLibrary, NEWEST } from '../conformance/java-library';
import { compileAgainstSling, SlingLibrary } from '../conformance/sling/sling-library';
import { printTable, times } from './figures';
import { corpusPolicy, JAVA_DEFAULT_POLICY, OUR_DEFAULT_POLICY } from './material';
import { race, SLOW } from './race';

/** Each with a policy that it shipped. */
const OLD_RELEASES = {
  '1.5.13': 'nahsra__antisamy__1.5.13-antisamy-ebay.xml',
  '1.6.8': 'nahsra__antisamy__1.6.8-antisamy.xml',
};
const SLING = '2.4.10';

function raceAntiSamy(title: string, version: string, policy: string, modes: string[], peers?: string[]) {
  const bench = ['-cp', compileAgainstLibrary(__dirname, 'Bench', version), 'Bench', 'passes'];
  const jars = {
    [`Java AntiSamy ${version}, DOM`]: [...bench, 'dom'],
    [`Java AntiSamy ${version}, SAX`]: [...bench, 'sax'],
  };
  return race({ title, policy, server: new JavaLibrary(version), jars, modes, peers });
}

function raceSling() {
  const classPath = compileAgainstSling(join(__dirname, 'SlingBench.java'), SLING);
  return race({
    title: `as Sling ${SLING}, under its config.xml`,
    policy: corpusPolicy('apache__sling-org-apache-sling-xss__config.xml'),
    server: new SlingLibrary(SLING),
    jars: { [`Sling XSS ${SLING}`]: ['-cp', classPath, 'SlingBench'] },
    modes: [`sling@${SLING}`],
  });
}

export async function throughput() {
  const modes = ['documented', ...JAVA_MODES];
  const peers = ['js-xss', 'sanitize-html', SLOW, 'Our tokenizer alone'];
  const leads = [
    await raceAntiSamy("under Java's antisamy.xml", NEWEST, JAVA_DEFAULT_POLICY, modes, peers),
    await raceAntiSamy('under our antisamy.xml', NEWEST, OUR_DEFAULT_POLICY, modes, ['js-xss']),
  ];
  const rows: [string, number][] = [
    [`Java AntiSamy ${NEWEST}, under either policy`, Math.min(...leads.map(({ overJava }) => overJava))],
    ['js-xss, under either policy', Math.min(...leads.map(({ overPeer }) => overPeer('js-xss')))],
  ];
  for (const [version, policy] of Object.entries(OLD_RELEASES)) {
    const title = `as AntiSamy ${version}, under a policy that it shipped`;
    const versioned = JAVA_MODES.map((mode) => `${mode}@${version}`);
    const { overJava } = await raceAntiSamy(title, version, corpusPolicy(policy), versioned);
    rows.push([`Java AntiSamy ${version}`, overJava]);
  }
  rows.push([`Sling XSS ${SLING}`, (await raceSling()).overJava]);
  printTable(
    'Warm throughput, in short',
    ['Against', 'Our slowest mode, against its fastest'],
    rows.map(([name, ratio]) => [name, times(ratio)]),
  );
}
