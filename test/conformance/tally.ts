import { compareScan, keepsMoreThanJava, saysLetThrough, type Comparison, type Subject } from './agreement';
import type { Floors } from './columns';
import type { JavaLibrary } from './java-library';
import { passes, type Measure } from './measure';
import { describeDifference } from './shrink';

/** Shrinking takes many scans. */
const SHOWN_OF_A_FAILED_ROW = 3;

type Verdict = 'agrees' | 'differs' | 'apart' | 'not-counted';
type Question = (comparison: Comparison) => Verdict;

const verdict = (agrees: boolean): Verdict => (agrees ? 'agrees' : 'differs');

/** Asked only where Java gives output. Only that output can excuse a difference. */
const ofOutput =
  (agrees: (comparison: Comparison) => boolean): Question =>
  (comparison) => {
    if (comparison.java.output === undefined) return 'not-counted';
    if (agrees(comparison)) return 'agrees';
    return comparison.excess ? 'apart' : 'differs';
  };

export const LET_THROUGH = {
  told: 'the jar writes more, and we say so',
  founded: 'we say that it does, and it does',
};

const QUESTIONS: Record<keyof Floors, [name: string, ask: Question]> = {
  content: ['same content', ofOutput(({ sameContent }) => sameContent)],
  bytes: ['same bytes', ofOutput(({ sameBytes }) => sameBytes)],
  throwing: [
    'same verdict on throwing',
    ({ java, foreseesThrow }) => verdict(foreseesThrow === (java.output === undefined)),
  ],
  hasErrors: [
    'same `hasErrors`',
    ofOutput(({ java, ours }) => ours?.hasErrors === (!java.throws && java.errors > 0)),
  ],
  marked: ['nothing that Java strips is kept unmarked', ofOutput((one) => !keepsMoreThanJava(one))],
  told: [LET_THROUGH.told, ({ excess, ours }) => (excess ? verdict(saysLetThrough(ours)) : 'not-counted')],
  founded: [
    LET_THROUGH.founded,
    ({ excess, ours }) => (saysLetThrough(ours) ? verdict(!!excess) : 'not-counted'),
  ],
};

interface Row extends Required<Omit<Measure, 'column' | 'mayBeEmpty'>> {
  mayBeEmpty: boolean;
  ask: Question;
  differing: { subject: Subject; html: string }[];
}

/** Counts scans into the rows of the table. */
export class Tally {
  private readonly rows: Row[];

  constructor(
    private readonly java: JavaLibrary,
    title: string,
    floors: Floors,
  ) {
    const asked = Object.entries(QUESTIONS).filter(([key]) => key in floors);
    this.rows = asked.map(([key, [name, ask]]) => {
      const counts = { agreed: 0, total: 0, apart: 0, floor: floors[key as keyof Floors] ?? 0 };
      return {
        name: `${title}: ${name}`,
        ...counts,
        differences: [],
        ask,
        differing: [],
        mayBeEmpty: key in LET_THROUGH,
      };
    });
  }

  /** Takes many documents at once, so that Java works while we do. */
  async compare(subject: Subject, documents: string[]) {
    const comparisons = await Promise.all(documents.map((html) => compareScan(this.java, subject, html)));
    for (const [index, comparison] of comparisons.entries()) {
      for (const row of this.rows) {
        const answer = row.ask(comparison);
        if (answer === 'apart') row.apart++;
        else if (answer !== 'not-counted') row.total++;
        if (answer === 'agrees') row.agreed++;
        if (answer === 'differs') row.differing.push({ subject, html: documents[index] });
      }
    }
  }

  /** Shows differences from all over a row, and each scan's only once. */
  async measures(show?: number): Promise<Measure[]> {
    const explained = new Set<string>();
    const keyOf = ({ subject, html }: Row['differing'][0]) => subject.policyPath + subject.policy.mode + html;
    for (const row of this.rows) {
      const fresh = row.differing.filter((scan) => !explained.has(keyOf(scan)));
      const count = Math.min(fresh.length, show ?? (passes(row) ? 0 : SHOWN_OF_A_FAILED_ROW));
      for (let index = 0; index < count; index++) {
        const { subject, html } = fresh[Math.floor((index * fresh.length) / count)];
        const differs = (small: Comparison) => row.ask(small) === 'differs';
        row.differences.push(await describeDifference(this.java, subject, html, differs));
      }
      if (count > 0) for (const scan of fresh) explained.add(keyOf(scan));
    }
    return this.rows;
  }
}
