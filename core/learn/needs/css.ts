import { needsOfDeclaration } from '../../content/allow/css';
import { kindOfCssComponent } from '../../content/value-kinds';
import { isOfKind } from '../../content/value-kinds/kind';
import { browserVerdict } from '../../css/browser-grammar';
import type { Subject } from '../../judge/finding';
import type { Policy } from '../../policy/model';
import { compileRegexp } from '../../regexp/compile';
import { quote } from '../../text/quote';
import type { Need, Remedy, Wanted } from '../need';
import { isStandardMediaFeature, isStandardMediaType } from '../standard-names';
import { AFTER_U_TAG, CSS_FUNCTIONS, cssString, EMPTY, SELECTOR_PATTERNS } from './kinds';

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
  // Such as each value of `position`, or the `auto` of a margin.
  if (/^[a-z-]+$/i.test(tested) && browserVerdict(property, tested) === 'valid' && !TAKES_TEXT.test(property))
    return { literal: tested };
  const text = cssString(policy.traits);
  return TAKES_TEXT.test(property) && isOfKind(text, tested) ? { kind: text, tested } : undefined;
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

export function remedyForDeclaration(policy: Policy, subject: SubjectOf<'css-declaration'>): Remedy {
  const needs = needsOfDeclaration(policy, subject);
  if ('refusal' in needs) return needs;
  return remedyForValues(
    policy,
    [...needs].flatMap(([property, values]) => values.map((value) => ({ property, value }))),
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
  { regexps, tags }: Policy,
  { regexp = '', tested = '' }: SubjectOf<'css-selector'>,
): Remedy {
  // Keeping <style> defines the regexps that a server looks for.
  if (regexp && !regexps.has(regexp))
    return tags.get('style')?.action === 'validate' ? [{ of: 'tag', tag: 'style' }] : {};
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
