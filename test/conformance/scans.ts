// Whole scans in one release: real documents under real policies, and generated ones.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Mode } from '../../core/mode';
import { policyFromXml } from '../support/policies';
import { loadOrRefuse, modeOf } from './agreement';
import { eraOf, HOSTILE, type Floors } from './columns';
import { corpusDocuments, corpusPages, corpusPolicies } from './corpus';
import { hostileCases } from './hostile-generator';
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

export const measureCorpusScans = (java: JavaLibrary, options: Options) =>
  measureRealScans(java, options, 'Corpus', corpusDocuments(), eraOf(java.version).corpus);

/** Their policies are the corpus's, whose loading has its row. */
export const measurePageScans = async (java: JavaLibrary, options: Options) =>
  (await measureRealScans(java, options, 'Pages', corpusPages(), eraOf(java.version).pages)).slice(1);

async function measureRealScans(
  java: JavaLibrary,
  options: Options,
  title: string,
  paths: string[],
  floors: Floors,
): Promise<Measure[]> {
  const { full, modes, seed, show } = options;
  const documents = paths.map((path) => readFileSync(path, 'utf8'));
  const policies = corpusPolicies();
  const tallies = modes.map((mode) => new Tally(java, `${title}, ${mode}`, floors));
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
  const tallies = modes.map(
    (mode) => new Tally(java, `Generated, ${mode}`, eraOf(java.version).generated[mode]),
  );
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

export async function measureHostileScans(java: JavaLibrary, options: Options): Promise<Measure[]> {
  const modes = options.modes.map((mode) => modeOf(mode, java.version));
  const measures: Measure[] = [];
  for (const mode of modes)
    measures.push(...(await measureHostile(java, mode, `Hostile, ${mode.split('@')[0]}`, options)));
  return measures;
}

export async function measureHostile(
  java: JavaLibrary,
  mode: Mode,
  title: string,
  options: Options,
): Promise<Measure[]> {
  const tally = new Tally(java, title, HOSTILE);
  for (const { xml, documents } of hostileCases(options))
    await tally.compare({ policyPath: java.writePolicy(xml), policy: policyFromXml(xml, mode) }, documents);
  return tally.measures(options.show);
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
