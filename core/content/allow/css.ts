import { judgeCssValueInEngine } from '../../meanings';
import { damageIfKept } from '../../judge/css/damage';
import { addressLoadersIn, findPropertyRule } from '../../judge/css/property-rule';
import { ruleChain } from '../../judge/css/shorthands';
import type { Subject } from '../../judge/finding';
import { judgeValue } from '../../judge/values';
import { buildPolicy } from '../../policy/build';
import type { FileEdit, NewElement } from '../../policy/edits';
import type { Policy } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { excerpt } from '../../text/quote';
import type { Refusal } from '../fix';
import type { Allowance } from './allowance';
import { addLists, addToSection, elementOf, listOf, whyNotListable, type ValueList } from './elements';
import { isPlainName, riskOfDeclaration } from './risks';

export type Declaration = Extract<Subject, { kind: 'css-declaration' }>;
export type Media = Extract<Subject, { kind: 'css-media' }>;

/** By property, the components that its rule must accept, as it sees them. */
export type Needs = ReadonlyMap<string, readonly string[]>;

export function allowDeclaration(sources: PolicySources, subject: Declaration): Allowance {
  const allows = excerpt(`${subject.property}: ${subject.value}`);
  return listAll(sources, needsOfDeclaration(buildPolicy(sources), subject), allows);
}

export function allowMedia(sources: PolicySources, subject: Media): Allowance {
  return listAll(sources, needsOfMedia(subject), excerpt(`@media ${subject.query}`));
}

function listAll(sources: PolicySources, needs: Needs | Refusal, allows: string): Allowance {
  if ('refusal' in needs) return needs;
  const refusal = [...needs.values()].flat().map(whyNotListable).find(Boolean);
  if (refusal) return { refusal };
  return { allows, edits: widenProperties(sources, needs, (values) => [listOf(values)]) };
}

export function needsOfDeclaration(policy: Policy, subject: Declaration): Needs | Refusal {
  const { property, value } = subject;
  if (!isPlainName(property)) return { refusal: 'this is not a plain property name.' };
  const { components } = judgeCssValueInEngine(policy, property, value);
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
  return damage ? { refusal: `it would be kept damaged. ${damage}.` } : new Map([[property, refused]]);
}

/** An address in a custom property has to pass a second rule. */
function canBeLoaded(policy: Policy, tested: string): boolean {
  if (!tested.startsWith('url(')) return true;
  return addressLoadersIn(policy.cssProperties)
    .flatMap((loader) => ruleChain(policy, loader).rules)
    .some((rule) => judgeValue(rule, tested).outcome === 'accepted');
}

export function needsOfMedia({ needs }: Media): Needs | Refusal {
  const wanted = new Map<string, string[]>();
  for (const { property, value } of needs) {
    if (!isPlainName(property)) return { refusal: 'this is not a plain media feature.' };
    const refusal = riskOfDeclaration(property, [value]);
    if (refusal) return { refusal };
    wanted.set(property, [...(wanted.get(property) ?? []), value]);
  }
  return wanted;
}

/** `listsFor` gives the lists that a property's rule gains, no two of one kind. */
export function widenProperties(
  sources: PolicySources,
  needs: Needs,
  listsFor: (values: readonly string[], property: string, file: string) => readonly ValueList[],
): FileEdit[] {
  const policy = buildPolicy(sources);
  const { cssProperties, file } = policy;
  const edits: FileEdit[] = [];
  const added = [];
  for (const [name, values] of needs) {
    const rule = cssProperties.get(name);
    const lists = listsFor([...new Set(values)], name, rule?.place.file ?? file);
    if (rule) edits.push(...addLists(elementOf(sources, rule.place), lists));
    else
      added.push({ name: 'property', attributes: { name }, children: [...lists, ...familyOf(policy, name)] });
  }
  return [...edits, ...addToSection(sources, 'css-rules', added)];
}

/** A custom property's own rule hides its family's, whose values it must keep. */
function familyOf(policy: Policy, property: string): NewElement[] {
  const name = findPropertyRule(policy, property)?.name;
  return name ? [{ name: 'shorthand-list', children: [{ name: 'shorthand', attributes: { name } }] }] : [];
}
