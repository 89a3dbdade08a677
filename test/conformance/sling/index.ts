// Whole scans against Sling XSS: the last release with AntiSamy inside that AEM 6.5 ships, and the newest.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { policyFromXml } from '../../support/policies';
import { loadOrRefuse } from '../agreement';
import { corpusDocuments, corpusPolicies } from '../corpus';
import { generateDocument } from '../html-generator';
import { measureLoading } from '../loading';
import { measureOf, type Measure } from '../measure';
import type { Options } from '../options';
import { measureQuickFixes } from '../policy/quick-fixes';
import { Random } from '../random';
import { Tally } from '../tally';
import { measureCases } from './cases';
import { measureDivergences } from './divergences';
import { generateLoadablePolicy, generateSoup } from './generator';
import { SlingLibrary } from './sling-library';

const RELEASES = ['2.2.16', '2.4.10'];
/** In the sample, each document meets one policy in so many. */
const CORPUS_STRIDE = 7;
const GENERATED_POLICIES = { sample: 50, full: 300 };
const DOCUMENTS_A_POLICY = 15;

async function measureCorpus(sling: SlingLibrary, { full, seed, show }: Options): Promise<Measure[]> {
  const documents = corpusDocuments().map((path) => readFileSync(path, 'utf8'));
  const policies = corpusPolicies();
  const floors = { content: 99, bytes: 95, throwing: 100, hasErrors: 99, marked: 100 };
  const tally = new Tally(sling, 'Sling, corpus', floors);
  const loading: string[] = [];
  for (const [place, policyPath] of policies.entries()) {
    const slingLoads = !(await sling.load(policyPath)).throws;
    const policy = await loadOrRefuse(policyPath, `sling@${sling.version}`);
    const chosen = documents.filter((_, index) => full || (index + place + seed) % CORPUS_STRIDE === 0);
    if (policy && slingLoads) await tally.compare({ policyPath, policy }, chosen);
    else if (policy || slingLoads)
      loading.push(`only ${slingLoads ? 'Sling loads' : 'we load'} ${basename(policyPath)}`);
  }
  return [
    measureOf('Sling, corpus: same verdict on loading', policies.length, loading),
    ...(await tally.measures(show)),
  ];
}

async function measureGenerated(sling: SlingLibrary, { full, seed, show }: Options): Promise<Measure[]> {
  const random = new Random(seed);
  const floors = { content: 95, bytes: 90, throwing: 99, hasErrors: 95 };
  const documents = new Tally(sling, 'Sling, generated', floors);
  const soup = new Tally(sling, 'Sling, tag soup', { content: 95 });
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
  return [...(await documents.measures(show)), (await soup.measures(show))[0]];
}

export async function measureSling(_: unknown, options: Options): Promise<Measure[]> {
  const measures: Measure[] = [];
  for (const release of RELEASES) {
    const sling = new SlingLibrary(release);
    try {
      const found = [
        ...(await measureCorpus(sling, options)),
        ...(await measureGenerated(sling, options)),
        await measureCases(sling),
        ...(await measureLoading(sling, options, `sling@${release}`)),
        ...(await measureQuickFixes(sling, options, [`sling@${release}`, 'sling'])),
        ...(release === RELEASES.at(-1) ? [await measureDivergences(sling)] : []),
      ];
      measures.push(...found.map((measure) => ({ ...measure, column: `Sling ${release}` })));
    } finally {
      sling.close();
    }
  }
  return measures;
}
