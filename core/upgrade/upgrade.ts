// What moving one policy, and the content under it, to another mode would change.
import type { OnErrors } from '../content/server-refusal';
import type { HoleId } from '../judge/finding';
import { buildPolicy } from '../policy/build';
import type { PolicyDiagnostic } from '../policy/checks/check';
import { loadingFaults } from '../policy/compile';
import type { PolicySources } from '../policy/sources';
import { excerpt } from '../text/quote';
import type { Span } from '../text/span';
import { compareOutcomes, OUTCOMES, type ContentDifference, type Move, type Outcome } from './content';
import { changedHoles, type HoleChange } from './holes';
import { changedRules, newWarnings, type RuleChange } from './rules';

const MOST_EXAMPLES = 20;

/** Differences with one cause. The code, message and rule are those of the first. */
export interface Cause<Spot> extends Pick<
  ContentDifference,
  'outcome' | 'code' | 'message' | 'rule' | 'hole' | 'danger'
> {
  total: number;
  readonly files: Set<string>;
  /** The first in each of the first few files. */
  readonly examples: { readonly spot: Spot; readonly excerpt: string; readonly message: string }[];
}

/** `Spot` is how the caller points into a document, so that no document need be kept. */
export class Upgrade<Spot> {
  readonly faultsBefore: readonly PolicyDiagnostic[];
  readonly faults: readonly PolicyDiagnostic[];
  readonly warnings: readonly PolicyDiagnostic[];
  readonly rules: readonly RuleChange[];
  documents = 0;
  /** Documents that both servers would throw on or reject. */
  readonly refusedInBoth: string[] = [];
  /** Absent when the policy does not load today, so that there is nothing to compare with. */
  private readonly move: Move | undefined;
  private readonly byCause = new Map<string, Cause<Spot>>();

  constructor(
    readonly before: PolicySources,
    readonly after: PolicySources,
    onErrors?: OnErrors,
  ) {
    this.faultsBefore = loadingFaults(before);
    this.faults = loadingFaults(after);
    // A policy that the new mode refuses is compared as if it loaded, so that one run shows the whole cost.
    if (this.faultsBefore.length === 0)
      this.move = { before: buildPolicy(before), after: buildPolicy(after), onErrors };
    this.warnings = newWarnings(before, after);
    this.rules = this.move ? changedRules(this.move.before, this.move.after) : [];
  }

  add(file: string, html: string, spotOf: (span: Span | undefined) => Spot): void {
    if (!this.move) return;
    const differences = compareOutcomes(html, this.move);
    if (!differences) this.refusedInBoth.push(file);
    for (const { outcome, cause: name, code, message, rule, hole, danger, span } of differences ?? []) {
      const key = `${outcome} ${name}`;
      const cause: Cause<Spot> = this.byCause.get(key) ?? {
        outcome,
        code,
        message,
        rule,
        hole,
        danger,
        total: 0,
        files: new Set(),
        examples: [],
      };
      this.byCause.set(key, cause);
      cause.total++;
      if (!cause.files.has(file) && cause.examples.length < MOST_EXAMPLES) {
        const text = span ? html.slice(span.start, Math.min(span.end, span.start + 400)) : '';
        cause.examples.push({ spot: spotOf(span), excerpt: excerpt(text.replace(/\s+/g, ' ')), message });
      }
      cause.files.add(file);
    }
    this.documents++;
  }

  /** Those that the policy has what they need for, or that its content goes through. */
  get holes(): HoleChange[] {
    const seen = (...outcomes: Outcome[]): Set<HoleId> =>
      new Set(this.causes.flatMap(({ outcome, hole }) => (hole && outcomes.includes(outcome) ? hole : [])));
    const { move } = this;
    if (!move && this.faults.length > 0) return [];
    return changedHoles(move && { policy: move.before, seen: seen('stopped', 'still-let-through') }, {
      policy: move?.after ?? buildPolicy(this.after),
      seen: seen('let-through', 'still-let-through'),
    });
  }

  /** The gravest outcome first, and within it the cause that reaches most documents. */
  get causes(): Cause<Spot>[] {
    const rank = ({ outcome }: Cause<Spot>): number => OUTCOMES.indexOf(outcome);
    return [...this.byCause.values()].sort(
      (a, b) => rank(a) - rank(b) || b.files.size - a.files.size || b.total - a.total,
    );
  }

  /** The policy would not load, a grave hole would open, or some content would newly throw, be rejected or be lost. */
  get breaks(): boolean {
    const isHarm = ({ outcome, danger }: Cause<Spot>): boolean =>
      outcome === 'let-through' ? danger === true : ['throws', 'rejected', 'lost'].includes(outcome);
    const opens = ({ fate, severity }: HoleChange): boolean => fate === 'opened' && severity === 'error';
    return this.faults.length > 0 || this.holes.some(opens) || this.causes.some(isHarm);
  }
}
