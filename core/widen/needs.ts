// What a policy lacks, by what a finding loses.
import { rulesOf } from '../engines';
import { damageIfKept } from '../judge/css/damage';
import { addressLoadersIn } from '../judge/css/property-rule';
import { ruleChain } from '../judge/css/shorthands';
import type { Finding, Subject } from '../judge/finding';
import { judgeValue } from '../judge/values';
import type { FileEdit } from '../policy/edits';
import type { Policy } from '../policy/model';
import { escapeRegexp } from '../regexp/escape';
import type { ValueKind } from './kinds/kind';
import { isPlainName, riskOfAttribute, riskOfDeclaration, riskOfTag } from './risks';

export type SubjectOf<Kind> = Extract<Subject, { kind: Kind }>;

/** A value that a rule must accept, as the rule sees it. With a kind or a pattern, so must all that it covers. */
export interface Wanted {
  readonly value: string;
  readonly kind?: ValueKind | undefined;
  readonly pattern?: string;
}

export interface TagNeed {
  readonly of: 'tag' | 'empty-tag' | 'closing-tag';
  readonly name: string;
}

export interface AttributeNeed extends Wanted {
  readonly of: 'attribute';
  readonly name: string;
  readonly tag: string;
  /** For a `style`, whose value only the CSS rules are to judge. */
  readonly isUnlisted: boolean;
}

export interface PropertyNeed extends Wanted {
  readonly of: 'property';
  readonly name: string;
}

/** `name` is that of the regexp which refused the value. */
export interface SelectorNeed extends Wanted {
  readonly of: 'selector';
  readonly name: string;
  readonly pattern: string;
}

export type Need = TagNeed | AttributeNeed | PropertyNeed | SelectorNeed;

/**
 * `narrowest` changes no other tag unless the engine leaves no choice, and edits a rule in whichever file it stands.
 * `fewest-rules` lets tags share rules, and edits only the main file.
 */
export type Reach = 'narrowest' | 'fewest-rules';

export interface Refusal {
  /** A clause that says why the policy is left as it is. */
  readonly refusal: string;
}

export interface Allowed {
  /** What the edits let through, such as `target="_blank" on <a>`. */
  readonly allows: string;
  readonly edits: readonly FileEdit[];
}

export type Allowance = Allowed | Refusal;

/** The narrowest needs: each is for the very value that was lost. None where no rule can keep it. */
export function needsOf(policy: Policy, { code, subject, rule }: Finding): Need[] | Refusal {
  switch (code) {
    case 'tag-not-allowed':
    case 'tag-filtered':
    case 'tag-removed':
    case 'tag-encoded':
    case 'tag-truncated':
    case 'attribute-not-allowed':
    case 'attribute-value-not-allowed': {
      if (subject.kind === 'attribute') return [needOfAttribute(policy, subject)];
      // Inside a truncated tag, it is that tag's rule which has to change.
      const deciding = [...policy.tags.values()].find(
        ({ place }) => place.file === rule?.file && place.start === rule.start,
      );
      const name = deciding?.name ?? (subject.kind === 'tag' ? subject.tag : undefined);
      return name === undefined ? [] : [{ of: 'tag', name }];
    }
    case 'empty-element-removed':
      return subject.kind === 'tag' ? [{ of: 'empty-tag', name: subject.tag }] : [];
    case 'java-self-closes':
      return subject.kind === 'tag' ? [{ of: 'closing-tag', name: subject.tag }] : [];
    case 'css-property-not-allowed':
    case 'css-value-not-allowed':
      return subject.kind === 'css-declaration' ? needsOfDeclaration(policy, subject) : [];
    case 'css-media-not-allowed':
      if (subject.kind !== 'css-media') return [];
      return subject.needs.map(({ property, value }) => ({ of: 'property', name: property, value }));
    case 'css-selector-not-allowed':
    case 'java-would-throw': {
      if (subject.kind !== 'css-selector') return [];
      const { regexp: name = '', tested: value = '' } = subject;
      return [{ of: 'selector', name, value, pattern: escapeRegexp(value) }];
    }
    default:
      return [];
  }
}

function needOfAttribute(policy: Policy, { tag, attribute: name, value }: SubjectOf<'attribute'>): Need {
  const rule = name === 'style' ? policy.tags.get(tag) : undefined;
  const tests = rule && rulesOf(policy).planAttribute(policy, { ...rule, action: 'validate' }, name)?.tests;
  return { of: 'attribute', name, tag, value, isUnlisted: name === 'style' && !tests?.length };
}

function needsOfDeclaration(policy: Policy, subject: SubjectOf<'css-declaration'>): Need[] | Refusal {
  const { property, value } = subject;
  if (!isPlainName(property)) return { refusal: 'this is not a plain property name.' };
  const { components } = rulesOf(policy).judgeCssValue(policy, property, value);
  const tested = components.flatMap((component) => component.tested?.toLowerCase() ?? []);
  const refused = components.flatMap((component) => (component.acceptedBy ? [] : (component.tested ?? [])));
  const refusal = riskOfDeclaration(property, tested);
  if (refusal) return { refusal };
  if (refused.length === 0 || tested.length < components.length) {
    return { refusal: 'the server cannot test this value, so no rule can accept it.' };
  }
  if (property.startsWith('--') && !tested.every((each) => canBeLoaded(policy, each)))
    return { refusal: 'allow its address first for a property that loads one, such as background-image.' };
  const damage = subject.damage ?? damageIfKept(policy.traits, property, value);
  if (damage) return { refusal: `it would be kept damaged. ${damage}.` };
  return refused.map((each) => ({ of: 'property', name: property, value: each }));
}

/** An address in a custom property has to pass a second rule. */
function canBeLoaded(policy: Policy, tested: string): boolean {
  if (!tested.startsWith('url(')) return true;
  return addressLoadersIn(policy.cssProperties)
    .flatMap((loader) => ruleChain(policy, loader).rules)
    .some((rule) => judgeValue(rule, tested).outcome === 'accepted');
}

/** Why the need is never met, by a fix or by learning. */
export function riskOf(policy: Policy, need: Need): string | undefined {
  if (need.of === 'attribute') return riskOfAttribute(policy, need.tag, need.name, need.value);
  return need.of === 'tag' ? riskOfTag(policy, need.name) : undefined;
}

export function onlyOf<Of extends Need['of']>(needs: readonly Need[], of: Of): (Need & { of: Of })[] {
  return needs.filter((need): need is Need & { of: Of } => need.of === of);
}
