import type { Finding } from '../../../judge/finding';
import { writeSample } from '../../../lint/danger/proof';
import { ownMeaningsOf } from '../../../meanings';
import { buildPolicy } from '../../../policy/build';
import { removeElement } from '../../../policy/edits';
import type { PolicySources } from '../../../policy/sources';
import { kindOfAttributeValue, type ValueKind } from '../../value-kinds';
import { widenAttribute, type Attribute } from '../attribute';
import { elementOf, type Addition } from '../elements';
import type { Probe, Proposal } from './proof';
import { KindRegexps } from './regexps';

/** What an element must hold so as not to be removed as empty. */
const CONTENTS: ReadonlyMap<string, string> = new Map([
  ...['table', 'thead', 'tbody', 'tfoot'].map((tag) => [tag, '<tr><td>x</td></tr>'] as const),
  ['tr', '<td>x</td>'],
  ['colgroup', '<col>'],
]);

export function probeAttribute(subject: Attribute, relatives: readonly Partial<Attribute>[]): Probe {
  const write = (relative: Partial<Attribute>): string =>
    writeSample({ ...subject, ...relative, content: CONTENTS.get(subject.tag) });
  const isFault = ({ subject: { kind }, code }: Finding): boolean =>
    code === 'java-would-throw' || (kind === 'attribute' && code !== 'attribute-added');
  return { html: write({}), relatives: relatives.map(write), isFault };
}

export function additionOf(kind: ValueKind, value: string, regexps: KindRegexps): Addition {
  const values = [value, ...kind.samples];
  const listFor: Addition['listFor'] = (file, seesCapitals) => {
    const tested = seesCapitals ? values : values.map((each) => each.toLowerCase());
    return { name: 'regexp-list', children: [regexps.referTo(kind, tested, file)] };
  };
  return { values, listFor };
}

/** Any value of the same kind, for this one attribute. */
export function proposeAttributeKind(sources: PolicySources, subject: Attribute): Proposal | undefined {
  const kind = kindOfAttributeValue(buildPolicy(sources), subject.attribute, subject.value);
  if (!kind) return undefined;
  const regexps = new KindRegexps(sources);
  const widened = widenAttribute(sources, subject, additionOf(kind, subject.value, regexps));
  if ('refusal' in widened || !regexps.opens) return undefined;
  return {
    allows: `${regexps.opens} in ${subject.attribute} on ${widened.on}${regexps.credit}`,
    edits: [...regexps.edits, ...widened.edits],
    probe: probeAttribute(
      subject,
      kind.samples.map((value) => ({ value })),
    ),
  };
}

/** Where a tag's own rule for `style` is tested before the CSS rules, and a tag without one keeps it too. */
export function proposeAnyStyle(sources: PolicySources, subject: Attribute): Proposal | undefined {
  const policy = buildPolicy(sources);
  const rule = policy.tags.get(subject.tag)?.attributes.get('style');
  if (subject.attribute !== 'style' || !rule || !ownMeaningsOf(policy)) return undefined;
  return {
    allows: `any style that css-rules accept on <${subject.tag}>`,
    edits: [removeElement(elementOf(sources, rule.reference ?? rule.place))],
    probe: probeAttribute(subject, [{ value: 'color: teal' }]),
  };
}
