import { Cursor, SYNTAX_ERROR } from '../../css/grammar/cursor';
import { parseDeclarationBody } from '../../css/grammar/declarations';
import { Token } from '../../css/grammar/tokens';
import type { Component } from '../../css/syntax';
import type { Policy, PropertyRule } from '../../policy/model';
import { createMatchBudget } from '../../regexp/compile';
import { ScanError } from '../../scan-error';
import type { Span } from '../../text/span';
import { findAcceptingRule, judgeComponent } from './judge-component';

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
export function testedComponents(value: string): string[] {
  return parseAlone(value).flatMap(({ normalised }) => normalised?.toLowerCase() ?? []);
}

/** What the policy makes of `property: value` in a `style` attribute. */
export function judgeCssValue(policy: Policy, property: string, value: string): CssValueVerdict {
  const judge = { policy, budget: createMatchBudget() };
  const rule = policy.cssProperties.get(property.toLowerCase());
  const components = parseAlone(value).map((component): JudgedComponent => {
    const { start, end } = component;
    const tested = component.normalised?.toLowerCase();
    const reason = rule
      ? judgeComponent(judge, rule, component, value.slice(start, end), false)?.reason
      : 'the policy has no rule for this property';
    const answer =
      rule && tested !== undefined && !reason ? findAcceptingRule(judge, rule, tested) : undefined;
    return { start, end, tested, acceptedBy: answer && 'name' in answer ? answer : undefined, reason };
  });
  const reason =
    components.length === 0
      ? "AntiSamy's CSS parser cannot read it"
      : components.find((each) => each.reason)?.reason;
  return { accepted: reason === undefined, reason, components };
}

function parseAlone(value: string): readonly Component[] {
  const cursor = new Cursor(value, { start: 0, end: value.length });
  try {
    cursor.advance();
    const { components } = parseDeclarationBody(cursor, '');
    if (cursor.at(Token.Semicolon)) cursor.advance();
    return cursor.at(Token.End) ? components : [];
  } catch (error) {
    if (error === SYNTAX_ERROR || error instanceof ScanError) return [];
    throw error;
  }
}
