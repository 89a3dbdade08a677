import { isPlainName, riskOfDeclaration } from '../../content/allow/risks';
import { kindOfCssComponent } from '../../content/value-kinds';
import { isOfKind } from '../../content/value-kinds/kind';
import { damageIfKept } from '../../judge/css/damage';
import type { Subject } from '../../judge/finding';
import { judgeCssValueInEngine } from '../../meanings';
import type { Policy } from '../../policy/model';
import { compileRegexp } from '../../regexp/compile';
import { quote } from '../../text/quote';
import type { Need, Remedy, Wanted } from '../need';
import { isStandardMediaFeature, isStandardMediaType } from '../standard-names';
import { AFTER_U_TAG, CSS_FUNCTIONS, CSS_NAME, cssString, EMPTY, SELECTOR_PATTERNS } from './kinds';

type SubjectOf<Kind> = Extract<Subject, { kind: Kind }>;

const TAKES_TEXT = /^(?:content|quotes|list-style(?:-type)?)$/;

function wantedFor(policy: Policy, property: string, tested: string): Wanted | undefined {
  if (tested === '') return { kind: EMPTY, tested };
  if (tested === ',' || tested === '/') return { literal: tested };
  const kind =
    kindOfCssComponent(policy, property, tested) ??
    (policy.traits.cssSpelling === 'author'
      ? CSS_FUNCTIONS.find((each) => isOfKind(each, tested))
      : undefined);
  if (kind) return { kind, tested };
  if (property === 'position')
    return /^(?:-webkit-)?(?:sticky|static|relative|absolute|fixed|inherit|initial|unset|revert)$/i.test(
      tested,
    )
      ? { literal: tested }
      : undefined;
  if (isOfKind(CSS_NAME, tested.toLowerCase())) return { kind: CSS_NAME, tested };
  return isText(policy, property, tested) ? { kind: cssString(policy.traits), tested } : undefined;
}

function isText({ traits }: Policy, property: string, tested: string): boolean {
  return TAKES_TEXT.test(property) && isOfKind(cssString(traits), tested);
}

function remedyForValues(policy: Policy, refused: readonly { property: string; value: string }[]): Remedy {
  const needs: Need[] = [];
  for (const { property, value } of refused) {
    const wanted = wantedFor(policy, property, value);
    if (!wanted) return { refusal: `${quote(value, 40)} is of no kind that cannot carry script.` };
    needs.push({ of: 'property', name: property, wanted });
  }
  return needs.length > 0 ? needs : {};
}

export function remedyForDeclaration(
  policy: Policy,
  { property, value }: SubjectOf<'css-declaration'>,
): Remedy {
  if (!isPlainName(property)) return { refusal: 'this is not a plain property name.' };
  const { components } = judgeCssValueInEngine(policy, property, value);
  const risk = riskOfDeclaration(
    property,
    components.flatMap(({ tested = '' }) => (isText(policy, property, tested) ? [] : tested.toLowerCase())),
  );
  if (risk) return { refusal: risk };
  if (components.length === 0 || components.some(({ tested }) => tested === undefined))
    return { refusal: `${policy.traits.server} cannot test this value, so no rule can accept it.` };
  const damage = damageIfKept(policy.traits, property, value);
  if (damage) return { refusal: `it would be damaged: ${damage}.` };
  return remedyForValues(
    policy,
    components.flatMap(({ acceptedBy, tested = '' }) => (acceptedBy ? [] : { property, value: tested })),
  );
}

export function remedyForMedia(policy: Policy, { needs }: SubjectOf<'css-media'>): Remedy {
  const types = needs.filter(({ property }) => property === '_mediatype');
  const features = needs.filter((need) => !types.includes(need));
  if (!types.every(({ value }) => isStandardMediaType(value))) return { refusal: 'CSS has no such medium.' };
  if (!features.every(({ property }) => isStandardMediaFeature(property.slice('_mediafeature_'.length))))
    return { refusal: 'CSS has no such media feature.' };
  const forFeatures = features.length > 0 ? remedyForValues(policy, features) : [];
  if (!Array.isArray(forFeatures)) return forFeatures;
  const forTypes = types.map(({ property: name, value }): Need => {
    return { of: 'property', name, wanted: value ? { literal: value } : { kind: EMPTY, tested: '' } };
  });
  return needs.length > 0 ? [...forTypes, ...(forFeatures as Need[])] : {};
}

export function remedyForSelector(
  { regexps }: Policy,
  { regexp = '', tested = '' }: SubjectOf<'css-selector'>,
): Remedy {
  // As a part of an element's name, a class or an id would get past its exclusion.
  const excludesNames = ['cssClassExclusion', 'cssIDExclusion'].some(
    (name) => regexps.get(name)?.pattern.source,
  );
  const followsU = regexp === 'cssElementSelector' && tested.startsWith('u+') && !excludesNames;
  const pattern = followsU ? AFTER_U_TAG : SELECTOR_PATTERNS.get(regexp);
  // What the policy excludes, it excludes on purpose.
  if (pattern === undefined) return {};
  return compileRegexp(pattern).test(tested) === 'match'
    ? [{ of: 'selector', regexp, pattern }]
    : { refusal: `${quote(tested, 40)} is not a plain selector.` };
}
