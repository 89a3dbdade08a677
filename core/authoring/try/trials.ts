// One value against one rule, judged by the scanner's own functions.
import { rulesOf, scanContextOf } from '../../engines';
import { scanStyleAttribute } from '../../judge/css';
import { ruleChain } from '../../judge/css/shorthands';
import { droppedAmong } from '../../judge/finding';
import { explainRefusal, judgeTested, nameRegexp } from '../../judge/values';
import type { Policy, PropertyRule, ValueRule } from '../../policy/model';
import { createMatchBudget } from '../../regexp/compile';
import { ScanError } from '../../scan-error';
import { excerpt } from '../../text/quote';

export interface Trial {
  readonly passes: boolean;
  /** The string that the rule really sees. For CSS it is the refused component, or else all of them. */
  readonly tested: string;
  /** The offset into `tested` at which the regexp that gets furthest stops matching. */
  readonly stopsAt?: number;
  /** Plain text. */
  readonly message: string;
}

function furthestStop(rules: readonly ValueRule[], tested: string): number | undefined {
  const budget = createMatchBudget();
  const stops = rules.flatMap(({ regexps }) => regexps.map(({ pattern }) => pattern.stopsAt(tested, budget)));
  return stops.length > 0 ? Math.max(...stops) : undefined;
}

export function refused(tested: string, reason: string, stopsAt?: number): Trial {
  return { passes: false, tested, stopsAt, message: `Refused: ${reason}.` };
}

export function tryText(policy: Policy, rule: ValueRule, value: string, tested = value.toLowerCase()): Trial {
  const budget = createMatchBudget();
  const verdict = judgeTested(rule, tested, budget, policy);
  switch (verdict.outcome) {
    case 'accepted': {
      const regexp = rule.literals.has(tested)
        ? undefined
        : rule.regexps.find(({ pattern }) => pattern.test(tested, budget) === 'match');
      return {
        passes: true,
        tested,
        message: `Passes: ${regexp ? `it matches ${nameRegexp(regexp)}` : 'it is a listed value'}.`,
      };
    }
    case 'refused':
      return refused(
        tested,
        explainRefusal(rule, value, budget, tested).reason,
        furthestStop([rule], tested),
      );
    case 'timeout':
      return refused(tested, `${nameRegexp(verdict.regexp)} runs out of time on it`);
    case 'stack-overflow':
      return refused(tested, `Java throws a StackOverflowError when ${nameRegexp(verdict.regexp)} meets it`);
  }
}

/** The rule need not be the policy's own, which only supplies the shorthands. */
export function tryCssValue(policy: Policy, rule: PropertyRule, value: string): Trial {
  const withRule = { ...policy, cssProperties: new Map(policy.cssProperties).set(rule.name, rule) };
  const { reason, components } = rulesOf(policy).judgeCssValue(withRule, rule.name, value);
  if (reason !== undefined) {
    const tested = components.find((component) => component.reason !== undefined)?.tested;
    if (tested === undefined) return refused(value.toLowerCase(), reason);
    return refused(tested, reason, furthestStop(ruleChain(withRule, rule).rules, tested));
  }
  const shorthands = new Set(
    components.flatMap(({ acceptedBy }) =>
      acceptedBy && acceptedBy !== rule ? excerpt(acceptedBy.name) : [],
    ),
  );
  const through = shorthands.size > 0 ? `, through ${[...shorthands].join(', ')}` : '';
  return {
    passes: true,
    tested: components.map(({ tested }) => tested).join(' '),
    message: `Passes as a CSS value${through}.`,
  };
}

/** The lists of a `style` attribute decide nothing: its declarations meet the CSS rules. */
export function tryStyle(policy: Policy, value: string): Trial {
  try {
    const { findings } = scanStyleAttribute(value, scanContextOf(policy));
    const [loss] = droppedAmong(findings);
    if (!loss)
      return { passes: true, tested: value, message: 'Passes: the CSS rules keep every declaration.' };
    const tested =
      ('tested' in loss.subject ? loss.subject.tested : undefined) ?? value.slice(loss.start, loss.end);
    return { passes: false, tested, message: loss.message };
  } catch (error) {
    if (error instanceof ScanError) return { passes: false, tested: value, message: error.message };
    throw error;
  }
}
