// A policy that was learnt without a base, laid out for review: one rule on a line, with how often it was needed.
import { VOID_ELEMENTS } from '../html/elements';
import { BUILT_IN_CLOSING_TAGS, CLOSED_BY_WHAT_FOLLOWS } from '../policy/built-in';
import { DIRECTIVE_NAMES } from '../policy/directives';
import type { Policy, TagRule, ValueRule } from '../policy/model';
import { encodeValue } from '../policy/xml';
import { findRefuserOfClosingTags, serversToSuit } from '../servers';
import { groupBy } from '../text/lists';
import {} from '../widen/needs';
import { reads } from './blank-policy';
import type { Draft } from './draft';
import type { Uses } from './survey';

const LITERALS_ON_A_LINE = 4;

const quoted = (value: string): string => `"${encodeValue(value, '"')}"`;
const comment = (text: string): string => `<!-- ${text} -->`;
const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);
const literal = (value: string): string => `<literal value=${quoted(value)}/>`;
const byName = <Rule extends { name: string }>(rules: ReadonlyMap<string, Rule>): Rule[] =>
  [...rules.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
const counted = (line: string, count: number): string =>
  `${line} ${comment(count === 0 ? 'implied' : `${count} ${count === 1 ? 'use' : 'uses'}`)}`;

function section(name: string, lines: readonly string[], ...notes: string[]): string[] {
  if (lines.length === 0) return [`<${name}/>`, ''];
  return [...notes.map(comment), `<${name}>`, ...indented(lines), `</${name}>`, ''];
}

function valueRule(element: 'attribute' | 'property', { name, literals, regexps }: ValueRule): string {
  const list = (kind: string, items: readonly string[]): string =>
    items.length > 0 ? `<${kind}-list>${items.join('')}</${kind}-list>` : '';
  const lists =
    list('literal', Array.from(literals, literal)) +
    list(
      'regexp',
      regexps.map((each) => `<regexp name=${quoted(each.name ?? '')}/>`),
    );
  return `<${element} name=${quoted(name)}${lists ? `>${lists}</${element}>` : '/>'}`;
}

function regexpLines({ policy, kinds }: Draft): string[] {
  const rules = [...policy.commonAttributes.values(), ...policy.cssProperties.values()];
  const used = new Set(rules.flatMap(({ regexps }) => regexps.map(({ name }) => name)));
  const line = (name: string): string =>
    `<regexp name=${quoted(name)} value=${quoted(policy.regexps.get(name)?.pattern.source ?? '')}/>`;
  const named = [...kinds].filter(([name]) => used.has(name)).sort(([a], [b]) => (a < b ? -1 : 1));
  const forSelectors = [...policy.regexps.keys()].filter((name) => !kinds.has(name));
  const note =
    'AntiSamy finds these by name. Each part of a selector must match a Selector and no Exclusion.';
  return [
    ...[...groupBy(named, ([, { opens }]) => opens)].flatMap(([opens, alike]) => [
      comment(opens.replace('any of its', "any of a property's")),
      ...alike.map(([name]) => line(name)),
    ]),
    ...(forSelectors.length > 0 ? ['', comment(note), ...forSelectors.map(line)] : []),
  ];
}

function tagLines({ name, attributes }: TagRule, uses: Uses): string[] {
  const start = `<tag name=${quoted(name)} action="validate"`;
  if (attributes.size === 0) return [counted(`${start}/>`, uses.of('tag', name))];
  const own = byName(attributes).map((rule) =>
    counted(
      rule.reference ? `<attribute name=${quoted(rule.name)}/>` : valueRule('attribute', rule),
      uses.of('attribute', rule.name, name),
    ),
  );
  return [counted(`${start}>`, uses.of('tag', name)), ...indented(own), '</tag>'];
}

function tagList(names: Iterable<string>): string[] {
  const literals = [...new Set(names)].sort().map(literal);
  const lines = [];
  while (literals.length > 0) lines.push(literals.splice(0, LITERALS_ON_A_LINE).join(' '));
  return ['<literal-list>', ...indented(lines), '</literal-list>'];
}

function emptyTagSections(policy: Policy): string[] {
  const { traits, tags, allowedEmptyTags, requireClosingTags } = policy;
  if (!reads(traits, 'allowed-empty-tags')) return [];
  const harmless = [...tags.keys()].filter(
    (name) => VOID_ELEMENTS.has(name) || CLOSED_BY_WHAT_FOLLOWS.has(name),
  );
  const empty = section('allowed-empty-tags', tagList([...allowedEmptyTags.names, ...harmless]));
  if (!requireClosingTags.place || requireClosingTags.names.size === BUILT_IN_CLOSING_TAGS.size) return empty;
  const isRefused = findRefuserOfClosingTags(serversToSuit(policy)) !== undefined;
  return [
    ...empty,
    ...section(
      'require-closing-tags',
      tagList(requireClosingTags.names),
      'Otherwise Java writes an empty one as <tag/>, which a browser leaves open.',
      ...(isRefused ? [CLOSING_TAGS_WARNING] : []),
    ),
  ];
}

export const CLOSING_TAGS_WARNING =
  'AntiSamy 1.6.2 to 1.6.5 refuse require-closing-tags. If you run one of them, name it in the mode and learn again.';

const keeps = ({ tags }: Policy, tag: string): boolean => tags.get(tag)?.action === 'validate';

/** What runs no script, and still gives an author power over the page or its readers. */
const LOOKS: readonly (readonly [(policy: Policy) => boolean, string])[] = [
  [(policy) => keeps(policy, 'style'), 'style: a stylesheet can restyle the whole page around the content.'],
  [(policy) => keeps(policy, 'form'), 'form: it can ask readers for a password, and send it elsewhere.'],
  [
    ({ cssProperties }) =>
      ['fixed', 'absolute'].some((each) => cssProperties.get('position')?.literals.has(each)),
    'position: content can be laid over the rest of the page.',
  ],
  [
    ({ directives }) => directives.modernCss,
    "modernCss: only the mode documented reads it. A Java server strips today's CSS all the same.",
  ],
  [({ regexps }) => regexps.has('fileURL'), "fileURL: such an address points into one author's computer."],
];

function header(policy: Policy, samples: number): string[] {
  const looks = LOOKS.flatMap(([applies, text]) => (applies(policy) ? text : []));
  return [
    '<!--',
    `  Learnt from ${samples} ${samples === 1 ? 'sample' : 'samples'}, for the mode ${policy.mode}. Review it before you deploy it.`,
    '  Beside each rule stands how often the samples needed it.',
    ...(looks.length > 0 ? ['', '  Worth a second look:', ...looks.map((look) => `  - ${look}`)] : []),
    '-->',
  ];
}

export function writePolicy(draft: Draft, uses: Uses, samples: number): string {
  const { policy } = draft;
  const directives = DIRECTIVE_NAMES.filter((name) => policy.directivePlaces[name]).map(
    (name) => `<directive name="${name}" value="${policy.directives[name]}"/>`,
  );
  const tags = byName(policy.tags);
  const removed = tags.filter(({ action }) => action === 'remove');
  const sections = [
    ...section('directives', directives),
    ...section('common-regexps', regexpLines(draft), 'A value must match a regexp as a whole.'),
    ...section(
      'common-attributes',
      byName(policy.commonAttributes).map((rule) => valueRule('attribute', rule)),
      'The values of each attribute. The sections below say which tags may have it.',
    ),
    ...section(
      'global-tag-attributes',
      byName(policy.globalAttributes).map(({ name }) =>
        counted(`<attribute name=${quoted(name)}/>`, uses.of('attribute', name)),
      ),
    ),
    ...(policy.traits.requiresDynamicAttributes ? section('dynamic-tag-attributes', []) : []),
    ...section(
      'tag-rules',
      [
        ...tags.filter((tag) => !removed.includes(tag)).flatMap((tag) => tagLines(tag, uses)),
        '',
        comment('These go with everything in them.'),
        ...removed.map(({ name }) => `<tag name=${quoted(name)} action="remove"/>`),
      ],
      'A tag with no rule goes, and its content stays.',
    ),
    ...section(
      'css-rules',
      byName(policy.cssProperties).map((rule) =>
        counted(valueRule('property', rule), uses.of('css-declaration', rule.name)),
      ),
      'A value is tested one component at a time, and normalised: 10px as "10.0px", #FFF as "rgb(255,255,255)".',
    ),
    ...emptyTagSections(policy),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...header(policy, samples),
    '<anti-samy-rules>',
    ...indented(sections.slice(0, -1)),
    '</anti-samy-rules>',
    '',
  ].join('\n');
}
