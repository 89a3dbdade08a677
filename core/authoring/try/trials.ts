// One value against one rule, judged by the scanner's own functions.
import { rulesOf } from '../../engines';
import { ruleChain } from '../../judge/css/shorthands';
import { droppedAmong } from '../../judge/finding';
import { explainRefusal, judgeTested, nameRegexp } from '../../judge/values';
import type { AttributeRule, Policy, PropertyRule, ValueRule } from '../../policy/model';
import { keyOf } from '../../policy/references';
import type { XmlElement } from '../../policy/xml';
import { writeSample } from '../../probe/samples';
import { scanOrError } from '../../probe/trial';
import { createMatchBudget } from '../../regexp/compile';
import { PLAIN_TAG, testedForm } from '../../rules/model';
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

function passed(tested: string, reason: string): Trial {
  return { passes: true, tested, message: `Passes: ${reason}.` };
}

export function tryText(policy: Policy, rule: ValueRule, value: string, tested = value.toLowerCase()): Trial {
  const budget = createMatchBudget();
  const verdict = judgeTested(rule, tested, budget, policy);
  switch (verdict.outcome) {
    case 'accepted': {
      const regexp = rule.literals.has(tested)
        ? undefined
        : rule.regexps.find(({ pattern }) => pattern.test(tested, budget) === 'match');
      return passed(tested, regexp ? `it matches ${nameRegexp(regexp)}` : 'it is a listed value');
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

/** Several rules may be asked, each in its own letter case. `rule` is what the `element` at the cursor stands for. */
export function tryAttribute(policy: Policy, element: XmlElement, rule: AttributeRule, value: string): Trial {
  const { kind, parent } = element;
  const { name } = rule;
  const isGlobal =
    kind === 'global-attribute' || (kind === 'common-attribute' && policy.globalAttributes.has(name));
  const siblings =
    kind === 'tag-attribute' && parent ? policy.tags.get(keyOf(parent))?.attributes : undefined;
  const [attributes, globalAttributes] = [new Map(siblings), new Map(policy.globalAttributes)];
  (isGlobal ? globalAttributes : attributes).set(name, rule);
  const tag = { ...PLAIN_TAG, attributes };
  const withRule: Policy = {
    ...policy,
    globalAttributes,
    tags: new Map([[tag.name, tag]]),
    tagsToEncode: new Map(),
    directives: { ...policy.directives, maxInputSize: Infinity },
  };
  const plan = rulesOf(policy).planAttribute(withRule, tag, name);
  if (kind === 'dynamic-attribute' || !plan) return tryText(policy, rule, value);
  const trials = plan.tests.map((test) => {
    const trial = tryText(policy, test.rule, value, testedForm(test, value));
    return trial.passes || test.rule === rule
      ? trial
      : { ...trial, message: `${trial.message} That is the ${test.scope} rule, which is asked here too.` };
  });
  const failed = trials.find(({ passes }) => !passes);
  if (failed) return failed;
  if (name !== 'style') return trials[0] ?? passed(value, 'a global rule with no lists accepts every value');
  return plan.cssPasses > 0
    ? tryStyle(withRule, value)
    : passed(value, `${policy.traits.server} does not scan the CSS of this style`);
}

function tryStyle(policy: Policy, css: string): Trial {
  const html = writeSample({ tag: PLAIN_TAG.name, attribute: 'style', value: css });
  const result = scanOrError(html, policy);
  if (result instanceof ScanError) return { passes: false, tested: css, message: result.message };
  const [loss] = droppedAmong(result.findings);
  if (!loss) return passed(css, 'the CSS rules keep every declaration');
  const lost = html.slice(loss.start, loss.end);
  const tested =
    ('tested' in loss.subject ? loss.subject.tested : undefined) ?? (css.includes(lost) ? lost : css);
  return { passes: false, tested, message: loss.message };
}
