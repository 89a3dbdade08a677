// Small cases that are kept beside the corpus.
import { join } from 'node:path';
import { compareScan, loadOrRefuse, modeOf, type Comparison } from './agreement';
import { SHARED, sharedCases } from './corpus';
import { JAVA_MODES, JavaLibrary, type JavaMode } from './java-library';
import { measureOf, type Measure } from './measure';

interface Case {
  id: string;
  input: string;
  policy?: string;
  policyFile?: string;
}

/** Nothing if we agree with Java, on loading and then by `agrees`. */
async function findDifference(
  java: JavaLibrary,
  mode: JavaMode,
  { id, input, policy: xml, policyFile }: Case,
  agrees: (comparison: Comparison) => boolean,
): Promise<string[]> {
  const policyPath = xml ? java.writePolicy(xml) : join(SHARED, policyFile!);
  const javaLoads = !(await java.load(policyPath)).throws;
  const policy = await loadOrRefuse(policyPath, modeOf(mode, java.version));
  const name = `${id}, ${mode}@${java.version}`;
  if (!policy || !javaLoads)
    return policy || javaLoads ? [`${name}: only ${javaLoads ? 'Java loads' : 'we load'} the policy`] : [];
  const comparison = await compareScan(java, { policyPath, policy }, input);
  if (agrees(comparison)) return [];
  const [theirs, ours] = [comparison.java.output ?? 'throws', comparison.ours?.cleanHtml ?? 'refused'];
  return [`${name}: Java ${JSON.stringify(theirs)}, ours ${JSON.stringify(ours)}`];
}

export async function measureUserProblems(java: JavaLibrary): Promise<Measure[]> {
  const problems = sharedCases<Case>('user-problems.json');
  const differences: string[] = [];
  for (const problem of problems)
    for (const mode of JAVA_MODES)
      differences.push(...(await findDifference(java, mode, problem, ({ sameContent }) => sameContent)));
  const total = problems.length * JAVA_MODES.length;
  return [measureOf("User problems: Java's content or refusal", total, differences)];
}

/** Each case is run in the releases that it names. The layout of 1.4.4 is not predicted. */
export async function measureSharedCases(): Promise<Measure[]> {
  const cases = sharedCases<Case & { outputs: Record<string, string> }>('java-versions.json');
  const versions = new Set(
    cases.flatMap(({ outputs }) => Object.keys(outputs).map((key) => key.split(' ')[0])),
  );
  const differences: string[] = [];
  let apart = 0;
  for (const version of versions) {
    const java = new JavaLibrary(version);
    const agrees = (one: Comparison) => {
      if (version === '1.4.4' ? one.sameContent : one.sameBytes) return true;
      if (one.excess) apart++;
      return one.excess !== undefined;
    };
    try {
      for (const one of cases)
        for (const mode of JAVA_MODES) differences.push(...(await findDifference(java, mode, one, agrees)));
    } finally {
      java.close();
    }
  }
  const total = cases.length * versions.size * JAVA_MODES.length - apart;
  return [
    {
      ...measureOf('Cases of the versions: same bytes, or in 1.4.4 same content', total, differences),
      apart,
    },
  ];
}
