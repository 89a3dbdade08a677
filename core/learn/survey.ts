// What the finished policy does to the samples.
import { nameSubject } from '../content/kinds';
import type { Finding, Kept, Subject } from '../judge/finding';
import type { Policy } from '../policy/model';
import { ScanError } from '../scan-error';
import { plural } from '../text/quote';
import { NO_SUCH_ATTRIBUTE, NO_SUCH_TAG } from '../widen/from-samples';
import { readSample, remediesUnder, type Sample } from './samples';

/** Like things that the policy does not keep, though a reader may notice. */
export interface LeftOut<Spot> {
  /** About the first of them. */
  readonly message: string;
  readonly spot: Spot;
  count: number;
}

export interface Survey<Spot> {
  /** The most frequent first. */
  readonly leftOut: readonly LeftOut<Spot>[];
  /** Of the CSS among them. */
  readonly lostCssLength: number;
  /** How many losses change nothing on a screen. */
  readonly clutter: number;
  /** How many samples the server would object to. */
  readonly withErrors: number;
  /** Samples that are past a limit, and were not learnt from. */
  readonly failures: readonly { readonly spot: Spot; readonly reason: string }[];
  readonly uses: Uses;
}

/** How often each thing stays. */
export class Uses {
  private readonly counts = new Map<string, number>();

  of(...names: [kind: Subject['kind'], ...string[]]): number {
    return this.counts.get(names.join(' ')) ?? 0;
  }

  add(html: string, { subject, start }: Kept): void {
    if (subject.kind === 'tag') {
      if (!html.startsWith('</', start)) this.count('tag', subject.tag);
    } else if (subject.kind === 'attribute') {
      this.count('attribute', subject.attribute);
      this.count('attribute', subject.attribute, subject.tag);
    } else if (subject.kind === 'css-declaration') {
      this.count(subject.kind);
      this.count(subject.kind, subject.property);
    } else if (subject.kind === 'css-media') {
      this.count('css-declaration', '_mediatype');
      for (const [, feature] of subject.query.toLowerCase().matchAll(/\(\s*([\w-]+)/g))
        this.count('css-declaration', `_mediafeature_${feature}`);
    }
  }

  private count(...names: Parameters<Uses['of']>): void {
    this.counts.set(names.join(' '), this.of(...names) + 1);
  }
}

const nameOf = (subject: Subject): string =>
  subject.kind === 'css-selector' ? 'A selector' : nameSubject(subject);

function sentenceOn(name: string, refusal: string): string {
  const rest = refusal.startsWith(`${name} `) ? refusal.slice(name.length) : undefined;
  return `${name} is left out: ${rest === undefined || rest.startsWith(' on ') ? refusal : `it${rest}`}`;
}

/** The same for findings that differ only in a value. */
function groupOf({ code, subject }: Finding, refusal = ''): string {
  if (refusal === NO_SUCH_TAG || refusal === NO_SUCH_ATTRIBUTE) return refusal;
  return [code, nameOf(subject), refusal.replace(/".*"|: .*/, '')].join(' ');
}

export function survey<Spot>(policy: Policy, samples: readonly Sample<Spot>[]): Survey<Spot> {
  const remedyOf = remediesUnder(policy);
  const groups = new Map<string, LeftOut<Spot>>();
  const failures = [];
  const uses = new Uses();
  let [clutter, lostCssLength, withErrors] = [0, 0, 0];
  for (const { html, spotOf } of samples) {
    try {
      const reading = readSample(html, policy, true);
      clutter += reading.clutter;
      if (reading.hasErrors) withErrors++;
      for (const kept of reading.kept) uses.add(html, kept);
      for (const finding of reading.noticed) {
        const remedy = remedyOf(finding);
        const refusal = 'refusal' in remedy ? remedy.refusal : undefined;
        const key = groupOf(finding, refusal);
        const message = refusal ? sentenceOn(nameOf(finding.subject), refusal) : finding.message;
        const group = groups.get(key) ?? { message, spot: spotOf(finding), count: 0 };
        group.count++;
        groups.set(key, group);
        if (finding.code.startsWith('css-')) lostCssLength += finding.end - finding.start;
      }
    } catch (error) {
      if (!(error instanceof ScanError)) throw error;
      failures.push({ spot: spotOf(error.span), reason: error.message });
    }
  }
  const leftOut = [...groups.values()].sort((a, b) => b.count - a.count);
  return { leftOut, lostCssLength, clutter, withErrors, failures, uses };
}

/** A sentence on what the policy does not keep. */
export function describeRest({ leftOut, clutter }: Pick<Survey<unknown>, 'leftOut' | 'clutter'>): string {
  const noticed = leftOut.reduce((sum, { count }) => sum + count, 0);
  const invisible = clutter > 0 ? ` It strips ${plural(clutter, 'invisible piece')} of markup.` : '';
  return noticed === 0
    ? `It keeps all that readers see.${invisible}`
    : `It leaves out ${plural(noticed, 'thing')} that readers may notice.${invisible}`;
}
