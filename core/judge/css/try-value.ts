import { WHOLE_GRAMMAR, type CssVariant } from '../../css/grammar/variant';
import { readModernValue } from '../../css/modern/values';
import { readValue } from '../../css/read-alone';
import type { Policy, PropertyRule } from '../../policy/model';
import { createMatchBudget } from '../../regexp/compile';
import type { Span } from '../../text/span';
import { findAcceptingRule, judgeComponent, keptBySuccessor } from './judge-component';
import { findPropertyRule } from './property-rule';

export interface JudgedComponent extends Span {
  /** Absent when AntiSamy never keeps the component. */
  readonly tested: string | undefined;
  /** The property's own rule or a shorthand's. Absent when the component is refused. */
  readonly acceptedBy: PropertyRule | undefined;
  /** Why it is refused, as a clause. */
  readonly reason: string | undefined;
}

export interface CssValueVerdict {
  readonly accepted: boolean;
  /** Why the value is refused, as a clause. */
  readonly reason: string | undefined;
  /** Empty when the value cannot be parsed. */
  readonly components: readonly JudgedComponent[];
}

/** The components of a value as rules see them: normalised and lower-cased. None if it cannot be parsed. */
export function testedComponents(value: string, variant: CssVariant = WHOLE_GRAMMAR): string[] {
  return readValue(value, variant).flatMap(({ normalised }) => normalised?.toLowerCase() ?? []);
}

/** What the policy makes of `property: value` in a `style` attribute. */
export function judgeCssValue(policy: Policy, property: string, value: string): CssValueVerdict {
  const judge = { policy, budget: createMatchBudget() };
  const rule = findPropertyRule(policy, property.toLowerCase());
  const { modernCss } = policy.directives;
  const read = modernCss ? readModernValue(value) : readValue(value, policy.traits.cssVariant);
  const components = read.map((component): JudgedComponent => {
    const { start, end } = component;
    const [first, second] = [component.normalised?.toLowerCase(), component.alternative?.toLowerCase()];
    const passes = (form?: string): boolean =>
      rule !== undefined && form !== undefined && findAcceptingRule(judge, rule, form) !== undefined;
    const tested = passes(second) && !passes(first) ? second : first;
    const refusal = rule && judgeComponent(judge, rule, component, value.slice(start, end), false);
    const reason = rule
      ? refusal && refusal.reason + keptBySuccessor(judge, rule, value, component, false)
      : 'the policy has no rule for this property';
    const answer =
      rule && tested !== undefined && !reason ? findAcceptingRule(judge, rule, tested) : undefined;
    return { start, end, tested, acceptedBy: answer && 'name' in answer ? answer : undefined, reason };
  });
  const reason =
    components.length === 0
      ? `${modernCss ? 'the' : "AntiSamy's"} CSS parser cannot read it`
      : components.find((each) => each.reason)?.reason;
  return { accepted: reason === undefined, reason, components };
}
