import type { ContentCode } from '../judge/codes';
import type { Finding, Subject } from '../judge/finding';
import { garblingOf } from '../judge/html/garbled-values';
import type { PolicySources } from '../policy/sources';
import type { Allowance } from './allow/allowance';
import { allowAttribute } from './allow/attribute';
import { allowDeclaration, allowMedia, type Declaration } from './allow/css';
import { allowByModernCss } from './allow/modern-css';
import { allowSelector } from './allow/selector';
import { allowEmptyTag, allowTag } from './allow/tag';

export type { Allowance };

const NO_RULE_KEEPS_IT = 'no rule in a policy can keep this.';

/** Losses that no one narrow rule undoes. */
const NOT_OFFERED: Readonly<Partial<Record<ContentCode, string>>> = {
  'comment-removed': 'only preserveComments keeps comments, and it keeps all of them.',
  'css-import-removed': 'an imported stylesheet can change at any time. See embedStyleSheets.',
  'regexp-timeout': 'mend the slow regexp first.',
  'browser-would-misread': 'a browser would misread it, so it goes whatever the policy says.',
};

function nameOf(subject: Subject): string {
  if (subject.kind === 'attribute') return subject.attribute;
  return subject.kind === 'tag' ? subject.tag : subject.kind === 'css-declaration' ? subject.property : '';
}

/** The narrowest edit to the policy that keeps what a finding loses, or the clause that says why there is none. */
export function allowInPolicy(sources: PolicySources, finding: Finding): Allowance {
  const { code, subject, rule } = finding;
  if (garblingOf(finding)) return { refusal: 'it would keep the garbled value. Mend the reference first.' };
  if (/[A-Z]/.test(nameOf(subject)))
    return {
      refusal: "the server keeps this name's capitals, and no rule can match them. Write it in lower case.",
    };
  switch (code) {
    case 'tag-not-allowed':
    case 'tag-filtered':
    case 'tag-removed':
    case 'tag-encoded':
    case 'tag-truncated':
    case 'attribute-not-allowed':
    case 'attribute-value-not-allowed':
      if (subject.kind === 'attribute') return allowAttribute(sources, subject);
      if (subject.kind === 'tag') return allowTag(sources, subject.tag, rule);
      break;
    case 'empty-element-removed':
      if (subject.kind === 'tag') return allowEmptyTag(sources, subject.tag);
      break;
    case 'css-property-not-allowed':
    case 'css-value-not-allowed':
      if (subject.kind === 'css-declaration') return allowDeclarationAnyhow(sources, subject);
      break;
    case 'css-selector-not-allowed':
      if (subject.kind === 'css-selector') return allowSelector(sources, subject);
      break;
    case 'css-not-parsed':
      return allowByModernCss(sources, subject, { exact: allowInPolicy }) ?? { refusal: NO_RULE_KEEPS_IT };
    case 'css-media-not-allowed':
      if (subject.kind === 'css-media' && subject.needs.length > 0) return allowMedia(sources, subject);
      break;
  }
  return { refusal: NOT_OFFERED[code] ?? NO_RULE_KEEPS_IT };
}

/** A property without a rule can also have a value, such as `attr(title)`, that only `modernCss` lets a rule test. */
function allowDeclarationAnyhow(sources: PolicySources, subject: Declaration): Allowance {
  const plain = allowDeclaration(sources, subject);
  const modern = 'refusal' in plain && allowByModernCss(sources, subject, { exact: allowInPolicy });
  return modern && !('refusal' in modern) ? modern : plain;
}
