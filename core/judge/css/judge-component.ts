import type { CssVariant } from '../../css/grammar/variant';
import { findMisreading } from '../../css/misreading';
import { readValue } from '../../css/read-alone';
import { authorSpelling, revealEscapes } from '../../css/spelling';
import type { Component } from '../../css/syntax';
import type { PropertyRule } from '../../policy/model';
import { excerpt, firstFew, listInWords, quote } from '../../text/quote';
import { explainRefusal, judgeTested, nameRegexp, type Judge } from '../values';
import { refuseUnwritable, successorClause } from './gaps';
import { addressLoadersIn } from './property-rule';
import { hiddenByEscapes, misreading, regexpFailure, type Refusal } from './refusal';
import { ruleChain } from './shorthands';

/** The rule that accepts the text, which may be a shorthand's; or why none could tell; or nothing if all refuse. */
export function findAcceptingRule(
  { policy, budget }: Judge,
  property: PropertyRule,
  tested: string,
): PropertyRule | Refusal | undefined {
  const { rules, cycleAfter } = ruleChain(policy, property);
  const overflows = cycleAfter !== undefined && policy.traits.predictsServer;
  const lowerCased = tested.toLowerCase();
  let failure: Refusal | undefined;
  for (const rule of overflows ? rules.slice(0, cycleAfter) : rules) {
    const verdict = judgeTested(rule, lowerCased, budget, policy);
    if (verdict.outcome === 'accepted') return rule;
    if ('regexp' in verdict) failure = regexpFailure(verdict, policy.traits);
    if (verdict.outcome === 'stack-overflow') return failure;
  }
  if (!overflows) return failure;
  const reason = `its shorthands form a cycle, so ${policy.traits.server} throws a StackOverflowError on ${quote(tested)}`;
  return { code: 'java-would-throw', reason, rule: property.place, tested };
}

type Forms = Pick<Component, 'kind' | 'normalised' | 'needs' | 'alternative' | 'fault'>;

/** Gives nothing when the component stays. `source` is its text as the author wrote it. */
export function judgeComponent(
  judge: Judge,
  property: PropertyRule,
  component: Forms,
  source: string,
  inStylesheet: boolean,
): Refusal | undefined {
  const { kind, alternative, fault } = component;
  if (fault) return { code: 'css-not-parsed', reason: fault };
  const refusal = judgeForm(judge, property, component, source, inStylesheet);
  if (refusal?.code === 'css-value-not-allowed' && alternative !== undefined) {
    const second = judgeForm(judge, property, { kind, normalised: alternative }, source, inStylesheet);
    return second?.code === 'css-value-not-allowed' ? refusal : second;
  }
  if (refusal || kind !== 'url' || !property.name.startsWith('--')) return refusal;
  const loaders = addressLoadersIn(judge.policy.cssProperties);
  if (loaders.some((loader) => !judgeForm(judge, loader, component, source, inStylesheet))) return undefined;
  return {
    code: 'css-value-not-allowed',
    reason: `var() could load ${excerpt(source)}, and no rule for a property that loads addresses, such as background-image, accepts it`,
    rule: loaders[0]?.place,
  };
}

function judgeForm(
  judge: Judge,
  property: PropertyRule,
  { kind, normalised, needs }: Forms,
  source: string,
  inStylesheet: boolean,
): Refusal | undefined {
  const { cssVariant } = judge.policy.traits;
  if (normalised === undefined) return refuseUnwritable(cssVariant, needs, source);
  const tested = normalised.toLowerCase();
  const answer = findAcceptingRule(judge, property, tested);
  if (!answer) return explain(judge, property, tested, source);
  if ('code' in answer) return answer;

  if (tested.includes('\\')) {
    const revealed = revealEscapes(tested).toLowerCase();
    const second = findAcceptingRule(judge, property, revealed);
    if (!second || 'code' in second) return hiddenByEscapes(revealed, 'its rule refuses');
  }
  const isNormalised = judge.policy.traits.cssSpelling === 'normalised';
  const written = isNormalised ? normalised : authorSpelling(source, ' ');
  const isOneToken = kind === 'url' || (kind !== 'function' && /^["']/.test(written));
  const reason = findMisreading(written, { inStylesheet, isOneToken: isNormalised && isOneToken });
  if (reason === undefined) return undefined;
  return misreading(
    `${isNormalised ? `${judge.policy.traits.server} would write` : 'it holds'} ${quote(written)}, and ${reason}`,
    written,
    isOneToken,
  );
}

/**
 * A clause such as `; 1.7.7 keeps it`, for a value of which `refused` is lost. It is empty unless a
 * successor spells that component another way, and the policy accepts all that it makes of the value.
 */
export function keptBySuccessor(
  judge: Judge,
  property: PropertyRule,
  value: string,
  refused: Component,
  inStylesheet: boolean,
): string {
  const { cssVariant } = judge.policy.traits;
  if (refused.needs === undefined && !refused.normalised?.includes('"')) return '';
  const isKept = (component: Component): boolean =>
    !judgeComponent(judge, property, component, value.slice(component.start, component.end), inStylesheet);
  const keeps = (successor: CssVariant): boolean => {
    const components = readValue(value, successor);
    return components.length > 0 && components.every(isKept);
  };
  return successorClause(cssVariant, keeps, 'keeps it');
}

function explain(judge: Judge, property: PropertyRule, tested: string, source: string): Refusal {
  const isRespelt = source.toLowerCase() !== tested;
  const thing = isRespelt ? `${excerpt(source)} is tested as ${quote(tested)}, which` : quote(tested);
  const reason = `${thing} ${explainMismatch(judge, property, tested)}`;
  return { code: 'css-value-not-allowed', reason, rule: property.place, tested };
}

export function explainMismatch({ policy, budget }: Judge, property: PropertyRule, tested: string): string {
  const { literals, regexps } = property;
  if (ruleChain(policy, property).rules.length > 1)
    return "passes neither the property's rule nor its shorthands";
  if (regexps.length === 0) {
    const listed = listFew(literals, literals.size, (literal) => quote(literal, 30));
    return literals.size === 0 ? 'cannot pass, since the rule lists no values' : `is not ${listed}`;
  }
  if (literals.size === 0 && regexps.length <= 2)
    return `is refused, since ${explainRefusal(property, tested, budget, tested).reason}`;
  return `${literals.size > 0 ? 'is not a listed value and ' : ''}does not match ${listFew(regexps, regexps.length, nameRegexp)}`;
}

function listFew<Item>(items: Iterable<Item>, count: number, name: (item: Item) => string): string {
  const names = firstFew(items, count > 4 ? 3 : 4).map(name);
  return listInWords(count > 4 ? [...names, `${count - 3} more`] : names, 'or');
}
