// `antisamy learn` on half of each source's documents, judged on both halves and by the jars.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { invisibleLosses, withVisibility } from '../../core/content/visibility';
import { isScriptAttribute, isScriptUrl, SCRIPT_CAPABLE_TAGS } from '../../core/html/script-risk';
import { isLoss, type Finding } from '../../core/judge/finding';
import { isStandardAttribute } from '../../core/widen/standard-names';
import { checkPolicy } from '../../core/lint/check-policy';
import type { Mode } from '../../core/mode';
import { openPolicy } from '../../core/open-policy';
import type { Policy } from '../../core/policy/model';
import { scanAnySize } from '../../core/scan';
import { hostileDocument } from '../properties/documents';
import { policyFromXml } from '../support/policies';
import { fetchReleases, JavaLibrary } from './java-library';
import { bySource, halves, learn, LEARNT_MODES as MODES } from './learnt-policies';
import { measureOf, type Measure } from './measure';
import type { Options } from './options';

const JARS = ['1.5.3', '1.7.8'];
const WIDEST = readFileSync(join(__dirname, '../../policies/antisamy-anythinggoes.xml'), 'utf8');

function isActive({ subject }: Finding): boolean {
  if (subject.kind === 'tag') return SCRIPT_CAPABLE_TAGS.has(subject.tag) || subject.tag === 'noscript';
  return subject.kind === 'attribute' && (isScriptAttribute(subject.attribute) || isScriptUrl(subject.value));
}

/** What a stray quote makes of an address or a sentence. */
function isNoAttribute({ subject }: Finding): boolean {
  if (subject.kind !== 'attribute' || isStandardAttribute(subject.attribute)) return false;
  return subject.value === '' || !/^[a-z][\w:-]*$/.test(subject.attribute);
}

const declarationOf = ({ subject }: Finding) =>
  subject.kind === 'css-declaration' ? `${subject.property}:${subject.value}` : undefined;

interface Policies {
  policy: Policy;
  widest: Policy;
  /** Learnt from the documents that are weighed. */
  revealing: Policy;
}

/** In characters. Apart is what is invisible, active or SVG, and what even the widest policy loses or damages. */
function weigh(html: string, { policy, widest, revealing }: Policies) {
  const APART = 1;
  const fate = new Uint8Array(html.length);
  const losses = withVisibility(html, scanAnySize(html, policy).findings).filter(isLoss);
  const beyondAnyPolicy = scanAnySize(html, widest).findings.filter(
    (each) => isLoss(each) || each.code === 'css-damaged' || each.code === 'sling-breaks-value',
  );
  const svg = Array.from(html.matchAll(/<svg\b[^]*?<\/svg\s*>/gi), ({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
  }));
  // A lost tag may hold clutter, which shows as such only under a policy that keeps the tag.
  const clutter = invisibleLosses(html, scanAnySize(html, revealing).findings);
  const excused = losses.filter((each) => !each.visible || isActive(each) || isNoAttribute(each));
  const spoilt = new Set(beyondAnyPolicy.map(declarationOf));
  const damaged = losses.filter((each) => declarationOf(each) && spoilt.has(declarationOf(each)));
  for (const { start, end } of [...beyondAnyPolicy, ...svg, ...clutter, ...excused, ...damaged])
    fate.fill(APART, start, end);
  const counted = (start: number, end: number) => fate.subarray(start, end).filter((each) => !each).length;
  const lost = losses.map(({ start, end, message }) => ({ message, length: counted(start, end) }));
  return { total: counted(0, html.length), lost: lost.filter(({ length }) => length > 0) };
}

function rowOf(name: string, floor: number): Measure {
  return { name: `learn: ${name}`, agreed: 0, total: 0, floor, differences: [] };
}

function add(row: Measure, label: string, documents: string[], policies: Policies) {
  const weighed = documents.map((html) => weigh(html, policies));
  const total = weighed.reduce((sum, each) => sum + each.total, 0);
  const losses = weighed.flatMap(({ lost }) => lost).sort((a, b) => b.length - a.length);
  const agreed = total - losses.reduce((sum, { length }) => sum + length, 0);
  row.total += total;
  row.agreed += agreed;
  if (100 * agreed < row.floor * total)
    row.differences.push(`${label}: ${((100 * agreed) / total).toFixed(1)}%. ${losses[0].message}`);
}

/** Without `full`, each source is learnt for one mode, and the modes take turns. */
export async function measureLearning(_: JavaLibrary, { full, seed }: Options): Promise<Measure[]> {
  const same = rowOf('visible content kept of the half that it read, by length', 100);
  const other = rowOf('visible content kept of the other half, by length', 95);
  const learnt: { label: string; xml: string; mode: Mode }[] = [];
  for (const [turn, [source, documents]] of [...bySource()].entries()) {
    const [read, unread] = halves(documents, seed);
    for (const mode of full ? MODES : [MODES[turn % MODES.length]]) {
      const [label, xml] = [`${source}, ${mode}`, learn(read, mode)];
      const [policy, widest] = [policyFromXml(xml, mode), policyFromXml(WIDEST, mode)];
      add(same, label, read, { policy, widest, revealing: policy });
      add(other, label, unread, { policy, widest, revealing: policyFromXml(learn(unread, mode), mode) });
      learnt.push({ label, xml, mode });
    }
  }
  const hostile = fc.sample(hostileDocument, { seed, numRuns: full ? 2000 : 300 });
  for (const mode of full ? MODES : MODES.slice(0, 2))
    learnt.push({ label: `hostile documents, ${mode}`, xml: learn(hostile, mode), mode });

  const warned = learnt.flatMap(({ label, xml, mode }) => {
    const sources = openPolicy(xml, { file: 'policy.xml', mode, readInclude: () => ({ failure: 'none' }) });
    const [first] = checkPolicy(sources).filter(({ severity }) => /warning|error/.test(severity));
    return first ? `${label}: ${first.message}` : [];
  });
  fetchReleases(JARS);
  const jars = JARS.map((version) => new JavaLibrary(version));
  const refused: string[] = [];
  try {
    for (const java of jars) {
      for (const { label, xml } of learnt) {
        const { throws } = await java.load(java.writePolicy(xml));
        if (throws) refused.push(`${label}, in ${java.version}: ${throws}`);
      }
    }
  } finally {
    for (const java of jars) java.close();
  }
  return [
    same,
    other,
    measureOf('learn: the policy has no warning', learnt.length, warned),
    measureOf(`learn: the policy loads in ${JARS.join(' and ')}`, JARS.length * learnt.length, refused),
  ];
}
