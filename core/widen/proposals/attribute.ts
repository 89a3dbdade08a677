import type { Finding } from '../../judge/finding';
import { buildPolicy } from '../../policy/build';
import { removeElement } from '../../policy/edits';
import type { PolicySources } from '../../policy/sources';
import { contentOf, writeSample } from '../../probe/samples';
import { planFix, whereAllowed } from '../one-click';
import { kindOfAttributeValue } from '../kinds';
import type { AttributeNeed } from '../needs';
import { Plan } from '../planner/plan';
import type { Probe, Proposal } from './proof';

export function probeAttribute(
  { tag, name, value }: AttributeNeed,
  values: readonly string[],
  otherName = name,
): Probe {
  const write = (attribute: string, value: string): string =>
    writeSample({ tag, attribute, value, content: contentOf(tag) });
  const isFault = ({ subject: { kind }, code }: Finding): boolean =>
    code === 'java-would-throw' || (kind === 'attribute' && code !== 'attribute-added');
  return { html: write(name, value), relatives: values.map((each) => write(otherName, each)), isFault };
}

/** Any value of the same kind, for this one attribute. */
export function proposeAttributeKind(sources: PolicySources, exact: AttributeNeed): Proposal | undefined {
  const kind = kindOfAttributeValue(buildPolicy(sources), exact.name, exact.value);
  if (!kind) return undefined;
  const need = { ...exact, kind };
  const plan = planFix(sources, [need]);
  if ('refusal' in plan || !plan.values.opens) return undefined;
  return {
    allows: `${plan.values.opens} in ${need.name} on ${whereAllowed(plan.policy, need)}${plan.values.credit}`,
    edits: plan.edits(),
    probe: probeAttribute(need, kind.samples),
  };
}

/** Where a tag's own rule for `style` is tested before the CSS rules, and a tag without one keeps it too. */
export function proposeAnyStyle(sources: PolicySources, need: AttributeNeed): Proposal | undefined {
  const plan = new Plan(sources);
  const rule = plan.policy.tags.get(need.tag)?.attributes.get('style');
  if (need.name !== 'style' || need.isUnlisted || !rule) return undefined;
  return {
    allows: `any style that css-rules accept on <${need.tag}>`,
    edits: [removeElement(plan.elementAt(rule.reference ?? rule.place))],
    probe: probeAttribute(need, ['color: teal']),
  };
}
