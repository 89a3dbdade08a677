// How many of the corpus's losses have an Allow, and whether the general ones hold in the jars.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allowInPolicy } from '../../../core/widen/allow';
import { allowKindInPolicy } from '../../../core/widen/allow-kind';
import type { Allowed } from '../../../core/widen/needs';
import { kindOfLoss } from '../../../core/content/kinds';
import { isLoss, type Finding } from '../../../core/judge/finding';
import { checkPolicy } from '../../../core/lint/check-policy';
import type { Mode } from '../../../core/mode';
import { derived } from '../../../core/text/memo';
import { scanAnySize } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { attributeRule, policyXml, tagRules } from '../../support/policies';
import { corpusDocuments, SHARED } from '../corpus';
import { JavaLibrary, type JavaMode } from '../java-library';
import { measureOf, passes, type Measure } from '../measure';
import type { Options } from '../options';
import { Random } from '../random';
import { SlingLibrary } from '../sling/sling-library';
import { keepableLosses, open, type Loss, type Opened } from './losses';
import { secondValue, type Second } from './second-value';

const OLD = () => new JavaLibrary('1.5.3');
const NEW = () => new JavaLibrary('1.7.8');

/** Each mode, with the jars that must agree. For `documented` they must only load the policy, and not throw. */
const SERVERS: readonly (readonly [Mode, ...(() => JavaLibrary)[]])[] = [
  ['documented', OLD, NEW],
  ['java-dom@1.7.8', NEW],
  ['java-sax@1.5.3', OLD],
  ['esapi'],
  ['sling', () => new SlingLibrary('2.4.10')],
];

/** Kinds that the corpus lacks, or that a sample may miss. Each loss is tried. */
const MADE_UP = {
  xml: policyXml({
    tags:
      tagRules('p img iframe', 'validate', attributeRule('title')) +
      tagRules('a', 'validate', attributeRule('href', '/[a-z0-9/._-]*')),
  }),
  html: `<a href="/wiki/Mercury_(planet)">a</a><a href="/caf%20é">a</a><a href="tel:+1-555-0123">a</a>
    <p title="a" data-row="4" aria-label="close it">a</p>
    <img title="a" alt="A red door, Köln" src="data:image/png;base64,iVBORw0KGgo=" srcset="a.png 2x">
    <iframe title="a" sandbox="allow-forms" allowfullscreen="true">a</iframe>`,
};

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
async function findFault({ html, finding, opened }: Loss, fix: Allowed, second: Second, jars: JavaLibrary[]) {
  const { mode } = opened.policy;
  const widened = open(applyEdits(opened.xml, fix.edits), mode);
  const isSame = (each: Finding) => each.start === finding.start && identify(each) === identify(finding);
  if (scanAnySize(html, widened.policy).findings.some(isSame)) return 'the finding stays';
  if (warningsOf(widened).length > warningsOf(opened).length) return 'the policy gains a warning';
  const { findings, cleanHtml } = scanAnySize(second.html, widened.policy);
  const isLost = findings.some((each) => isLoss(each) && each.subject.kind === finding.subject.kind);
  if (isLost || !cleanHtml.includes(second.sign)) return `${second.html} is not kept`;
  for (const jar of jars) {
    const reply = await jar.scan(jar.writePolicy(widened.xml), mode as JavaMode, second.html);
    if (reply.throws !== undefined) return `${jar.version} throws ${reply.throws}: ${reply.message}`;
    if (widened.policy.traits.predictsServer && !reply.output.includes(second.sign))
      return `${jar.version} gives ${reply.output} for ${second.html}`;
  }
  return undefined;
}

function madeUpLosses(mode: Mode): Loss[] {
  const [{ html }, opened] = [MADE_UP, open(MADE_UP.xml, mode)];
  return scanAnySize(html, opened.policy)
    .findings.filter((finding) => isLoss(finding) && finding.closes === undefined)
    .map((finding) => ({ html, finding, opened }));
}

/** Draws a kind of loss first, or a few thousand repeats would be the whole sample. */
async function measureGeneral(mode: Mode, losses: Loss[], { full, seed }: Options, jars: JavaLibrary[]) {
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
  const draws = groups.size > 0 ? (full ? 200 : 15) : 0;
  const drawn = Array.from({ length: draws }, () => random.pick(random.pick([...groups.values()])));
  for (const loss of [...madeUpLosses(mode), ...drawn]) {
    const second = secondValue(loss.opened.policy, loss.finding.subject, random);
    if (!second) continue;
    for (const fix of allowKindInPolicy(loss.opened.sources, loss.finding)) {
      total++;
      const fault = await findFault(loss, fix, second, jars);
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
  for (const [mode, ...starts] of SERVERS) {
    const [ofBare = [], ...ofReal] = policies.map((xml) => keepableLosses(documents, open(xml, mode)));
    const offered = measureOffered(mode, ofReal.flat());
    // A refusal is no fault, so they are listed only when there are too many.
    measures.push(passes(offered) && !options.show ? { ...offered, differences: [] } : offered);
    const jars = starts.map((start) => start());
    measures.push(
      await measureGeneral(mode, [...ofBare, ...ofReal.flat()], options, jars).finally(() =>
        jars.forEach((jar) => jar.close()),
      ),
    );
  }
  return measures;
}
