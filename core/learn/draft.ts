import { compilePolicy } from '../policy/compile';
import type { DirectiveName } from '../policy/directives';
import type { FileEdit } from '../policy/edits';
import type { Policy } from '../policy/model';
import type { PolicySources } from '../policy/sources';
import { withEdits } from '../probe/trial';
import { ScanError } from '../scan-error';
import type { ValueKind } from '../widen/kinds/kind';
import { onlyOf, type Need } from '../widen/needs';
import { planFor, setDirective } from '../widen/planner';
import { readSample, remediesUnder, type Noticed } from './samples';

/** Each round uncovers one more layer, such as a tag's attributes. Far fewer are ever needed. */
const MOST_ROUNDS = 40;

/** A long export is learnt a part at a time, so that most of it meets a policy that keeps it already. */
const SAMPLES_AT_A_TIME = 2000;

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** So that the policy does not depend on the order of the samples. */
function inOrder(needs: Need[]): Need[] {
  const valueOf = (need: Need): string =>
    'value' in need ? (need.kind?.name ?? need.pattern ?? need.value) : '';
  return needs.sort((a, b) => compare(a.name, b.name) || compare(valueOf(a), valueOf(b)));
}

/** Tags come first, since what is inside or on a tag shows only once it stays. Empty tags come last, since most are only emptied. */
function inStages(needs: readonly Need[], { allowedEmptyTags }: Policy): Need[][] {
  const tags = inOrder(onlyOf(needs, 'tag'));
  const mayBeEmpty = tags.filter(({ name }) => allowedEmptyTags.names.has(name));
  return [
    tags,
    inOrder(needs.filter((need) => 'value' in need)),
    [
      ...inOrder(onlyOf(needs, 'empty-tag')),
      ...mayBeEmpty.map(({ name }): Need => ({ of: 'empty-tag', name })),
      ...inOrder(onlyOf(needs, 'closing-tag')),
    ],
  ];
}

/** A policy that grows until it keeps the samples. */
export class Draft {
  sources: PolicySources;
  policy: Policy;
  /** The regexps that were added, by name. */
  readonly kinds = new Map<string, ValueKind>();

  /** All that the samples have asked for. */
  readonly needs: Need[] = [];

  /** Throws PolicyError. */
  constructor(
    private readonly base: PolicySources,
    private readonly isWorthMeeting: (need: Need) => boolean = () => true,
  ) {
    this.sources = base;
    this.policy = compilePolicy(base);
  }

  set(name: DirectiveName, value: string): void {
    this.apply(setDirective(this.sources, name, value));
  }

  learn(samples: readonly string[]): void {
    for (let start = 0; start < samples.length; start += SAMPLES_AT_A_TIME) {
      let unsettled = samples.slice(start, start + SAMPLES_AT_A_TIME);
      for (let round = 0; round < MOST_ROUNDS && unsettled.length > 0; round++)
        unsettled = this.learnOneRound(unsettled);
    }
  }

  /** Meets needs that are known already. */
  meet(needs: readonly Need[]): void {
    for (let round = 0; round < MOST_ROUNDS; round++) if (!this.addFor(needs)) return;
  }

  /** Gives the samples that may need more. */
  private learnOneRound(samples: readonly string[]): string[] {
    const remedyOf = remediesUnder(this.policy);
    const needs = new Set<Need>();
    const unsettled = samples.filter((html) => {
      let hasNeeds = false;
      for (const finding of this.noticedIn(html)) {
        const remedy = remedyOf(finding);
        if ('refusal' in remedy || remedy.length === 0) continue;
        hasNeeds = true;
        for (const need of remedy) needs.add(need);
      }
      return hasNeeds;
    });
    for (const need of needs) this.needs.push(need);
    return this.addFor([...needs]) ? unsettled : [];
  }

  private addFor(needs: readonly Need[]): boolean {
    for (const stage of inStages(needs.filter(this.isWorthMeeting), this.policy)) {
      const plan = planFor(this.sources, stage, 'fewest-rules', this.base);
      const edits = plan.edits();
      if (edits.length === 0) continue;
      this.apply(edits);
      for (const [name, kind] of plan.values.defined) this.kinds.set(name, kind);
      return true;
    }
    return false;
  }

  private noticedIn(html: string): readonly Noticed[] {
    try {
      return readSample(html, this.policy).noticed;
    } catch (error) {
      // The survey names it.
      if (error instanceof ScanError) return [];
      throw error;
    }
  }

  private apply(edits: readonly FileEdit[]): void {
    this.sources = withEdits(this.sources, edits);
    this.policy = compilePolicy(this.sources);
  }
}
