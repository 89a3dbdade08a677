// What one click may change in a policy.
import { rulesOf } from '../engines';
import { buildPolicy } from '../policy/build';
import { isPseudoExclusion, SELECTOR_REGEXPS, selectorRegexpsNeededBy } from '../policy/built-in';
import type { Policy, TagRule } from '../policy/model';
import type { PolicySources } from '../policy/sources';
import { ancestorsOf, neededAround } from '../probe/samples';
import type { AttributeTest } from '../rules/model';
import { serversToSuit } from '../servers';
import { excerpt } from '../text/quote';
import { riskOf, type AttributeNeed, type Need, type Refusal, type Wanted } from './needs';
import { planFor } from './planner';
import { bindsEveryTag, rulesRefusing } from './planner/attributes';
import type { Plan } from './planner/plan';
import { mayBeLeftOpen, whyNotRequireClosingTag } from './planner/tags';
import { isKept, isPlainName, riskOfDeclaration, riskOfSelector, riskOfStyle, riskOfTag } from './risks';

const LONGEST_VALUE = 500;
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** Edits that meet every need, and change nothing else that can be left as it is. */
export function planFix(sources: PolicySources, needs: readonly Need[]): Plan | Refusal {
  const policy = buildPolicy(sources);
  const refusal = needs.map((need) => whyNotOffered(policy, need)).find(Boolean);
  if (refusal) return { refusal };
  const plan = planFor(sources, [...needs.flatMap((need) => tagNeededBy(policy, need)), ...needs]);
  if (plan.failure) return { refusal: plan.failure };
  const what = needs[0]?.of === 'tag' ? 'tag' : 'value';
  return plan.edits().length > 0
    ? plan
    : { refusal: `the policy allows this ${what} already, and it goes for another reason.` };
}

function refusing(policy: Policy, { tag, name, value, kind }: AttributeNeed): AttributeTest[] {
  return (
    rulesRefusing(policy, policy.tags.get(tag) as TagRule, name, [value, ...(kind?.samples ?? [])]) ?? []
  );
}

/** Such as `<a>`. Ask `planFix` first. */
export function whereAllowed(policy: Policy, need: AttributeNeed): string {
  const shared = refusing(policy, need).find((test) => bindsEveryTag(policy, test));
  if (!shared) return `<${need.tag}>`;
  return shared.scope === 'dynamic' ? `every tag, for every ${shared.rule.name}* attribute` : 'every tag';
}

/** A tag has to stay before it can be empty, and be validated before rules of its own count. */
function tagNeededBy(policy: Policy, need: Need): Need[] {
  if (need.of === 'empty-tag') return isKept(policy, need.name) ? [] : [{ of: 'tag', name: need.name }];
  if (need.of !== 'attribute' || policy.tags.get(need.tag)?.action === 'validate') return [];
  const tests = refusing(policy, need);
  const isOthersFault = tests.length > 0 && tests.every((test) => bindsEveryTag(policy, test));
  return isOthersFault ? [] : [{ of: 'tag', name: need.tag }];
}

export function whyNotOffered(policy: Policy, need: Need): string | undefined {
  switch (need.of) {
    case 'tag':
      return whyNotTag(policy, need.name) ?? riskOf(policy, need);
    case 'empty-tag':
      return whyNotEmptyTag(policy, need.name);
    case 'closing-tag':
      return undefined;
    case 'attribute':
      return whyNotAttribute(policy, need) ?? whyNotListAttribute(need);
    case 'property':
      if (!isPlainName(need.name)) return 'this is not a plain media feature.';
      return riskOfDeclaration(need.name, [need.value.toLowerCase()]) ?? whyNotListable(need);
    case 'selector':
      return whyNotSelector(policy, need.name, need.value) ?? whyNotListable({ value: need.value });
  }
}

function whyNotListable({ value, kind, pattern }: Wanted): string | undefined {
  if (kind || pattern !== undefined) return undefined;
  if (value.length > LONGEST_VALUE) return 'the value is too long to list, and needs a regexp of your own.';
  return NOT_XML.test(value) ? 'the value has a character that XML cannot hold.' : undefined;
}

function whyNotListAttribute(need: AttributeNeed): string | undefined {
  if (need.isUnlisted) return undefined;
  return whyNotListable(need) ?? (need.name === 'style' ? riskOfStyle(need.value) : undefined);
}

export function whyNotAttribute(policy: Policy, need: AttributeNeed): string | undefined {
  const tag = policy.tags.get(need.tag);
  if (!tag) return `<${excerpt(need.tag)}> has no rule of its own to add to.`;
  if (!isPlainName(need.name)) return 'this is not a plain attribute name.';
  return riskOf(policy, need) ?? (tag.action === 'validate' ? undefined : riskOfTag(policy, tag.name));
}

function whyNotTag(policy: Policy, tag: string): string | undefined {
  if (!isPlainName(tag)) return 'this is not the name of a tag. If it is meant as text, write "<" as "&lt;".';
  const around = ancestorsOf(tag)[0] === 'table' && neededAround(tag).find((outer) => !isKept(policy, outer));
  if (around) return `<${tag}> cannot stay without <${around}>, so allow that first.`;
  const needed = tag === 'style' ? serversToSuit(policy).flatMap(selectorRegexpsNeededBy) : [];
  const missing = needed.find((name) => !policy.regexps.has(name));
  return missing && `<style> needs the selector regexps first, such as ${missing}.`;
}

function whyNotEmptyTag(policy: Policy, name: string): string | undefined {
  const readsList =
    rulesOf(policy).asksEmptyTagList && !policy.traits.skippedSections.includes('allowed-empty-tags');
  if (!readsList || policy.allowedEmptyTags.names.has(name))
    return 'it goes when empty, whatever the policy says.';
  return (
    whyNotOffered(policy, { of: 'tag', name }) ??
    (mayBeLeftOpen(policy, name) ? whyNotRequireClosingTag(policy, name) : undefined)
  );
}

function whyNotSelector({ regexps, traits }: Policy, name: string, tested: string): string | undefined {
  if (!regexps.has(name)) return `the policy needs the regexp ${name} first, which a quick fix there adds.`;
  const twin = name.replace('Selector', 'Exclusion');
  const exclusion = isPseudoExclusion(twin) ? traits.pseudoExclusion : twin;
  if (!SELECTOR_REGEXPS.includes(name) || regexps.get(exclusion)?.pattern.test(tested) === 'match')
    return `${exclusion} is there to keep it out.`;
  return riskOfSelector(tested);
}
