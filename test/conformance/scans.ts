// Whole scans in one release: real documents under real policies, and generated ones.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { policyFromXml } from '../support/policies';
import { loadOrRefuse, modeOf } from './agreement';
import { eraOf } from './columns';
import { corpusDocuments, corpusPolicies } from './corpus';
import { generateDocument, generatePolicy } from './html-generator';
import { NEWEST, RELEASES, type JavaLibrary } from './java-library';
import { measureOf, type Measure } from './measure';
import type { Options } from './options';
import { Random } from './random';
import { Tally } from './tally';

/** In the sample, each document meets one policy in so many. */
const CORPUS_STRIDE = 11;
const GENERATED_POLICIES = { sample: 50, full: 200 };
const DOCUMENTS_A_POLICY = 15;

export async function measureCorpusScans(java: JavaLibrary, options: Options): Promise<Measure[]> {
  const { full, modes, seed, show } = options;
  const documents = corpusDocuments().map((path) => readFileSync(path, 'utf8'));
  const policies = corpusPolicies();
  const tallies = modes.map((mode) => new Tally(java, `Corpus, ${mode}`, eraOf(java.version).corpus));
  const loading: string[] = [];
  for (const [place, policyPath] of policies.entries()) {
    // Each release gets other pairs.
    const offset = place + seed + RELEASES.indexOf(java.version);
    const chosen = documents.filter((_, index) => full || (index + offset) % CORPUS_STRIDE === 0);
    const javaLoads = !(await java.load(policyPath)).throws;
    for (const [index, mode] of modes.entries()) {
      const policy = await loadOrRefuse(policyPath, modeOf(mode, java.version));
      if (policy && javaLoads) await tallies[index].compare({ policyPath, policy }, chosen);
      else if (policy || javaLoads)
        loading.push(`${mode}: only ${javaLoads ? 'Java loads' : 'we load'} ${basename(policyPath)}`);
    }
  }
  const measures = [measureOf('Corpus: same verdict on loading', policies.length * modes.length, loading)];
  for (const tally of tallies) measures.push(...(await tally.measures(show)));
  return measures;
}

export async function measureGeneratedScans(java: JavaLibrary, options: Options): Promise<Measure[]> {
  const { full, modes, seed, show } = options;
  const random = new Random(seed);
  const tallies = modes.map((mode) => new Tally(java, `Generated, ${mode}`, eraOf(java.version).generated));
  const policies = GENERATED_POLICIES[full || java.version === NEWEST ? 'full' : 'sample'];
  for (let count = 0; count < policies; count++) {
    const { xml, policyPath } = await writeLoadable(java, generatePolicy(random));
    const documents = random.some(DOCUMENTS_A_POLICY, DOCUMENTS_A_POLICY, () => generateDocument(random));
    for (const [index, mode] of modes.entries()) {
      const policy = policyFromXml(xml, modeOf(mode, java.version));
      await tallies[index].compare({ policyPath, policy }, documents);
    }
  }
  const measures: Measure[] = [];
  for (const tally of tallies) measures.push(...(await tally.measures(show)));
  return measures;
}

/** The schema of some releases lacks a section that all others take. */
async function writeLoadable(java: JavaLibrary, whole: string) {
  let refusal = '';
  for (const xml of [whole, whole.replace(/<(require-closing-tags)>.*<\/\1>/, '')]) {
    const policyPath = java.writePolicy(xml);
    const reply = await java.load(policyPath);
    if (reply.output !== undefined) return { xml, policyPath };
    refusal = reply.message;
  }
  throw new Error(`AntiSamy ${java.version} refuses a generated policy: ${refusal}`);
}
