// Whether a policy loads: our verdict against Java's.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

import { LOADING_CHECKS } from '../../core/lint/loading';
import { blocksLoading, runChecks } from '../../core/lint/run-checks';
import { openPolicy } from '../../core/policy/sources';
import { STARTERS } from '../../core/policy/starters';
import { applyEdits } from '../../core/text/span';
import { policyXml, tagRules } from '../support/policies';
import { corpusPolicies } from './corpus';
import type { JavaLibrary } from './java-library';
import type { Measure } from './measure';
import { changeOnce, EVERYTHING } from './policy-faults';
import { Random } from './random';

const CHANGES_OF_EVERYTHING = 700;
const CHANGES_OF_A_SMALL_POLICY = 40;
const CHANGES_OF_A_LARGE_POLICY = 8;
const MOST_FIXES = 100;

const NEIGHBOURS: Record<string, string> = {
  'whole.xml': policyXml({ tags: tagRules('b') }),
  'partial.xml': '<anti-samy-rules><directives/></anti-samy-rules>',
  'nesting.xml': policyXml({}).replace('<directives>', '<include href="gone.xml"/><directives>'),
};

function open(text: string) {
  const readInclude = (href: string) =>
    href in NEIGHBOURS ? { file: href, text: NEIGHBOURS[href] } : { failure: 'no such file' };
  return openPolicy(text, { file: 'policy.xml', mode: 'java-dom', readInclude });
}

const firstCause = (text: string) => runChecks(LOADING_CHECKS, open(text)).find(blocksLoading);

/** A policy's text, and how to turn a changed text back into a file of the same encoding. */
function readPolicy(path: string) {
  const bytes = readFileSync(path);
  const encoding = /^<\?xml[^>]*8859-1/.test(bytes.toString('latin1')) ? 'latin1' : 'utf8';
  return { name: basename(path), text: bytes.toString(encoding), encoding } as const;
}
type PolicyFile = ReturnType<typeof readPolicy>;

const loadInJava = (java: JavaLibrary, { text, encoding }: PolicyFile) =>
  java.load(java.writePolicy(Buffer.from(text, encoding)));

/** Gives the difference, if there is one. */
async function compareVerdicts(java: JavaLibrary, policy: PolicyFile) {
  const theirs = loadInJava(java, policy);
  const ours = firstCause(policy.text);
  const reply = await theirs;
  if (Boolean(ours) === Boolean(reply.throws)) return undefined;
  return `${policy.name}: ${reply.throws ? `only Java refuses (${reply.message})` : `only we refuse (${ours?.message})`}`;
}

async function refusalByJava(java: JavaLibrary, policy: PolicyFile) {
  const reply = await loadInJava(java, policy);
  return reply.throws && `${policy.name}: ${reply.message}`;
}

function withQuickFixes(policy: PolicyFile): PolicyFile {
  let { text } = policy;
  for (let count = 0; count < MOST_FIXES; count++) {
    const fix = firstCause(text)?.fixes[0];
    if (!fix) break;
    text = applyEdits(text, fix.edits);
  }
  return { ...policy, text };
}

function* changed(policy: PolicyFile, count: number, random: Random): Iterable<PolicyFile> {
  const { main } = open(policy.text);
  for (let made = 0; made < count; made++) {
    const { description, edits } = changeOnce(main, random);
    yield { ...policy, name: `${policy.name}, ${description}`, text: applyEdits(policy.text, edits) };
  }
}

async function measure(
  name: string,
  policies: Iterable<PolicyFile>,
  judge: (policy: PolicyFile) => Promise<string | undefined>,
): Promise<Measure> {
  const verdicts = [];
  for (const policy of policies) verdicts.push(await judge(policy));
  const differences = verdicts.filter((verdict): verdict is string => Boolean(verdict));
  return {
    name,
    agreed: verdicts.length - differences.length,
    total: verdicts.length,
    floor: 100,
    differences,
  };
}

export async function measureLoading(java: JavaLibrary, seed = 1): Promise<Measure[]> {
  for (const [name, xml] of Object.entries(NEIGHBOURS)) java.writePolicy(xml, name);
  const corpus = corpusPolicies().map(readPolicy);
  const starters = STARTERS.map(({ file }) => readPolicy(join(__dirname, '../../policies', file)));
  const refused = corpus.filter(({ text }) => firstCause(text));

  const random = new Random(seed);
  function* changes() {
    yield* changed({ name: 'everything', text: EVERYTHING, encoding: 'utf8' }, CHANGES_OF_EVERYTHING, random);
    for (const policy of corpus.filter((each) => !refused.includes(each))) {
      yield* changed(
        policy,
        policy.text.length < 20_000 ? CHANGES_OF_A_SMALL_POLICY : CHANGES_OF_A_LARGE_POLICY,
        random,
      );
    }
  }

  const compare = (policy: PolicyFile) => compareVerdicts(java, policy);
  const load = (policy: PolicyFile) => refusalByJava(java, policy);
  return [
    await measure('Corpus policies: same verdict on loading', corpus, compare),
    await measure('Policies with one change: same verdict on loading', changes(), compare),
    await measure('Starter policies that Java loads', starters, load),
    await measure(
      'Refused corpus policies that Java loads after quick fixes',
      refused.map(withQuickFixes),
      load,
    ),
  ];
}
