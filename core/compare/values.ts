// How the values that a rule accepts differ between two policies.
import { isDropped, type Finding } from '../judge/finding';
import { derived } from '../text/memo';
import type { Policy, ValueRule } from '../policy/model';
import { tellsApart } from '../probe/trial';
import { compileRegexp } from '../regexp/compile';
import { escapeRegexp } from '../regexp/escape';
import { findDifference, type ValueSearch } from '../regexp/examples';
import type { JavaRegexp } from '../regexp/types';
import type { Example, PolicyChange } from './change';

/** One policy's rules for a value. It passes if any of them accepts it. */
export interface Side {
  readonly policy: Policy;
  readonly rules: readonly Pick<ValueRule, 'name' | 'literals' | 'regexps'>[];
}

type Rules = Pick<Side, 'rules'>;

export interface ValueTrial {
  /** The example for a value as rules see it, if the scanner keeps it under one policy and not under the other. */
  confirm(tested: string, keeping: Policy, losing: Policy): Example | undefined;
  /** The form that every tested value has. */
  readonly shape?: JavaRegexp;
}

export type ValueChange = Pick<PolicyChange, 'effect' | 'values' | 'example'>;

const literalsOf = ({ rules }: Rules): string[] => [
  ...new Set(rules.flatMap(({ literals }) => [...literals])),
];

type Literals = ValueRule['literals'];
const NO_LITERALS: Literals = new Set();

/** Many properties share one shorthand, whose two lists are compared only once. */
const difference = derived((literals: Literals) =>
  derived((others: Literals) => [...literals].filter((literal) => !others.has(literal))),
);

function literalsOnlyIn(side: Side, other: Side): string[] {
  const namesakes = new Map(other.rules.map(({ name, literals }) => [name, literals]));
  const extra = side.rules.flatMap(({ name, literals }) =>
    difference(literals)(namesakes.get(name) ?? NO_LITERALS),
  );
  return [...new Set(extra)].filter((literal) => !other.rules.some(({ literals }) => literals.has(literal)));
}

export function patternsOf({ rules }: Rules): JavaRegexp[] {
  const patterns = rules.flatMap(({ regexps }) => regexps.map(({ pattern }) => pattern));
  return [...new Map(patterns.map((pattern) => [pattern.source, pattern])).values()];
}

const sourcesOf = (side: Rules): string =>
  JSON.stringify(
    patternsOf(side)
      .map(({ source }) => source)
      .sort(),
  );

/** Equal for rules that are written alike, whatever their order and the names of their regexps. */
export function signatureOf(side: Rules): string {
  return JSON.stringify(literalsOf(side).sort()) + sourcesOf(side);
}

/** A value that only a regexp of `keeping` accepts, other than the `known` ones. */
function findMatched(
  keeping: Side,
  losing: Side,
  known: readonly string[],
  search: ValueSearch,
): string | undefined {
  const refusing = patternsOf(losing);
  const shared = new Set(refusing.map(({ source }) => source));
  const accepting = patternsOf(keeping).filter(({ source }) => !shared.has(source));
  if (accepting.length === 0) return undefined;
  const listed = [...literalsOf(losing), ...known];
  if (listed.length > 0) refusing.push(compileRegexp(listed.map(escapeRegexp).join('|')));
  return findDifference(accepting, refusing, search);
}

/** What `keeping` accepts and `losing` does not. */
function findExtra(keeping: Side, losing: Side, trial: ValueTrial): Omit<ValueChange, 'effect'> | undefined {
  const confirm = (tested: string): Example | undefined =>
    trial.confirm(tested, keeping.policy, losing.policy);
  const values = literalsOnlyIn(keeping, losing).filter(confirm);
  const tested = findMatched(keeping, losing, values, {
    shape: trial.shape,
    confirm: (value) => confirm(value) !== undefined,
  });
  if (values.length === 0 && tested === undefined) return undefined;
  return { ...(values.length > 0 && { values }), ...(tested !== undefined && { example: confirm(tested) }) };
}

/** Regexps that differ with no value to show for it are only `changed`. */
export function compareValues(before: Side, after: Side, trial: ValueTrial): ValueChange[] {
  const allowed = findExtra(after, before, trial);
  const refused = findExtra(before, after, trial);
  const changes: ValueChange[] = [];
  if (allowed) changes.push({ effect: 'allowed', ...allowed });
  if (refused) changes.push({ effect: 'refused', ...refused });
  return changes.length > 0 || sourcesOf(before) === sourcesOf(after) ? changes : [{ effect: 'changed' }];
}

/** Whether `html` has a loss of interest under `losing`, and none under `keeping`. */
export function losesOnly(
  html: string,
  keeping: Policy,
  losing: Policy,
  isOfInterest: (finding: Finding) => boolean,
): boolean {
  return tellsApart(html, keeping, losing, (finding) => isDropped(finding) && isOfInterest(finding));
}

/** The names in any of the collections, sorted. */
export function allNames(...collections: readonly { keys(): Iterable<string> }[]): string[] {
  return [...new Set(collections.flatMap((collection) => [...collection.keys()]))].sort();
}
