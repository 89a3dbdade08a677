import { findAttributeRule } from '../../../judge/attribute-rule';
import type { Finding } from '../../../judge/finding';
import { validatedTags } from '../../../lint/danger/allowed-attributes';
import { writeSample } from '../../../lint/danger/proof';
import { judgeCssValueInEngine } from '../../../meanings';
import { buildPolicy } from '../../../policy/build';
import type { FileEdit } from '../../../policy/edits';
import type { Policy } from '../../../policy/model';
import type { PolicySources } from '../../../policy/sources';
import { excerpt, listInWords, quote } from '../../../text/quote';
import { kindOfCssComponent, type ValueKind } from '../../value-kinds';
import { isOfKind } from '../../value-kinds/kind';
import { needsOfDeclaration, needsOfMedia, widenProperties } from '../css';
import type { Declaration, Media, Needs } from '../css';
import { listOf, whyNotListable, type ValueList } from '../elements';
import { showsFault, type Proposal } from './proof';
import { KindRegexps } from './regexps';

const FEATURE = '_mediafeature_';
const MOST_CARRIERS = 3;

export function proposeDeclarationKinds(sources: PolicySources, subject: Declaration): Proposal | undefined {
  const policy = buildPolicy(sources);
  const { property, value } = subject;
  const needs = needsOfDeclaration(policy, subject);
  if ('refusal' in needs) return undefined;
  const widened = widenByKinds(sources, needs, (tested) => kindOfCssComponent(policy, property, tested));
  const isFault = (finding: Finding): boolean => finding.subject.kind === 'css-declaration';
  const carry = carriersOf(policy).find((each) => showsFault(policy, each(`${property}: ${value}`), isFault));
  if (!widened || !carry) return undefined;
  const { opens, credit, listed, edits, samples } = widened;
  const named = listed.filter((each) => each !== ',' && each !== '/').map((each) => quote(each, 20));
  return {
    allows: `${opens} in ${excerpt(property)}${named.length > 0 ? `, and ${listInWords(named)}` : ''}${credit}`,
    edits,
    probe: {
      html: carry(`${property}: ${value}`),
      relatives: samples.map((sample) => carry(`${property}: ${sample.value}`)),
      isFault,
    },
  };
}

/** Ways to put a declaration into a document, of which the policy may look into only some. */
function carriersOf(policy: Policy): ((css: string) => string)[] {
  const styled = validatedTags(policy).filter(
    (tag) => !policy.traits.styleAttributeNeedsRule || findAttributeRule(policy, tag, 'style'),
  );
  return [
    ...styled.slice(0, MOST_CARRIERS).map(
      ({ name: tag }) =>
        (value: string) =>
          writeSample({ tag, attribute: 'style', value }),
    ),
    ...['p', '.a', '#a', '*'].map((selector) => (css: string) => `<style>${selector}{${css}}</style>`),
  ];
}

export function proposeMediaKinds(sources: PolicySources, subject: Media): Proposal | undefined {
  const policy = buildPolicy(sources);
  const needs = needsOfMedia(subject);
  if ('refusal' in needs) return undefined;
  const widened = widenByKinds(sources, needs, (tested, property) =>
    property.startsWith(FEATURE) && /^\d/.test(tested)
      ? kindOfCssComponent(policy, property, tested)
      : undefined,
  );
  if (!widened) return undefined;
  const { opens, credit, edits, samples } = widened;
  const { query } = subject;
  const inStyle = (text: string): string => `<style>@media ${text}{p{color:red}}</style>`;
  const features = new Set(samples.map(({ property }) => property.slice(FEATURE.length)));
  const relatives = samples.map(({ property, value }) =>
    inStyle(`${query} and (${property.slice(FEATURE.length)}: ${value})`),
  );
  return {
    allows: `${excerpt(`@media ${query}`, 45)}, with ${opens} in ${excerpt(listInWords([...features]))}${credit}`,
    edits,
    probe: { html: inStyle(query), relatives, isFault: ({ subject: { kind } }) => kind === 'css-media' },
  };
}

interface WidenedByKinds {
  readonly edits: FileEdit[];
  readonly opens: string;
  readonly credit: string;
  /** The components that have no kind. */
  readonly listed: string[];
  readonly samples: { readonly property: string; readonly value: string }[];
}

/** Nothing unless some component has a kind. */
function widenByKinds(
  sources: PolicySources,
  needs: Needs,
  kindOf: (tested: string, property: string) => ValueKind | undefined,
): WidenedByKinds | undefined {
  const policy = buildPolicy(sources);
  const regexps = new KindRegexps(sources);
  const listed: string[] = [];
  const samples: WidenedByKinds['samples'] = [];
  const edits = widenProperties(sources, needs, (values, property, file) => {
    const testedSamples = (kind: ValueKind): string[] =>
      kind.samples.flatMap((sample) =>
        judgeCssValueInEngine(policy, property, sample).components.flatMap(({ tested }) => tested ?? []),
      );
    const kinds = widest(values.flatMap((value) => kindOf(value, property) ?? []));
    const covered = (kind: ValueKind): string[] => values.filter((value) => isOfKind(kind, value));
    const rest = values.filter((value) => !kinds.some((kind) => isOfKind(kind, value)));
    listed.push(...rest);
    samples.push(...kinds.flatMap((kind) => kind.samples.map((value) => ({ property, value }))));
    const references = kinds.map((kind) =>
      regexps.referTo(kind, [...covered(kind), ...testedSamples(kind)], file),
    );
    return joinLists(listOf(rest), { name: 'regexp-list', children: references });
  });
  if (samples.length === 0 || listed.some(whyNotListable)) return undefined;
  const { opens, credit } = regexps;
  return { edits: [...regexps.edits, ...edits], opens, credit, listed, samples };
}

/** Each kind once, and "any length" not beside "any length (negative too)". */
function widest(all: readonly ValueKind[]): ValueKind[] {
  const kinds = [...new Map(all.map((kind) => [kind.name, kind])).values()];
  return kinds.filter(({ opens }) => !kinds.some((other) => other.opens.startsWith(`${opens} (`)));
}

function joinLists(first: ValueList, second: ValueList): ValueList[] {
  const lists =
    first.name === second.name
      ? [{ name: first.name, children: [...first.children, ...second.children] }]
      : [first, second];
  return lists.filter(({ children }) => children.length > 0);
}
