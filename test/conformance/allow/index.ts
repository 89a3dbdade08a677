// How many of the corpus's losses have an Allow, and whether the general ones hold in the jars.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allowInPolicy } from '../../../core/content/allow';
import { allowKindInPolicy } from '../../../core/content/allow-kind';
import type { Allowed } from '../../../core/content/allow/allowance';
import { kindOfLoss } from '../../../core/content/kinds';
import { isLoss, type Finding } from '../../../core/judge/finding';
import { checkPolicy } from '../../../core/lint/check-policy';
import type { Mode } from '../../../core/mode';
import { derived } from '../../../core/policy/derived';
import { scanAnySize } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { corpusDocuments, SHARED } from '../corpus';
import { JavaLibrary, type JavaMode } from '../java-library';
import { measureOf, passes, type Measure } from '../measure';
import type { Options } from '../options';
import { Random } from '../random';
import { SlingLibrary } from '../sling/sling-library';
import { keepableLosses, open, type Loss, type Opened } from './losses';
import { secondValue, type Second } from './second-value';

/** Each mode, with the jar that must agree. */
const SERVERS: readonly (readonly [Mode, (() => JavaLibrary)?])[] = [
  ['documented'],
  ['java-dom@1.7.8', () => new JavaLibrary('1.7.8')],
  ['java-sax@1.5.3', () => new JavaLibrary('1.5.3')],
  ['esapi'],
  ['sling', () => new SlingLibrary('2.4.10')],
];

function readPolicies(): string[] {
  const starter = readFileSync(join(__dirname, '../../../policies/antisamy.xml'), 'utf8');
  const javas = readFileSync(join(SHARED, 'corpus/policies/antisamy-1.7.8/antisamy.xml'), 'utf8');
  // The starter's tags with few attributes and one property, so that every kind of value is lost.
  const bare = starter
    .replace(/<css-rules>[^]*<\/css-rules>/, `<css-rules>${RED_TEXT}</css-rules>`)
    .replace(/(<tag [^>]*[^/]>)[^]*?(?=<\/tag>)/g, '$1')
    .replace(/(?<="allowDynamicAttributes" value=")true/, 'false');
  return [bare, starter, javas];
}

const RED_TEXT = '<property name="color"><literal-list><literal value="red"/></literal-list></property>';

const nameOf = ({ html, finding: { start, end } }: Loss) => html.slice(start, Math.min(end, start + 80));
const identify = ({ code, subject }: Finding) => JSON.stringify([code, subject]);

function measureOffered(mode: Mode, losses: readonly Loss[]): Measure {
  const answers = derived<Opened, Map<string, string | undefined>>(() => new Map());
  const refusals = losses.flatMap((loss) => {
    const { finding, opened } = loss;
    const [known, key] = [answers(opened), identify(finding)];
    if (!known.has(key)) {
      const exact = allowInPolicy(opened.sources, finding);
      const isRefused = 'refusal' in exact && allowKindInPolicy(opened.sources, finding).length === 0;
      known.set(key, isRefused ? `${nameOf(loss)}: ${exact.refusal}` : undefined);
    }
    return known.get(key) ?? [];
  });
  return measureOf(
    `Allow: offered for visible, keepable, script-free losses in ${mode}`,
    losses.length,
    refusals,
    95,
  );
}

const warningsOf = derived(({ sources }: Opened) =>
  checkPolicy(sources).filter(({ severity }) => severity === 'error' || severity === 'warning'),
);

/** What is wrong with a general fix, if anything. */
async function findFault({ html, finding, opened }: Loss, fix: Allowed, second: Second, jar?: JavaLibrary) {
  const { mode } = opened.policy;
  const widened = open(applyEdits(opened.xml, fix.edits), mode);
  const isSame = (each: Finding) => each.start === finding.start && identify(each) === identify(finding);
  if (scanAnySize(html, widened.policy).findings.some(isSame)) return 'the finding stays';
  if (warningsOf(widened).length > warningsOf(opened).length) return 'the policy gains a warning';
  const { findings, cleanHtml } = scanAnySize(second.html, widened.policy);
  const isLost = findings.some((each) => isLoss(each) && each.subject.kind === finding.subject.kind);
  if (isLost || !cleanHtml.includes(second.sign)) return `${second.html} is not kept`;
  if (!jar) return undefined;
  const reply = await jar.scan(jar.writePolicy(widened.xml), mode as JavaMode, second.html);
  if (reply.throws !== undefined) return `the jar throws ${reply.throws}: ${reply.message}`;
  return reply.output.includes(second.sign) ? undefined : `the jar gives ${reply.output} for ${second.html}`;
}

/** Draws a kind of loss first, or a few thousand repeats would be the whole sample. */
async function measureGeneral(mode: Mode, losses: Loss[], { full, seed }: Options, jar?: JavaLibrary) {
  const random = new Random(seed);
  const groups = new Map<string, Loss[]>();
  for (const loss of losses.filter(({ finding }) => finding.subject.kind !== 'tag')) {
    const kind = kindOfLoss(loss.finding);
    groups
      .set(kind, groups.get(kind) ?? [])
      .get(kind)!
      .push(loss);
  }
  const faults: string[] = [];
  let total = 0;
  for (let draws = groups.size > 0 ? (full ? 200 : 20) : 0; draws > 0; draws--) {
    const loss = random.pick(random.pick([...groups.values()]));
    const second = secondValue(loss.opened.policy, loss.finding.subject, random);
    if (!second) continue;
    for (const fix of allowKindInPolicy(loss.opened.sources, loss.finding)) {
      total++;
      const fault = await findFault(loss, fix, second, jar);
      if (fault) faults.push(`${nameOf(loss)}, with ${fix.allows}: ${fault}`);
    }
  }
  return measureOf(`Allow: a general fix keeps a second value in ${mode}`, total, faults);
}

export async function measureAllow(options: Options): Promise<Measure[]> {
  const documents = corpusDocuments()
    .filter((_, index) => options.full || index % 4 === 0)
    .map((path) => readFileSync(path, 'utf8'));
  const policies = documents.length > 0 ? readPolicies() : [];
  const measures: Measure[] = [];
  for (const [mode, startJar] of SERVERS) {
    const [ofBare = [], ...ofReal] = policies.map((xml) => keepableLosses(documents, open(xml, mode)));
    const offered = measureOffered(mode, ofReal.flat());
    // A refusal is no fault, so they are listed only when there are too many.
    measures.push(passes(offered) && !options.show ? { ...offered, differences: [] } : offered);
    const jar = startJar?.();
    measures.push(
      await measureGeneral(mode, [...ofBare, ...ofReal.flat()], options, jar).finally(() => jar?.close()),
    );
  }
  return measures;
}
