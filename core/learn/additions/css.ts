import { selectorRegexpsNeededBy } from '../../policy/built-in';
import { setAttribute } from '../../policy/edits';
import { serversToSuit } from '../../servers';
import type { Wanted } from '../need';
import type { Plan } from './plan';

export function keepProperty(plan: Plan, name: string, wanted: readonly Wanted[]): void {
  const rule = plan.policy.cssProperties.get(name);
  if (rule && plan.isOwn(rule.place)) return plan.edit(...plan.values.widen('property', rule, wanted));
  const shorthands = (rule?.shorthands ?? []).map((each) => ({
    name: 'shorthand',
    attributes: { name: each },
  }));
  const children = [
    ...plan.values.lists('property', wanted, rule),
    ...(shorthands.length > 0 ? [{ name: 'shorthand-list', children: shorthands }] : []),
  ];
  plan.addTo('css-rules', { name: 'property', attributes: { name }, children });
}

function define(plan: Plan, name: string, value: string): void {
  plan.addTo('common-regexps', { name: 'regexp', attributes: { name, value } });
}

/** Without them a server throws on a stylesheet. No part of a selector is empty, so they match none yet. */
export function defineSelectorRegexps(plan: Plan): void {
  const { policy } = plan;
  for (const name of new Set(serversToSuit(policy).flatMap(selectorRegexpsNeededBy))) {
    // The other spelling of an exclusion must not exclude less.
    const twin = policy.regexps.get(name.replace(/Pseudo|Psuedo/, (word) => SWAPPED[word] ?? word));
    if (!policy.regexps.has(name)) define(plan, name, twin?.pattern.source ?? '');
  }
}

const SWAPPED: Readonly<Record<string, string>> = { Pseudo: 'Psuedo', Psuedo: 'Pseudo' };

export function keepSelectors(plan: Plan, name: string, patterns: ReadonlySet<string>): void {
  const rule = plan.policy.regexps.get(name);
  const old = rule?.pattern.source ?? '';
  const missing = [...patterns].filter((pattern) => !old.includes(pattern)).sort();
  if (missing.length === 0) return;
  const value = [old, ...missing].filter(Boolean).join('|');
  if (rule && plan.isOwn(rule.place)) plan.edit(setAttribute(plan.elementAt(rule.place), 'value', value));
  else define(plan, name, value);
}
