import { MODES } from '../../modes';
import type { PropertyRule } from '../../policy/model';
import { excerpt, quote } from '../../text/quote';
import { explainRefusal, judgeValue } from '../values';
import { findMisreading } from './browser/misreading';
import { authorSpelling, revealEscapes } from './browser/spelling';
import { misreading, regexpFailure, type Refusal } from './refusal';
import { ruleChain } from './shorthands';
import type { Component } from './syntax';
import type { CssContext } from './types';

export type Judge = Pick<CssContext, 'policy' | 'budget'>;

/** The rule that accepts the text, which may be a shorthand's; or why none could tell; or nothing if all refuse. */
export function findAcceptingRule(
  { policy, budget }: Judge,
  property: PropertyRule,
  tested: string,
): PropertyRule | Refusal | undefined {
  const { rules, cycleAfter } = ruleChain(policy, property);
  const overflows = cycleAfter !== undefined && MODES[policy.mode].predictsJava;
  let failure: Refusal | undefined;
  for (const rule of overflows ? rules.slice(0, cycleAfter) : rules) {
    const verdict = judgeValue(rule, tested, budget, policy);
    if (verdict.outcome === 'accepted') return rule;
    if ('regexp' in verdict) failure = regexpFailure(verdict);
    if (verdict.outcome === 'java-overflow') return failure;
  }
  if (!overflows) return failure;
  const reason = `its shorthands form a cycle, so Java throws a StackOverflowError on ${quote(tested)}`;
  return { code: 'java-would-throw', reason, rule: property.place, tested };
}

/** Gives nothing when the component stays. `source` is its text as the author wrote it. */
export function judgeComponent(
  judge: Judge,
  property: PropertyRule,
  { kind, normalised }: Pick<Component, 'kind' | 'normalised'>,
  source: string,
  inStylesheet: boolean,
): Refusal | undefined {
  if (normalised === undefined) {
    return {
      code: 'css-not-parsed',
      reason: `AntiSamy never keeps ${quote(source)}, whatever the policy says`,
    };
  }
  const tested = normalised.toLowerCase();
  const answer = findAcceptingRule(judge, property, tested);
  if (!answer) return explain(judge, property, tested, source);
  if ('code' in answer) return answer;

  if (tested.includes('\\')) {
    const revealed = revealEscapes(tested).toLowerCase();
    const second = findAcceptingRule(judge, property, revealed);
    if (!second || 'code' in second)
      return misreading(`a browser reads ${quote(revealed)}, which its rule refuses`);
  }
  const isNormalised = MODES[judge.policy.mode].cssSpelling === 'normalised';
  const written = isNormalised ? normalised : authorSpelling(source, ' ');
  const isOneToken = kind === 'url' || (kind !== 'function' && written.startsWith("'"));
  const reason = findMisreading(written, { inStylesheet, isOneToken: isNormalised && isOneToken });
  if (reason === undefined) return undefined;
  return misreading(`${isNormalised ? 'Java would write' : 'it holds'} ${quote(written)}, and ${reason}`);
}

function explain({ policy, budget }: Judge, property: PropertyRule, tested: string, source: string): Refusal {
  const { rules } = ruleChain(policy, property);
  const hasLists = property.literals.size + property.regexps.length > 0;
  const respelt = source.toLowerCase() === tested ? '' : `${excerpt(source)} is tested as ${quote(tested)}`;
  let reason: string;
  if (rules.length > 1) {
    const refuses = hasLists
      ? 'neither its rule nor its shorthands accept'
      : 'none of its shorthands accepts';
    reason = respelt ? `${respelt}, which ${refuses}` : `${refuses} ${quote(tested)}`;
  } else {
    const lead = respelt ? `${respelt}, and ` : property.regexps.length > 0 ? `in ${quote(tested)}, ` : '';
    reason = lead + explainRefusal(property, tested, budget).reason;
  }
  return { code: 'css-value-not-allowed', reason, rule: property.place, tested };
}
