import { compareScan, keepsMoreThanJava, type Comparison, type Subject } from './agreement';
import type { Floors } from './columns';
import { isNamedDivergence } from './divergences';
import type { JavaLibrary } from './java-library';
import { passes, type Measure } from './measure';
import { describeDifference } from './shrink';

/** Shrinking takes many scans. */
const SHOWN_OF_A_FAILED_ROW = 3;

type Verdict = 'agrees' | 'differs' | 'apart' | 'not-counted';
type Question = (comparison: Comparison, subject: Subject) => Verdict;

const verdict = (agrees: boolean): Verdict => (agrees ? 'agrees' : 'differs');

/** Asked only where Java gives output. */
const ofOutput =
  (agrees: (comparison: Comparison) => boolean): Question =>
  (comparison, subject) => {
    if (comparison.java.output === undefined) return 'not-counted';
    if (agrees(comparison)) return 'agrees';
    return isNamedDivergence(comparison, subject) ? 'apart' : 'differs';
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
};

interface Row extends Required<Omit<Measure, 'column'>> {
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
    this.rows = Object.entries(QUESTIONS).map(([key, [name, ask]]) => {
      const counts = { agreed: 0, total: 0, apart: 0, floor: floors[key as keyof Floors] ?? 0 };
      return { name: `${title}: ${name}`, ...counts, differences: [], ask, differing: [] };
    });
  }

  /** Takes many documents at once, so that Java works while we do. */
  async compare(subject: Subject, documents: string[]) {
    const comparisons = await Promise.all(documents.map((html) => compareScan(this.java, subject, html)));
    for (const [index, comparison] of comparisons.entries()) {
      for (const row of this.rows) {
        const answer = row.ask(comparison, subject);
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
        const differs = (small: Comparison) => row.ask(small, subject) === 'differs';
        row.differences.push(await describeDifference(this.java, subject, html, differs));
      }
      if (count > 0) for (const scan of fresh) explained.add(keyOf(scan));
    }
    return this.rows;
  }
}
