import {
  compareScan,
  describeDifference,
  keepsMoreThanJava,
  type Comparison,
  type Subject,
} from './agreement';
import { isNamedDivergence } from './divergences';
import type { JavaLibrary } from './java-library';
import type { Measure } from './measure';

/** Shrinking takes many scans, so only so many differences of a row get it. */
const MOST_SHRUNK = 12;

class Row implements Measure {
  agreed = 0;
  total = 0;
  differences: string[] = [];
  private shrunk = 0;

  constructor(
    readonly name: string,
    readonly floor: number,
    private readonly differs: (comparison: Comparison, subject: Subject) => boolean,
  ) {}

  async count(java: JavaLibrary, subject: Subject, html: string, comparison: Comparison, explain = true) {
    this.total++;
    if (!this.differs(comparison, subject)) this.agreed++;
    else if (explain && this.shrunk++ < MOST_SHRUNK) {
      this.differences.push(
        await describeDifference(java, subject, html, (small) => this.differs(small, subject)),
      );
    }
  }
}

/** Counts scans into the rows of the table. Those on which Java throws are counted apart. */
export class Tally {
  private readonly content: Row;
  private readonly bytes: Row;
  private readonly thrown: Row;
  private readonly stripped: Row;
  private onPurpose = 0;

  constructor(
    private readonly java: JavaLibrary,
    name: string,
    floors: { content: number; bytes: number; thrown: number },
  ) {
    const answers = ({ java }: Comparison) => java.output !== undefined;
    this.content = new Row(
      `${name}: same content`,
      floors.content,
      (one) => answers(one) && !one.sameContent,
    );
    this.bytes = new Row(`${name}: same bytes`, floors.bytes, (one) => answers(one) && !one.sameBytes);
    this.thrown = new Row(
      `${name}: Java throws, and we say so`,
      floors.thrown,
      (one) => !answers(one) && !one.sameContent,
    );
    this.stripped = new Row(
      `${name}: nothing that Java strips is kept unmarked`,
      100,
      (one, subject) => keepsMoreThanJava(one) && !isNamedDivergence(one, subject),
    );
  }

  async compare(subject: Subject, html: string) {
    const { java } = this;
    const comparison = await compareScan(java, subject, html);
    if (comparison.java.output === undefined) return this.thrown.count(java, subject, html, comparison);
    const isNew = !comparison.sameBytes && !isNamedDivergence(comparison, subject);
    if (!comparison.sameContent && !isNew) this.onPurpose++;
    await this.content.count(java, subject, html, comparison, isNew);
    await this.bytes.count(java, subject, html, comparison, isNew && comparison.sameContent);
    await this.stripped.count(java, subject, html, comparison);
  }

  get measures(): Measure[] {
    const named = `${this.onPurpose} of the differences are named divergences.`;
    if (this.onPurpose > 0) this.content.differences.push(named);
    return [this.content, this.bytes, this.thrown, this.stripped].filter(({ total }) => total > 0);
  }
}
