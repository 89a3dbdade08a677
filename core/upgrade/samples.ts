// Small documents that exercise a policy's rules one at a time.
import { derived } from '../text/memo';
import type { AttributeRule, Policy, ValueRule } from '../policy/model';
import { ancestorsOf, contentOf, writeSample } from '../probe/samples';
import { findAccepted } from '../regexp/examples';
import type { Place } from '../text/span';

export interface RuleSample {
  /** Rules of one kind tend to change together, as in `The action remove`. */
  readonly kind: string;
  readonly name: string;
  readonly html: string;
  readonly place: Place | undefined;
}

const SELECTORS = ['b', '.note', '#note', 'a:hover', 'a[href]'];
const REFUSED_VALUE = '{|}';

function elementOf(tag: string, attribute?: string, value?: string): string {
  return writeSample(
    { tag, attribute, value, content: tag === 'style' ? '' : contentOf(tag) },
    ancestorsOf(tag),
  );
}

const acceptedValue = derived(({ literals, regexps: [first] }: ValueRule): string | undefined => {
  return (
    [...literals][0] ?? (first && findAccepted(first.pattern, { confirm: (value) => /^[!-~]+$/.test(value) }))
  );
});

function attributeSamples(kind: string, tag: string, rule: AttributeRule, name = rule.name): RuleSample[] {
  if (name === 'style') return [];
  const place = rule.reference ?? rule.place;
  const sample = (ofKind: string, value: string): RuleSample => ({
    kind: ofKind,
    name: `${name} on <${tag}>`,
    html: elementOf(tag, name, value),
    place,
  });
  const accepted = sample(kind, acceptedValue(rule) ?? 'x');
  return rule.onInvalid === 'removeAttribute'
    ? [accepted]
    : [accepted, sample(`onInvalid="${rule.onInvalid}"`, REFUSED_VALUE)];
}

/** Global attributes and CSS need some tag that is kept. */
function samplesOnHost(
  { globalAttributes, dynamicAttributes, cssProperties }: Policy,
  host: string,
): RuleSample[] {
  return [
    ...[...globalAttributes.values()].flatMap((rule) => attributeSamples('A global attribute', host, rule)),
    ...[...dynamicAttributes].flatMap(([prefix, rule]) =>
      attributeSamples('A dynamic attribute', host, rule, `${prefix.replace(/-?\*?$/, '')}-x`),
    ),
    ...[...cssProperties.values()].flatMap(({ name, literals: [literal], place }) =>
      literal === undefined || name.startsWith('_media')
        ? []
        : { kind: 'A CSS property', name, html: elementOf(host, 'style', `${name}:${literal}`), place },
    ),
  ];
}

export const samplesOf = derived((policy: Policy): RuleSample[] => {
  const rules = [...policy.tags.values()];
  const kept = new Map(rules.filter(({ action }) => action === 'validate').map((rule) => [rule.name, rule]));
  const host = ['p', 'div', ...kept.keys()].find((name) => kept.has(name));
  const style = kept.get('style');
  return [
    ...rules.map(({ name, action, place }) => ({
      kind: `The action ${action}`,
      name: `<${name}>`,
      html: elementOf(name),
      place,
    })),
    ...[...kept.values()].flatMap(({ name, attributes }) =>
      [...attributes.values()].flatMap((rule) => attributeSamples("A tag's attribute", name, rule)),
    ),
    ...(host === undefined ? [] : samplesOnHost(policy, host)),
    ...(style ? SELECTORS : []).map((name) => ({
      kind: 'A selector',
      name,
      html: writeSample({ tag: 'style', content: `${name}{color:red}` }),
      place: style?.place,
    })),
  ];
});
