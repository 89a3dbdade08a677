import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadPolicy, PolicyError } from '../../server/library';
import { policyFromXml } from '../support/policies';
import { compareScan } from './agreement';
import { corpusDocuments, corpusPolicies, SHARED } from './corpus';
import { generateDocument, generatePolicy } from './html-generator';
import type { JavaLibrary, JavaMode } from './java-library';
import type { Measure } from './measure';
import { Random } from './random';
import { Tally } from './tally';

const JAVA_MODES: JavaMode[] = ['java-dom', 'java-sax'];

export async function measureCorpusScans(java: JavaLibrary): Promise<Measure[]> {
  const documents = corpusDocuments().map((path) => readFileSync(path, 'utf8'));
  const measures: Measure[] = [];
  for (const mode of JAVA_MODES) {
    const tally = new Tally(java, `Corpus, ${mode}`, { content: 99.5, bytes: 95, thrown: 100 });
    for (const policyPath of corpusPolicies()) {
      if ((await java.load(policyPath)).throws) continue;
      const subject = { policyPath, policy: await loadPolicy(policyPath, { mode }) };
      for (const html of documents) await tally.compare(subject, html);
    }
    measures.push(...tally.measures);
  }
  return measures;
}

export async function measureGeneratedScans(java: JavaLibrary): Promise<Measure[]> {
  const random = new Random(Number(process.env.ANTISAMY_SEED ?? 178));
  const tally = new Tally(java, 'Generated', { content: 98, bytes: 95, thrown: 95 });
  for (let count = 0; count < 200; count++) {
    const xml = generatePolicy(random);
    const policyPath = java.writePolicy(xml);
    const loaded = await java.load(policyPath);
    if (loaded.throws) throw new Error(`Java refuses a generated policy: ${loaded.message}`);
    for (const mode of JAVA_MODES) {
      const subject = { policyPath, policy: policyFromXml(xml, mode) };
      for (const html of random.some(15, 15, () => generateDocument(random)))
        await tally.compare(subject, html);
    }
  }
  return tally.measures;
}

interface UserProblem {
  id: string;
  input: string;
  policy?: string;
  policyFile?: string;
}

export async function measureUserProblems(java: JavaLibrary): Promise<Measure[]> {
  const problems: UserProblem[] = JSON.parse(readFileSync(join(SHARED, 'cases/user-problems.json'), 'utf8'));
  const differences: string[] = [];
  for (const { id, input, policy: xml, policyFile } of problems) {
    const policyPath = xml ? java.writePolicy(xml) : join(SHARED, policyFile!);
    const javaRefuses = (await java.load(policyPath)).throws !== undefined;
    const agrees = async (mode: JavaMode) => {
      const policy = await loadPolicy(policyPath, { mode }).catch((error) => {
        if (!(error instanceof PolicyError)) throw error;
      });
      if (!policy || javaRefuses) return !policy && javaRefuses;
      return (await compareScan(java, { policyPath, policy }, input)).sameContent;
    };
    if (!(await agrees('java-dom')) || !(await agrees('java-sax'))) differences.push(id);
  }
  const total = problems.length;
  return [
    {
      name: "User problems: Java's content or refusal",
      agreed: total - differences.length,
      total,
      floor: 100,
      differences,
    },
  ];
}
