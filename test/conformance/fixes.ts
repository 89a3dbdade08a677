// "Allow in policy" on the corpus.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { allowInPolicy } from '../../core/widen/allow';
import { allowKindInPolicy } from '../../core/widen/allow-kind';
import { explainAt } from '../../core/content/explain';
import { plainStyle } from '../../core/content/explain/styles';
import { kindOfLoss } from '../../core/content/kinds';
import { isLoss, type Finding } from '../../core/judge/finding';
import { DANGER_CHECKS } from '../../core/lint/danger';
import type { Mode } from '../../core/mode';
import { openPolicy } from '../../core/open-policy';
import { runChecks } from '../../core/policy/checks/run-checks';
import { compilePolicy } from '../../core/policy/compile';
import { scan } from '../../core/scan';
import { applyEdits } from '../../core/text/span';
import { ANTISAMY_MODES } from '../support/modes';
import { corpusDocuments, SHARED } from './corpus';
import type { JavaLibrary } from './java-library';
import type { Measure } from './measure';
import { Random } from './random';

const SAMPLE = 500;
const POLICIES = {
  'the default starter': join(__dirname, '../../policies/antisamy.xml'),
  "Java's antisamy.xml": join(SHARED, 'corpus/policies/antisamy-1.7.8/antisamy.xml'),
};

function open(xml: string, mode: Mode) {
  const sources = openPolicy(xml, {
    file: 'policy.xml',
    mode,
    readInclude: () => ({ failure: 'stands alone' }),
  });
  return { xml, sources, policy: compilePolicy(sources) };
}

type Opened = ReturnType<typeof open>;

interface Scanned {
  name: string;
  html: string;
  opened: Opened;
  findings: Finding[];
}

function scanCorpus(): Scanned[] {
  const documents = corpusDocuments().map((path) => ({ path, html: readFileSync(path, 'utf8') }));
  if (documents.length === 0) return [];
  return Object.entries(POLICIES).flatMap(([policyName, policyPath]) =>
    ANTISAMY_MODES.flatMap((mode) => {
      const opened = open(readFileSync(policyPath, 'utf8'), mode);
      return documents.map(({ path, html }) => {
        const name = `${basename(path)} under ${policyName}, ${mode}`;
        return { name, html, opened, ...scan(html, opened.policy) };
      });
    }),
  );
}

/** For refusals that are no fault: they are listed only when there are too many. */
function share(name: string, floor: number, total: number, refusals: string[]): Measure {
  const row = measure(name, floor, total, refusals);
  return 100 * row.agreed >= floor * total ? { ...row, differences: [] } : row;
}

function measure(name: string, floor: number, total: number, differences: string[]): Measure {
  return { name, floor, total, agreed: total - differences.length, differences };
}

/** Draws a kind of loss first and then one of its kind, or a few thousand repeats would be the whole sample. */
function sampleLosses(scans: Scanned[]) {
  const kinds = new Map<string, { scanned: Scanned; loss: Finding }[]>();
  for (const scanned of scans) {
    for (const loss of scanned.findings.filter(
      (finding) => isLoss(finding) && finding.closes === undefined,
    )) {
      const kind = kindOfLoss(loss);
      if (!kinds.has(kind)) kinds.set(kind, []);
      kinds.get(kind)!.push({ scanned, loss });
    }
  }
  const random = new Random(5);
  const groups = [...kinds.values()];
  return Array.from({ length: groups.length > 0 ? SAMPLE : 0 }, () => random.pick(random.pick(groups)));
}

function countDangers({ sources }: Opened): number {
  return runChecks(DANGER_CHECKS, sources).length;
}

/** What is wrong with the fix for one loss, if anything. */
async function tryAllowing(
  java: JavaLibrary,
  { html, opened, findings }: Scanned,
  loss: Finding,
  dangers: number,
) {
  const allowance = allowInPolicy(opened.sources, loss);
  if ('refusal' in allowance) {
    // The part `allow` tries those.
    if (allowKindInPolicy(opened.sources, loss).length > 0) return undefined;
    const context = { ...opened, policyName: 'policy.xml', style: plainStyle(() => ({ uri: '', line: 1 })) };
    const details = () => ({ kept: [], rewrites: [] });
    const hover = explainAt({ html, findings, details }, loss.start, context);
    return hover?.text.includes(allowance.refusal)
      ? undefined
      : 'the hover does not say why it is not offered';
  }
  const widened = open(applyEdits(opened.xml, allowance.edits), opened.policy.mode);
  const isTheSame = ({ start, code }: Finding) => start === loss.start && code === loss.code;
  if (scan(html, widened.policy).findings.some(isTheSame)) return 'the finding stays';
  if (countDangers(widened) > dangers) return 'a danger is added';
  const loaded = await java.load(java.writePolicy(widened.xml));
  return loaded.throws && `Java refuses the policy: ${loaded.message}`;
}

async function measureAllowing(java: JavaLibrary, scans: Scanned[]): Promise<Measure[]> {
  const dangers = new Map(
    [...new Set(scans.map(({ opened }) => opened))].map((each) => [each, countDangers(each)]),
  );
  const wrong: string[] = [];
  const notOffered: string[] = [];
  const sample = sampleLosses(scans);
  for (const { scanned, loss } of sample) {
    const fault = await tryAllowing(java, scanned, loss, dangers.get(scanned.opened)!);
    const name = `${kindOfLoss(loss)} at ${loss.start} of ${scanned.name}`;
    if (fault) wrong.push(`${name}: ${fault}`);
    if ('refusal' in allowInPolicy(scanned.opened.sources, loss)) notOffered.push(name);
  }
  return [
    measure(
      'Allow in policy: clears the finding, loads in Java, adds no danger; or says why not',
      100,
      sample.length,
      wrong,
    ),
    share('Allow in policy: offered', 75, sample.length, notOffered),
  ];
}

export async function measureFixes(java: JavaLibrary): Promise<Measure[]> {
  return measureAllowing(java, scanCorpus());
}
