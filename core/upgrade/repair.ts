// Edits that make one policy work in the new mode too, each tried before it is taken.
import type { PolicyChange } from '../compare/change';
import { comparePolicies } from '../compare/compare-policies';
import type { Mode } from '../mode';
import { buildPolicy } from '../policy/build';
import type { PolicyDiagnostic, PolicyFix } from '../policy/checks/check';
import { loadingFaults } from '../policy/compile';
import type { Policy } from '../policy/model';
import type { PolicySources } from '../policy/sources';
import { editedText } from '../probe/trial';
import { changedSamples, newWarnings, outputOf } from './rules';
import { samplesOf } from './samples';

/** New texts, by file. */
export type Texts = ReadonlyMap<string, string>;

/** Reads the policy in a mode, with these texts in place of the files' own. */
export type OpenEdited = (mode: Mode, texts: Texts) => PolicySources;

export interface Repair {
  readonly texts: Texts;
  /** The title of each fix, and the message of what it mends. */
  readonly steps: readonly { readonly title: string; readonly mends: string }[];
  /** What stops loading in one of the modes even so. The texts are of use only when there is nothing. */
  readonly unfixed: readonly PolicyDiagnostic[];
}

const MOST_STEPS = 500;

/** The policy with some fixes applied, as each mode reads it. */
class Draft {
  readonly olds: readonly PolicySources[];
  readonly next: PolicySources;
  readonly faults: readonly PolicyDiagnostic[];

  constructor(
    private readonly open: OpenEdited,
    from: readonly Mode[],
    to: Mode,
    readonly texts: Texts,
  ) {
    this.olds = from.map((mode) => open(mode, texts));
    this.next = open(to, texts);
    this.faults = [this.next, ...this.olds].flatMap(loadingFaults);
  }

  with({ edits }: PolicyFix): Draft {
    const texts = new Map(this.texts);
    for (const document of [this.next, ...this.olds].flatMap(({ documents }) => documents)) {
      const { file } = document;
      if (edits.some((edit) => edit.file === file)) texts.set(file, editedText(document, edits));
    }
    return new Draft(
      this.open,
      this.olds.map(({ mode }) => mode),
      this.next.mode,
      texts,
    );
  }
}

/** Whether the old mode writes the same for each of the documents. A throw may give way to output. */
export function writesAlike(original: Policy, edited: Policy, documents: Iterable<string>): boolean {
  for (const html of documents) {
    const output = outputOf(html, original);
    if (output !== undefined && output !== outputOf(html, edited)) return false;
  }
  return true;
}

function judgesAlike(original: Policy, edited: Policy): boolean {
  // A selector regexp may be added under a name that this mode does not read, or where it threw for want of one.
  const isInert = ({ kind, name, effect, example }: PolicyChange): boolean => {
    if (kind !== 'selector' || original.regexps.has(name)) return false;
    if (effect === 'changed') return true;
    return (
      effect === 'allowed' && example?.html !== undefined && outputOf(example.html, original) === undefined
    );
  };
  const samples = [...samplesOf(original), ...samplesOf(edited)].map(({ html }) => html);
  return comparePolicies(original, edited).every(isInert) && writesAlike(original, edited, new Set(samples));
}

/** Takes the fixes of the policy checks that bring `to` closer to `from`, and change nothing in `from`. */
export function repairPolicy(open: OpenEdited, from: readonly Mode[], to: Mode): Repair {
  let draft = new Draft(open, from, to, new Map());
  const originals = draft.olds.map(buildPolicy);
  // A mode that refuses the policy today has no behaviour to keep.
  const loadsToday = draft.olds.map((sources) => loadingFaults(sources).length === 0);
  const isHarmless = ({ olds }: Draft): boolean =>
    olds.every((sources, index) => {
      const original = originals[index];
      if (!original || !loadsToday[index]) return true;
      return loadingFaults(sources).length === 0 && judgesAlike(original, buildPolicy(sources));
    });
  const distanceOf = ({ olds, next }: Draft): number => {
    const policy = buildPolicy(next);
    const changes = olds.flatMap((sources) => changedSamples(buildPolicy(sources), policy));
    // A throw counts twice, since ending it is progress even where the outputs still differ.
    return changes.length + changes.filter(({ old, now }) => old === undefined || now === undefined).length;
  };

  const steps: Repair['steps'][number][] = [];
  function takeOne(
    diagnostics: readonly PolicyDiagnostic[],
    helps: (tried: Draft, cause: PolicyDiagnostic) => boolean,
  ): boolean {
    for (const cause of diagnostics) {
      for (const fix of cause.fixes) {
        const tried = draft.with(fix);
        if (!helps(tried, cause) || !isHarmless(tried)) continue;
        steps.push({ title: fix.title, mends: cause.message });
        draft = tried;
        return true;
      }
    }
    return false;
  }

  function mendLoading(): boolean {
    const countIn = ({ faults }: Draft, { message }: PolicyDiagnostic): number =>
      faults.filter((fault) => fault.message === message).length;
    return takeOne(draft.faults, (tried, cause) => countIn(tried, cause) < countIn(draft, cause));
  }

  function mendMeaning(): boolean {
    const distance = draft.faults.length > 0 ? 0 : distanceOf(draft);
    if (distance === 0) return false;
    const { olds, next } = draft;
    const warnings = olds.flatMap((old) => [...newWarnings(old, next), ...newWarnings(next, old)]);
    return takeOne(warnings, (tried) => tried.faults.length === 0 && distanceOf(tried) < distance);
  }

  while (steps.length < MOST_STEPS && (mendLoading() || mendMeaning()));
  return { texts: draft.texts, steps, unfixed: draft.faults };
}
