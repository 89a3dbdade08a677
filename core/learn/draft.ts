import type { ValueKind } from '../content/value-kinds';
import { compilePolicy } from '../policy/compile';
import type { DirectiveName } from '../policy/directives';
import type { Policy } from '../policy/model';
import { readSources, type PolicySources, type ReadInclude } from '../policy/sources';
import { ScanError } from '../scan-error';
import { applyEdits, type Edit } from '../text/span';
import { additionsFor, setDirective } from './additions';
import type { Need } from './need';
import { remediesUnder } from './needs';
import { readSample, type Noticed } from './samples';

/** Each round uncovers one more layer, such as a tag's attributes. Far fewer are ever needed. */
const MOST_ROUNDS = 40;

/** A long export is learnt a part at a time, so that most of it meets a policy that keeps it already. */
const SAMPLES_AT_A_TIME = 2000;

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
    const remedyOf = remediesUnder(this.sources);
    const needs = new Set<Need>();
    const unsettled = samples.filter((html) => {
      let hasNeeds = false;
      for (const finding of this.noticedIn(html)) {
        const remedy = remedyOf(finding);
        if (!('length' in remedy)) continue;
        hasNeeds = true;
        for (const need of remedy) needs.add(need);
      }
      return hasNeeds;
    });
    for (const need of needs) this.needs.push(need);
    return this.addFor([...needs]) ? unsettled : [];
  }

  private addFor(needs: readonly Need[]): boolean {
    const { edits, kinds } = additionsFor(this.sources, this.base, needs.filter(this.isWorthMeeting));
    if (edits.length === 0) return false;
    this.apply(edits);
    for (const [name, kind] of kinds) this.kinds.set(name, kind);
    return true;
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

  private apply(edits: readonly Edit[]): void {
    this.sources = withMainText(this.base, applyEdits(this.sources.main.text, edits));
    this.policy = compilePolicy(this.sources);
  }
}

/** The same policy with another text in its main file. */
export function withMainText({ main, traits, includes }: PolicySources, text: string): PolicySources {
  const readInclude: ReadInclude = (href, from) => {
    const found = includes.find((each) => each.href === href && each.element.document.file === from);
    if (found?.outcome !== 'read') return { failure: 'it was not read' };
    return { file: found.document.file, text: found.document.text };
  };
  return readSources(text, traits, { file: main.file, readInclude });
}
