// A policy as it takes effect, once includes, duplicates and defaults are resolved. All text is plain.
import { rulesOf } from '../engines';
import type { Mode } from '../mode';
import { DIRECTIVE_NAMES, fixedValue } from '../policy/directives';
import type { AttributeRule, Policy, TagList, TagRule } from '../policy/model';
import { PLAIN_TAG } from '../rules/model';
import { quote } from '../text/quote';
import type { Place } from '../text/span';
import { describeValues, REFUSAL_OUTCOMES } from './rule-of';

export interface EffectivePolicy {
  readonly file: string;
  readonly mode: Mode;
  readonly sections: readonly EffectiveSection[];
}

export interface EffectiveSection {
  readonly title: string;
  readonly note?: string;
  readonly lines: readonly EffectiveLine[];
}

export interface EffectiveLine {
  readonly name: string;
  readonly detail: string;
  /** The rule that decides. A default has none. */
  readonly place?: Place;
  readonly children?: readonly EffectiveLine[];
}

const show = (text: string): string => quote(text, 200);

function byName<Rule extends { readonly name: string }>(rules: Iterable<Rule>): Rule[] {
  return [...rules].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Names each rule that the engine asks about the attribute `name`. */
function attributeLine(policy: Policy, tag: TagRule, rule: AttributeRule, name = rule.name): EffectiveLine {
  const rules = rulesOf(policy);
  const { tests = [], cssPasses = 0 } = rules.planAttribute(policy, tag, name) ?? {};
  const conditions = tests.map(({ rule: asked, scope, seesCapitals }) => {
    const origin = asked === rule ? '' : `by the ${scope} rule, `;
    return origin + describeValues(asked, show) + (seesCapitals ? ', in the letter case written' : '');
  });
  if (rule.name === 'style')
    conditions.push(cssPasses > 0 ? 'the CSS that the property rules allow' : 'its CSS is not scanned');
  const onInvalid = tests.length > 0 ? rules.onInvalid[rule.onInvalid] : 'removeAttribute';
  const otherwise = onInvalid === 'removeAttribute' ? '' : `; otherwise ${REFUSAL_OUTCOMES[onInvalid]}`;
  const detail = (conditions.join('; and ') || 'any value') + otherwise;
  return { name: rule.name, detail, place: rule.reference ?? rule.place };
}

function tagSections(policy: Policy): EffectiveSection[] {
  const { tags, tagsToEncode, directives, directivePlaces } = policy;
  const lost = rulesOf(policy).outcomes;
  const line = (tag: TagRule): EffectiveLine => {
    const { name, action, attributes, place } = tag;
    return action === 'validate'
      ? {
          name,
          detail: '',
          place,
          children: byName(attributes.values()).map((rule) => attributeLine(policy, tag, rule)),
        }
      : { name, detail: lost[action], place };
  };
  const ruled = byName(tags.values()).filter(({ name }) => !tagsToEncode.has(name));
  const encoded = [...tagsToEncode].map(([name, place]) => ({ name, detail: lost.encode, place }));
  const unknown = {
    name: 'any other tag',
    detail: directives.onUnknownTag === 'encode' ? lost.encode : lost.filter,
    place: directivePlaces.onUnknownTag,
  };
  return [
    { title: 'Tags that stay', lines: ruled.filter(({ action }) => action === 'validate').map(line) },
    {
      title: 'Other tags',
      lines: [
        ...byName([...ruled.filter(({ action }) => action !== 'validate').map(line), ...encoded]),
        unknown,
      ],
    },
  ];
}

function globalLines(policy: Policy): EffectiveLine[] {
  const { globalAttributes, dynamicAttributes, directives, traits } = policy;
  const dynamic = directives.allowDynamicAttributes ? [...dynamicAttributes.values()] : [];
  const lines = byName([
    ...[...globalAttributes.values()].map((rule) => attributeLine(policy, PLAIN_TAG, rule)),
    ...dynamic.map((rule) => attributeLine(policy, PLAIN_TAG, rule, rulesOf(policy).prefixOf(rule.name))),
  ]);
  if (traits.styleAttributeNeedsRule || globalAttributes.has('style')) return lines;
  return [
    ...lines,
    {
      name: 'style',
      detail: `the CSS that the property rules allow, as ${traits.mode} needs no rule for it`,
    },
  ];
}

function directiveLines({ directives, directivePlaces, traits }: Policy): EffectiveLine[] {
  return DIRECTIVE_NAMES.map((name) => {
    const place = directivePlaces[name];
    if (typeof fixedValue(name, traits) === 'number') return { name, detail: `ignored in ${traits.mode}` };
    const origin = fixedValue(name, traits) === undefined ? ' (default)' : ` (always so in ${traits.mode})`;
    return { name, detail: String(directives[name]) + (place ? '' : origin), place };
  });
}

function tagListLine(name: string, { names, place }: TagList): EffectiveLine {
  return { name, detail: ([...names].sort().join(', ') || 'none') + (place ? '' : ' (built in)'), place };
}

function emptyTagLines({ allowedEmptyTags, requireClosingTags, traits }: Policy): EffectiveLine[] {
  if (!traits.predictsServer) return [];
  return [
    tagListLine('allowed-empty-tags', allowedEmptyTags),
    ...(traits.selfClosesEmptyTags ? [tagListLine('require-closing-tags', requireClosingTags)] : []),
  ];
}

/** Sections with nothing in them are left out. */
export function describePolicy(policy: Policy): EffectivePolicy {
  const properties = byName(policy.cssProperties.values());
  const regexps = [...policy.regexps].map(([name, { pattern, place }]) => ({
    name,
    detail: pattern.source,
    place,
  }));
  const sections: EffectiveSection[] = [
    ...tagSections(policy),
    { title: 'Attributes on every tag that stays', lines: globalLines(policy) },
    {
      title: 'CSS properties',
      note: 'Every component of a value has to pass, in the spelling that Java gives it: 10px as 10.0px.',
      lines: properties.map((rule) => ({
        name: rule.name,
        detail: describeValues(rule, show),
        place: rule.place,
      })),
    },
    {
      title: 'Common regexps',
      note: `A value is lower-cased${rulesOf(policy).lowerCasesValues ? '' : ', except in CSS and where noted above'}, then has to match as a whole.${policy.traits.dotMatchesLineBreaks ? '' : ' "." does not match a line break.'}`,
      lines: byName(regexps),
    },
    { title: 'Empty elements', lines: emptyTagLines(policy) },
    { title: 'Directives', lines: directiveLines(policy) },
  ];
  return { file: policy.file, mode: policy.mode, sections: sections.filter(({ lines }) => lines.length > 0) };
}
