// Sling judges each part of a value alone, and in the letter case in which it is written.
import { findMisreading } from '../../../css/misreading';
import { revealEscapes } from '../../../css/spelling';
import type { Component } from '../../../css/syntax';
import { refuseUnwritable } from '../../../judge/css/gaps';
import { explainMismatch } from '../../../judge/css/judge-component';
import { hiddenByEscapes, misreading, regexpFailure, type Refusal } from '../../../judge/css/refusal';
import { ruleChain } from '../../../judge/css/shorthands';
import { judgeTested, type Judge } from '../../../judge/values';
import type { PropertyRule } from '../../../policy/model';
import { excerpt, quote } from '../../../text/quote';

/** The rule that accepts the text, which may be a shorthand's; or why none could tell; or nothing if all refuse. */
export function findRuleForPart(
  { policy, budget }: Judge,
  property: PropertyRule,
  tested: string,
): PropertyRule | Refusal | undefined {
  const { rules, cycleAfter } = ruleChain(policy, property);
  for (const rule of rules.slice(0, cycleAfter)) {
    const verdict = judgeTested(rule, tested, budget, policy);
    if (verdict.outcome === 'accepted') return rule;
    if ('regexp' in verdict) return regexpFailure(verdict, policy.traits);
  }
  if (cycleAfter === undefined) return undefined;
  const reason = `its shorthands form a cycle, so Sling throws a StackOverflowError on ${quote(tested)}`;
  return { code: 'java-would-throw', reason, rule: property.place, tested };
}

/** Gives nothing when the part stays. `source` is its text as the author wrote it. */
export function judgePart(
  judge: Judge,
  property: PropertyRule,
  { kind, normalised: tested, needs }: Component,
  source: string,
  inStylesheet: boolean,
): Refusal | undefined {
  if (needs === 'slashes')
    return { code: 'css-not-parsed', reason: 'Sling never writes a "/" between two parts' };
  if (tested === undefined) return refuseUnwritable(judge.policy.traits.cssVariant, needs, source);
  const accepts = (text: string): boolean => 'name' in (findRuleForPart(judge, property, text) ?? {});
  const answer = findRuleForPart(judge, property, tested);
  if (answer && 'code' in answer) return answer;
  if (!answer) {
    const shown = tested.startsWith('"') ? excerpt(tested) : quote(tested);
    const thing = source === tested ? shown : `${excerpt(source)} is tested as ${shown}, which`;
    const reason =
      tested !== tested.toLowerCase() && accepts(tested.toLowerCase())
        ? `Sling minds letter case, and the rule accepts only ${quote(tested.toLowerCase())}`
        : `${thing} ${explainMismatch(judge, property, tested)}`;
    return { code: 'css-value-not-allowed', reason, rule: property.place, tested };
  }
  if (tested.includes('\\') && !accepts(revealEscapes(tested)))
    return hiddenByEscapes(revealEscapes(tested), 'its rule refuses');
  const isOneToken = kind === 'url' || /^["']/.test(tested);
  const reason = findMisreading(tested, { inStylesheet, isOneToken });
  return reason === undefined
    ? undefined
    : misreading(`Sling would write ${quote(tested)}, and ${reason}`, tested, isOneToken);
}
