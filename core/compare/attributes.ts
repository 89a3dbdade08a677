import { rulesOf } from '../engines';
import { isScriptAttribute, isScriptUrl, URL_ATTRIBUTES } from '../html/script-risk';
import { judgeValue } from '../judge/values';
import { findScriptUrl, findValue } from '../lint/danger/values';
import type { AttributeRule, Policy } from '../policy/model';
import { firstThrough } from '../probe/trial';
import {
  findSharedRule,
  instanceOf,
  pairAttributeRules,
  validatedRule,
  type RulePair,
} from './attribute-rules';
import type { Example, PolicyChange } from './change';
import { allNames, compareValues, losesOnly, type ValueTrial } from './values';

const MOST_TAGS_TRIED = 5;

/** The value of `style` is judged by the CSS rules. Another rule with no lists lets nothing through, or everything. */
function letsThrough(policy: Policy, name: string, rule: AttributeRule | undefined): rule is AttributeRule {
  if (rule === undefined) return false;
  const acceptsAll = rulesOf(policy).emptyGlobalRuleAccepts && policy.globalAttributes.get(name) === rule;
  return name === 'style' || acceptsAll || rule.literals.size + rule.regexps.length > 0;
}

function trialOf({ name, tags }: RulePair): ValueTrial {
  const attribute = instanceOf(name);
  return {
    confirm(value, keeping, losing) {
      for (const tag of tags.slice(0, MOST_TAGS_TRIED)) {
        const html = firstThrough(keeping, [{ tag, attribute, value }]);
        const differs =
          html !== undefined &&
          losesOnly(html, keeping, losing, ({ subject }) =>
            subject.kind === 'attribute'
              ? subject.attribute === attribute
              : subject.kind === 'tag' && subject.tag === tag,
          );
        if (differs) return { value, html };
      }
      return undefined;
    },
  };
}

/** A value that runs script and that only the new policy lets through. */
function findDanger(
  pair: RulePair,
  before: Policy,
  after: Policy,
  known: readonly string[],
): { danger: string; example: Example } | undefined {
  const name = instanceOf(pair.name);
  const isScript = isScriptAttribute(name);
  if (!pair.after || !(isScript || URL_ATTRIBUTES.has(name))) return undefined;
  const tried = isScript
    ? [findValue(pair.after, 'alert(1)'), ...known]
    : [findScriptUrl(pair.after), ...known.filter(isScriptUrl)];
  for (const value of tried) {
    if (value === undefined || (pair.before && judgeValue(pair.before, value).outcome === 'accepted'))
      continue;
    const example = trialOf(pair).confirm(value, after, before);
    if (example)
      return { danger: isScript ? 'its value runs as script' : 'it accepts a script URL', example };
  }
  return undefined;
}

type Detail = Pick<PolicyChange, 'effect' | 'kind'> & Partial<PolicyChange>;

function compareRules(pair: RulePair, before: Policy, after: Policy): Detail[] {
  const { name, before: old, after: now } = pair;
  const details: Detail[] = [];
  if (letsThrough(before, name, old) && letsThrough(after, name, now)) {
    const changes = compareValues(
      { policy: before, rules: [old] },
      { policy: after, rules: [now] },
      trialOf(pair),
    );
    details.push(...changes.map((change) => ({ ...change, kind: 'attribute-value' as const })));
  } else if (letsThrough(before, name, old) || letsThrough(after, name, now)) {
    details.push({ effect: letsThrough(after, name, now) ? 'allowed' : 'refused', kind: 'attribute' });
  }
  // With no rule, the attribute alone goes.
  const [oldAction, newAction] = [old, now].map((rule) => rule?.onInvalid ?? 'removeAttribute');
  if (oldAction !== newAction && name !== 'style' && (old || details.length === 0)) {
    details.push({ effect: 'changed', kind: 'attribute', before: oldAction, after: newAction });
  }
  return details.map((detail) => {
    const known = [...(detail.values ?? []), ...(detail.example ? [detail.example.value] : [])];
    return detail.effect === 'allowed' ? { ...detail, ...findDanger(pair, before, after, known) } : detail;
  });
}

export function compareAttributes(before: Policy, after: Policy): PolicyChange[] {
  const validated = allNames(after.tags).filter((tag) => validatedRule(after, tag));
  const common = validated.filter((tag) => validatedRule(before, tag));
  return pairAttributeRules(before, after).flatMap((pair) => {
    const isShared = [before, after].some((policy) => findSharedRule(policy, pair.name));
    const isEverywhere =
      isShared &&
      pair.tags.length > 1 &&
      [validated, common].some(
        (tags) => tags.length === pair.tags.length && tags.join() === pair.tags.join(),
      );
    return compareRules(pair, before, after).map((detail) => ({
      ...detail,
      name: pair.name,
      ...(!isEverywhere && { tags: pair.tags }),
      beforePlace: pair.before?.reference ?? pair.before?.place,
      afterPlace: pair.after?.reference ?? pair.after?.place,
    }));
  });
}
