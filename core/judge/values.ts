import type { Policy, RegexpRule, ValueRule } from '../policy/model';
import type { MatchBudget } from '../regexp/types';
import { firstFew, listInWords, quote } from '../text/quote';
import type { Span } from '../text/span';
import type { ScanContext } from './context';

export type Verdict =
  | { readonly outcome: 'accepted' | 'refused' }
  | { readonly outcome: 'timeout' | 'stack-overflow'; readonly regexp: RegexpRule };

const ACCEPTED: Verdict = { outcome: 'accepted' };
const REFUSED: Verdict = { outcome: 'refused' };

/** With a `policy` whose mode predicts a server, a value that would overflow its stack is told apart. */
export function judgeValue(rule: ValueRule, value: string, budget?: MatchBudget, policy?: Policy): Verdict {
  return judgeTested(rule, value.toLowerCase(), budget, policy);
}

/** Takes the value in the letter case in which the rule sees it. */
export function judgeTested(rule: ValueRule, tested: string, budget?: MatchBudget, policy?: Policy): Verdict {
  if (rule.literals.has(tested)) return ACCEPTED;
  const predictsServer = policy !== undefined && policy.traits.predictsServer;
  let verdict = REFUSED;
  for (const regexp of rule.regexps) {
    if (predictsServer && regexp.pattern.overflowsJavaStack(tested))
      return { outcome: 'stack-overflow', regexp };
    const outcome = regexp.pattern.test(tested, budget);
    if (outcome === 'match') return ACCEPTED;
    if (outcome === 'timeout') verdict = { outcome, regexp };
  }
  return verdict;
}

export function nameRegexp({ name, pattern }: RegexpRule): string {
  return name === undefined ? `the regexp ${quote(pattern.source, 30)}` : name;
}

export interface Refusal {
  /** A clause such as `onsiteURL stops matching at ":" and offsiteURL at "/"`. */
  readonly reason: string;
  /** The character of the value at which the regexp that got furthest stops. */
  readonly focus?: Span;
}

const MOST_NAMED = 4;

export function explainRefusal(
  rule: ValueRule,
  value: string,
  budget?: MatchBudget,
  tested = value.toLowerCase(),
): Refusal {
  if (rule.regexps.length === 0) return { reason: explainLiterals(rule, value) };
  const stops = rule.regexps
    .slice(0, MOST_NAMED)
    .map((regexp) => ({ regexp, offset: regexp.pattern.stopsAt(tested, budget) }));
  const clauses = stops.map(({ regexp, offset }, index) => {
    const where = offset < tested.length ? quote(characterAt(tested, offset)) : 'the end of the value';
    return `${nameRegexp(regexp)} ${index === 0 ? 'stops matching at' : 'at'} ${where}`;
  });
  if (rule.regexps.length > MOST_NAMED) clauses.push(`${rule.regexps.length - MOST_NAMED} more fail too`);
  const literals = rule.literals.size > 0 ? 'it is not a listed value, ' : '';
  const furthest = Math.max(...stops.map(({ offset }) => offset));
  return { reason: literals + listInWords(clauses), focus: spanOfTested(value, furthest) };
}

function explainLiterals({ literals }: ValueRule, value: string): string {
  if (literals.size === 0) return 'its rule lists no values, so it accepts nothing';
  const named = firstFew(literals, MOST_NAMED).map((literal) => quote(literal, 30));
  if (literals.size > MOST_NAMED) named.push(`one of ${literals.size - MOST_NAMED} more`);
  return `${quote(value)} is not ${listInWords(named, 'or')}`;
}

function characterAt(text: string, offset: number): string {
  return String.fromCodePoint(text.codePointAt(offset) ?? 0);
}

/** The character of `value` behind an offset into its lower-cased form, which can be longer ("İ"). */
function spanOfTested(value: string, testedOffset: number): Span | undefined {
  let start = 0;
  let testedEnd = 0;
  for (const character of value) {
    testedEnd += character < '\u0080' ? 1 : character.toLowerCase().length;
    if (testedEnd > testedOffset) return { start, end: start + character.length };
    start += character.length;
  }
  return undefined;
}

export type Judge = Pick<ScanContext, 'policy' | 'budget'>;

const NO_LITERALS: ReadonlySet<string> = new Set();

/** For the common regexps that AntiSamy uses by name. */
export function judgeByRegexp({ policy, budget }: Judge, regexp: RegexpRule, value: string): Verdict {
  const rule = { name: '', literals: NO_LITERALS, regexps: [regexp], place: regexp.place };
  return judgeValue(rule, value, budget, policy);
}
