// From sample content, the narrowest policy that keeps what readers see.
import type { OnErrors } from '../content/server-refusal';
import { traitsOf } from '../engines';
import { checkPolicy } from '../lint/check-policy';
import type { Mode } from '../mode';
import { compilePolicy } from '../policy/compile';
import { fixedValue } from '../policy/directives';
import type { PolicySources } from '../policy/sources';
import { withEdits } from '../probe/trial';
import { measuredSize } from '../scan';
import { plural } from '../text/quote';
import type { Need } from '../widen/needs';
import { blankPolicy } from './blank-policy';
import { Draft } from './draft';
import type { Sample } from './samples';
import { survey, type Survey } from './survey';
import { CLOSING_TAGS_WARNING, writePolicy } from './write-policy';

export type { Sample };

export interface Learnt<Spot> extends Pick<Survey<Spot>, 'leftOut' | 'clutter' | 'failures'> {
  /** With a base, the text of its main file. */
  readonly text: string;
  /** What the policy's checks say of it, and did not say of the base; and whether the server would reject samples. */
  readonly warnings: readonly string[];
}

const SIZE_STEP = 100_000;

const holdsCss = ({ of, name }: Need): boolean => of === 'selector' || of === 'property' || name === 'style';

/** Makes room for the largest sample. */
function prepare(base: PolicySources, samples: readonly string[]): PolicySources {
  const draft = new Draft(base);
  const largest = samples.reduce((most, html) => Math.max(most, measuredSize(html, draft.policy)), 0);
  // Room to spare, which also keeps a sample's own size out of the policy.
  if (largest > draft.policy.directives.maxInputSize)
    draft.set('maxInputSize', String(Math.ceil((2 * largest) / SIZE_STEP) * SIZE_STEP));
  return draft.sources;
}

type Attempt<Spot> = Survey<Spot> & { readonly start: PolicySources; readonly first: Draft };

/** `modernCss` is set only where it keeps more. */
function bestAttempt<Spot>(
  base: PolicySources,
  samples: readonly Sample<Spot>[],
  distinct: readonly string[],
): Attempt<Spot> {
  const attempt = (first: Draft): Attempt<Spot> => {
    const start = first.sources;
    first.learn(distinct);
    return { ...survey(first.policy, samples), start, first };
  };
  const plain = attempt(new Draft(base));
  const { traits, directives } = plain.first.policy;
  if (plain.lostCssLength === 0 || directives.modernCss || fixedValue('modernCss', traits) !== undefined)
    return plain;
  const draft = new Draft(base);
  draft.set('modernCss', 'true');
  const modern = attempt(draft);
  return modern.lostCssLength < plain.lostCssLength ? modern : plain;
}

function newWarnings(before: PolicySources, after: PolicySources): string[] {
  const warningsOf = (sources: PolicySources): string[] =>
    checkPolicy(sources).flatMap(({ severity, message }) =>
      severity === 'warning' || severity === 'error' ? message : [],
    );
  const known = new Set(warningsOf(before));
  return [...new Set(warningsOf(after))].filter((message) => !known.has(message));
}

/** `from` is the base, or else only the mode. Throws PolicyError if the base does not load. */
export function learnPolicy<Spot>(
  samples: readonly Sample<Spot>[],
  from: PolicySources | Mode,
  onErrors?: OnErrors,
): Learnt<Spot> {
  const isNew = typeof from === 'string';
  const base = isNew ? blankPolicy(traitsOf(from)) : from;
  const distinct = [...new Set(samples.map(({ html }) => html))];
  const { start, first, leftOut, clutter, withErrors, failures, uses } = bestAttempt(
    prepare(base, distinct),
    samples,
    distinct,
  );

  // With every need known at once, fewer rules meet them.
  const draft = new Draft(start, (need) => uses.of('css-declaration') > 0 || !holdsCss(need));
  draft.meet(first.needs);
  if (draft.sources.main.text !== first.sources.main.text) draft.learn(distinct);

  const text = isNew ? writePolicy(draft, uses, samples.length - failures.length) : draft.sources.main.text;
  const written = withEdits(base, [{ file: base.main.file, start: 0, end: base.main.text.length, text }]);
  compilePolicy(written);
  const warnings = text === base.main.text ? [] : newWarnings(base, written);
  if (isNew && text.includes(CLOSING_TAGS_WARNING)) warnings.push(CLOSING_TAGS_WARNING);
  if (withErrors > 0 && (onErrors ?? base.traits.onErrors) === 'reject') {
    warnings.push(
      `The server would still reject ${plural(withErrors, 'sample')}: it objects to what is left out, even if that is invisible.`,
    );
  }
  return { text, warnings, leftOut, clutter, failures };
}
