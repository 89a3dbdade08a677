// Whole scans against Sling XSS: the last release with AntiSamy inside that AEM 6.5 ships, and the newest.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { policyFromXml } from '../../support/policies';
import { loadOrRefuse } from '../agreement';
import { REAL, SELDOM } from '../columns';
import { corpusDocuments, corpusPages, corpusPolicies } from '../corpus';
import { measureHoles, serverOf } from '../holes';
import { generateDocument } from '../html-generator';
import { measureLoading } from '../loading';
import { measureOf, type Measure } from '../measure';
import type { Options } from '../options';
import { measureQuickFixes } from '../policy/quick-fixes';
import { Random } from '../random';
import { measureHostile } from '../scans';
import { Tally } from '../tally';
import { measureCases } from './cases';
import { generateLoadablePolicy, generateSoup } from './generator';
import { SlingLibrary } from './sling-library';

const RELEASES = ['2.2.16', '2.4.10'];
/** In the sample, each document meets one policy in so many. */
const CORPUS_STRIDE = 7;
const GENERATED_POLICIES = { sample: 50, full: 300 };
const DOCUMENTS_A_POLICY = 15;

async function measureCorpus(sling: SlingLibrary, { full, seed, show }: Options): Promise<Measure[]> {
  const sets = Object.entries({ corpus: corpusDocuments(), pages: corpusPages() }).map(([name, paths]) => ({
    documents: paths.map((path) => readFileSync(path, 'utf8')),
    tally: new Tally(sling, `Sling, ${name}`, REAL),
  }));
  const policies = corpusPolicies();
  const loading: string[] = [];
  for (const [place, policyPath] of policies.entries()) {
    const slingLoads = !(await sling.load(policyPath)).throws;
    const policy = await loadOrRefuse(policyPath, `sling@${sling.version}`);
    const isChosen = (_: string, index: number) => full || (index + place + seed) % CORPUS_STRIDE === 0;
    if (policy && slingLoads) {
      for (const { documents, tally } of sets)
        await tally.compare({ policyPath, policy }, documents.filter(isChosen));
    } else if (policy || slingLoads)
      loading.push(`only ${slingLoads ? 'Sling loads' : 'we load'} ${basename(policyPath)}`);
  }
  const measures = [measureOf('Sling, corpus: same verdict on loading', policies.length, loading)];
  for (const { tally } of sets) measures.push(...(await tally.measures(show)));
  return measures;
}

async function measureGenerated(sling: SlingLibrary, { full, seed, show }: Options): Promise<Measure[]> {
  const random = new Random(seed);
  const floors = { content: 99.5, bytes: 99.5, throwing: 99.8, hasErrors: 99.9, marked: 99.7, ...SELDOM };
  const documents = new Tally(sling, 'Sling, generated', floors);
  const soup = new Tally(sling, 'Sling, tag soup', { content: 99.5 });
  for (let count = 0; count < GENERATED_POLICIES[full ? 'full' : 'sample']; count++) {
    const xml = generateLoadablePolicy(random);
    const subject = {
      policyPath: sling.writePolicy(xml),
      policy: policyFromXml(xml, `sling@${sling.version}`),
    };
    const loaded = await sling.load(subject.policyPath);
    if (loaded.throws)
      throw new Error(`Sling XSS ${sling.version} refuses a generated policy: ${loaded.message}`);
    const some = (generate: (random: Random) => string) =>
      random.some(DOCUMENTS_A_POLICY, DOCUMENTS_A_POLICY, () => generate(random));
    await documents.compare(subject, some(generateDocument));
    await soup.compare(subject, some(generateSoup));
  }
  return [...(await documents.measures(show)), ...(await soup.measures(show))];
}

export async function measureSling(_: unknown, options: Options): Promise<Measure[]> {
  const measures: Measure[] = [];
  for (const release of RELEASES) {
    const sling = new SlingLibrary(release);
    try {
      const found = [
        ...(await measureCorpus(sling, options)),
        ...(await measureGenerated(sling, options)),
        ...(await measureHostile(sling, `sling@${release}`, 'Sling, hostile', options)),
        await measureHoles(serverOf(sling), [`sling@${release}`], 'Sling, examples'),
        await measureCases(sling),
        ...(await measureLoading(sling, options, `sling@${release}`)),
        ...(await measureQuickFixes(sling, options, [`sling@${release}`, 'sling'])),
      ];
      measures.push(...found.map((measure) => ({ ...measure, column: `Sling ${release}` })));
    } finally {
      sling.close();
    }
  }
  return measures;
}
