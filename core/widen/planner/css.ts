import { rulesOf } from '../../engines';
import { findPropertyRule } from '../../judge/css/property-rule';
import { selectorRegexpsNeededBy } from '../../policy/built-in';
import { compileRegexp } from '../../regexp/compile';
import { serversToSuit } from '../../servers';
import type { SelectorNeed, Wanted } from '../needs';
import type { Plan } from './plan';
import { definition } from './values';

export function keepProperty(plan: Plan, name: string, wanted: readonly Wanted[]): void {
  const { policy, values } = plan;
  const rule = policy.cssProperties.get(name);
  const holder = { file: policy.file, property: name, seesCapitals: !rulesOf(policy).lowerCasesValues };
  if (rule && plan.canEdit(rule.place))
    return plan.addLists(rule.place, values.missing({ ...holder, file: rule.place.file }, wanted, rule));
  // The new rule hides an included one, or that of a custom property's family, whose values it must keep.
  const family = findPropertyRule(policy, name)?.name;
  const shorthands = (rule?.shorthands ?? (family ? [family] : [])).map((each) => ({
    name: 'shorthand',
    attributes: { name: each },
  }));
  const children = [
    ...values.whole(holder, wanted, rule),
    ...(shorthands.length > 0 ? [{ name: 'shorthand-list', children: shorthands }] : []),
  ];
  plan.addTo('css-rules', { name: 'property', attributes: { name }, children });
}

const SWAPPED: Readonly<Record<string, string>> = { Pseudo: 'Psuedo', Psuedo: 'Pseudo' };

/** Without them a server throws on a stylesheet. No part of a selector is empty, so they match none yet. */
export function defineSelectorRegexps(plan: Plan): void {
  const { regexps } = plan.policy;
  for (const name of new Set(serversToSuit(plan.policy).flatMap(selectorRegexpsNeededBy))) {
    // The other spelling of an exclusion must not exclude less.
    const twin = regexps.get(name.replace(/Pseudo|Psuedo/, (word) => SWAPPED[word] ?? word));
    if (!regexps.has(name)) plan.addTo('common-regexps', definition(name, twin?.pattern.source ?? ''));
  }
}

/** Gives the regexp that refused them more alternatives. */
export function keepSelectors(plan: Plan, name: string, needs: readonly SelectorNeed[]): void {
  const rule = plan.policy.regexps.get(name);
  const old = rule?.pattern.source ?? '';
  const unmet = needs.filter(
    ({ value, pattern }) => !old.includes(pattern) || rule?.pattern.test(value) !== 'match',
  );
  if (unmet.length === 0) return;
  const source = [old, ...new Set(unmet.map(({ pattern }) => pattern))].filter(Boolean).join('|');
  const widened = compileRegexp(source);
  if (unmet.some(({ value }) => widened.test(value) !== 'match'))
    plan.refuse(`${name} cannot simply be added to, so widen it yourself.`);
  else if (rule && plan.canEdit(rule.place)) plan.change(rule.place, 'value', source);
  else plan.addTo('common-regexps', definition(name, source));
}
