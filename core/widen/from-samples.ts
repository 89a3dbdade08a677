// What may be learnt from a sample: standard names and kinds of value, and never any of its own text.
import { browserVerdict } from '../css/browser-grammar';
import { URL_ATTRIBUTES } from '../html/script-risk';
import type { Finding } from '../judge/finding';
import type { Policy } from '../policy/model';
import { ancestorsOf } from '../probe/samples';
import { compileRegexp } from '../regexp/compile';
import { quote } from '../text/quote';
import { kindOfAttributeValue, kindOfCssComponent } from './kinds';
import { isOfKind } from './kinds/kind';
import { AFTER_U_TAG, CSS_FUNCTIONS, cssString, EMPTY, SELECTOR_PATTERNS } from './kinds/for-samples';
import {
  needsOf,
  riskOf,
  type AttributeNeed,
  type Need,
  type PropertyNeed,
  type Refusal,
  type SelectorNeed,
} from './needs';
import { whyNotOffered } from './one-click';
import { whyNotRequireClosingTag } from './planner/tags';
import {
  isCustomTag,
  isStandardAttribute,
  isStandardMediaFeature,
  isStandardMediaType,
  isStandardScheme,
  isStandardTag,
} from './standard-names';

/** What would keep a loss, or why it is left. With no need and no refusal, the finding's own message says why. */
export type Remedy = Need[] | Refusal;

export const NO_SUCH_TAG = 'HTML has no such tag.';
export const NO_SUCH_ATTRIBUTE = 'HTML has no such attribute.';

const TAKES_TEXT = /^(?:content|quotes|list-style(?:-type)?)$/;

/** `isClosed`: the author wrote an end tag for it, and so meant it as markup. */
export function needsToLearn(policy: Policy, finding: Finding, isClosed = false): Remedy {
  const needs = needsOf(policy, finding);
  if ('refusal' in needs) return needs;
  const remedies = needs.map((need) => generalise(policy, need, isClosed));
  return remedies.find((each) => 'refusal' in each) ?? (remedies as Need[][]).flat();
}

function generalise(policy: Policy, need: Need, isClosed = false): Remedy {
  const risk = riskOf(policy, need);
  if (risk) return { refusal: risk };
  const { name } = need;
  switch (need.of) {
    case 'tag':
      return learnTag(policy, name, isClosed);
    case 'empty-tag': {
      if (name === 'style') return [];
      if (policy.tags.get(name)?.action !== 'validate') return generalise(policy, { of: 'tag', name });
      const refusal = whyNotOffered(policy, need);
      return refusal ? { refusal } : [need];
    }
    case 'closing-tag':
      return whyNotRequireClosingTag(policy, name) ? [] : [need];
    case 'attribute':
      return learnAttribute(policy, need);
    case 'property':
      return learnProperty(policy, need);
    case 'selector':
      return learnSelector(policy, need);
  }
}

function learnTag(policy: Policy, tag: string, isClosed: boolean): Remedy {
  if (!isStandardTag(tag) && !policy.tags.has(tag) && !(isClosed && isCustomTag(tag)))
    return { refusal: NO_SUCH_TAG };
  const encoded = policy.tagsToEncode.get(tag);
  if (encoded && encoded.file !== policy.file) return { refusal: 'an included file has it encoded.' };
  // A parser puts a table's parts in by itself, and a server counts each one that has no rule as an error.
  const [outermost, ...between] = ancestorsOf(tag);
  const implied = outermost === 'table' ? between.filter((each) => !policy.tags.has(each)) : [];
  return [tag, ...implied].map((name) => ({ of: 'tag', name }));
}

function learnAttribute(policy: Policy, need: AttributeNeed): Remedy {
  const { tag, name, value } = need;
  if (!isStandardAttribute(name)) return { refusal: NO_SUCH_ATTRIBUTE };
  if (policy.tags.get(tag)?.action !== 'validate') return generalise(policy, { of: 'tag', name: tag });
  if (name === 'style') return [{ ...need, isUnlisted: true }];
  const scheme = URL_ATTRIBUTES.has(name) ? /^([a-z][a-z\d+.-]*):/i.exec(value)?.[1] : undefined;
  if (scheme !== undefined && !isStandardScheme(scheme.toLowerCase()))
    return { refusal: `${quote(`${scheme}:`)} is not a well-known scheme.` };
  const kind = kindOfAttributeValue(policy, name, value);
  if (!kind) return { refusal: 'its value is of no kind that cannot carry script.' };
  return [{ ...need, kind: value === '' && kind.name === 'inertText' ? EMPTY : kind }];
}

/** Only a word or sign that CSS defines is listed. */
function learnProperty(policy: Policy, need: PropertyNeed): Remedy {
  const { name, value } = need;
  const [, feature] = name.split('_mediafeature_');
  if (name === '_mediatype' && !isStandardMediaType(value)) return { refusal: 'CSS has no such medium.' };
  if (feature !== undefined && !isStandardMediaFeature(feature))
    return { refusal: 'CSS has no such media feature.' };
  if (value === '') return [{ ...need, kind: EMPTY }];
  if (name === '_mediatype' || value === ',' || value === '/') return [need];
  const takesText = TAKES_TEXT.test(name);
  const others = [
    ...(policy.traits.cssSpelling === 'author' ? CSS_FUNCTIONS : []),
    ...(takesText ? [cssString(policy.traits)] : []),
  ];
  const kind = kindOfCssComponent(policy, name, value) ?? others.find((each) => isOfKind(each, value));
  if (kind) return [{ ...need, kind }];
  // Such as each value of `position`, or the `auto` of a margin.
  const isKeyword = !takesText && /^[a-z-]+$/i.test(value) && browserVerdict(name, value) === 'valid';
  return isKeyword ? [need] : { refusal: `${quote(value, 40)} is of no kind that cannot carry script.` };
}

function learnSelector({ regexps, tags }: Policy, need: SelectorNeed): Remedy {
  const { name, value } = need;
  // Keeping <style> defines the regexps that a server looks for.
  if (name && !regexps.has(name))
    return tags.get('style')?.action === 'validate' ? [{ of: 'tag', name: 'style' }] : [];
  // As a part of an element's name, a class or an id would get past its exclusion.
  const excludesNames = ['cssClassExclusion', 'cssIDExclusion'].some(
    (each) => regexps.get(each)?.pattern.source,
  );
  const followsU = name === 'cssElementSelector' && value.startsWith('u+') && !excludesNames;
  const pattern = followsU ? AFTER_U_TAG : SELECTOR_PATTERNS.get(name);
  // What the policy excludes, it excludes on purpose.
  if (pattern === undefined) return [];
  return compileRegexp(pattern).test(value) === 'match'
    ? [{ ...need, pattern }]
    : { refusal: `${quote(value, 40)} is not a plain selector.` };
}
