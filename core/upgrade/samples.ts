// Small documents that exercise a policy's rules one at a time.
import { VOID_ELEMENTS } from '../html/elements';
import { derived } from '../text/derived';
import type { AttributeRule, Policy, ValueRule } from '../policy/model';
import { findAccepted } from '../regexp/examples';
import type { Place } from '../text/span';

export interface Sample {
  /** Rules of one kind tend to change together, as in `The action remove`. */
  readonly kind: string;
  readonly name: string;
  readonly html: string;
  readonly place: Place | undefined;
}

const SELECTORS = ['b', '.note', '#note', 'a:hover', 'a[href]'];
const REFUSED_VALUE = '{|}';
/** What a tag needs around it to be read as that tag. */
const PARENTS: Readonly<Record<string, readonly string[]>> = {
  caption: ['table'],
  col: ['table', 'colgroup'],
  colgroup: ['table'],
  dd: ['dl'],
  dt: ['dl'],
  li: ['ul'],
  optgroup: ['select'],
  option: ['select'],
  tbody: ['table'],
  td: ['table', 'tbody', 'tr'],
  tfoot: ['table'],
  th: ['table', 'tbody', 'tr'],
  thead: ['table'],
  tr: ['table', 'tbody'],
};

const CONTENTS: Readonly<Record<string, string>> = {
  colgroup: '<col>',
  dl: '<dd>x</dd>',
  ol: '<li>x</li>',
  optgroup: '<option>x</option>',
  select: '<option>x</option>',
  style: '',
  table: '<tbody><tr><td>x</td></tr></tbody>',
  tbody: '<tr><td>x</td></tr>',
  tfoot: '<tr><td>x</td></tr>',
  thead: '<tr><td>x</td></tr>',
  tr: '<td>x</td>',
  ul: '<li>x</li>',
};

function elementOf(tag: string, attribute?: string, value = ''): string {
  const escaped = value.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const start = attribute === undefined ? `<${tag}>` : `<${tag} ${attribute}="${escaped}">`;
  const content = Object.hasOwn(CONTENTS, tag) ? CONTENTS[tag] : 'x';
  const parents = (Object.hasOwn(PARENTS, tag) && PARENTS[tag]) || [];
  return parents.reduceRight(
    (inner, parent) => `<${parent}>${inner}</${parent}>`,
    VOID_ELEMENTS.has(tag) ? start : `${start}${content}</${tag}>`,
  );
}

const acceptedValue = derived(({ literals, regexps: [first] }: ValueRule): string | undefined => {
  return (
    [...literals][0] ?? (first && findAccepted(first.pattern, { confirm: (value) => /^[!-~]+$/.test(value) }))
  );
});

function attributeSamples(kind: string, tag: string, rule: AttributeRule, name = rule.name): Sample[] {
  if (name === 'style') return [];
  const place = rule.reference ?? rule.place;
  const sample = (ofKind: string, value: string): Sample => ({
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
): Sample[] {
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

export const samplesOf = derived((policy: Policy): Sample[] => {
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
      html: `<style>${name}{color:red}</style>`,
      place: style?.place,
    })),
  ];
});
