import { riskOfAttribute, riskOfTag } from '../../content/allow/risks';
import { allowEmptyTag, requireClosingTag } from '../../content/allow/tag';
import { kindOfAttributeValue } from '../../content/value-kinds';
import { URL_ATTRIBUTES } from '../../html/script-risk';
import type { Subject } from '../../judge/finding';
import { buildPolicy } from '../../policy/build';
import type { Policy } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { quote } from '../../text/quote';
import type { Need, Remedy } from '../need';
import { isCustomTag, isStandardAttribute, isStandardScheme, isStandardTag } from '../standard-names';
import { EMPTY } from './kinds';

export const NO_SUCH_TAG = 'HTML has no such tag.';
export const NO_SUCH_ATTRIBUTE = 'HTML has no such attribute.';

/** A parser puts these in by itself, and a server counts each one that has no rule as an error. */
const IMPLIED_BY: ReadonlyMap<string, readonly string[]> = new Map([
  ['tr', ['tbody']],
  ['td', ['tbody', 'tr']],
  ['th', ['tbody', 'tr']],
  ['col', ['colgroup']],
]);

export function remedyForTag(policy: Policy, tag: string, isClosed = false): Remedy {
  const refusal = riskOfTag(policy, tag);
  if (refusal) return { refusal };
  if (!isStandardTag(tag) && !policy.tags.has(tag) && !(isClosed && isCustomTag(tag)))
    return { refusal: NO_SUCH_TAG };
  const encoded = policy.tagsToEncode.get(tag);
  if (encoded && encoded.file !== policy.file) return { refusal: 'an included file has it encoded.' };
  const implied = IMPLIED_BY.get(tag)?.filter((each) => !policy.tags.has(each)) ?? [];
  return [tag, ...implied].map((each): Need => ({ of: 'tag', tag: each }));
}

export function remedyForEmptyTag(sources: PolicySources, tag: string): Remedy {
  if (tag === 'style') return {};
  const policy = buildPolicy(sources);
  if (policy.tags.get(tag)?.action !== 'validate') return remedyForTag(policy, tag);
  const allowance = allowEmptyTag(sources, tag);
  return 'refusal' in allowance ? allowance : [{ of: 'empty-tag', tag }];
}

export function remedyForSelfClosing(sources: PolicySources, tag: string): Remedy {
  return requireClosingTag(sources, tag).length > 0 ? [{ of: 'closing-tag', tag }] : {};
}

export function remedyForAttribute(
  policy: Policy,
  { tag, attribute: name, value }: Extract<Subject, { kind: 'attribute' }>,
): Remedy {
  const refusal = riskOfAttribute(policy, tag, name, value);
  if (refusal) return { refusal };
  if (!isStandardAttribute(name)) return { refusal: NO_SUCH_ATTRIBUTE };
  if (policy.tags.get(tag)?.action !== 'validate') return remedyForTag(policy, tag);
  if (name === 'style') return [{ of: 'attribute', tag, name, value, wanted: undefined }];

  const scheme = URL_ATTRIBUTES.has(name) ? /^([a-z][a-z\d+.-]*):/i.exec(value)?.[1] : undefined;
  if (scheme !== undefined && !isStandardScheme(scheme.toLowerCase()))
    return { refusal: `${quote(`${scheme}:`)} is not a well-known scheme.` };
  const found = kindOfAttributeValue(policy, name, value);
  if (!found) return { refusal: 'its value is of no kind that cannot carry script.' };
  const kind = value === '' && found.name === 'inertText' ? EMPTY : found;
  return [{ of: 'attribute', tag, name, value, wanted: { kind, tested: value } }];
}
