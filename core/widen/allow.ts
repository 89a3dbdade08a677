// "Allow in policy" for the very thing that is lost.
import type { ContentCode } from '../judge/codes';
import type { Finding, Subject } from '../judge/finding';
import { garblingOf } from '../judge/html/garbled-values';
import { buildPolicy } from '../policy/build';
import type { Policy } from '../policy/model';
import type { PolicySources } from '../policy/sources';
import { excerpt, quote } from '../text/quote';
import { allowByModernCss } from './modern-css';
import { needsOf, type Allowance, type Need } from './needs';
import { planFix, whereAllowed } from './one-click';

const NO_RULE_KEEPS_IT = 'no rule in a policy can keep this.';

/** Losses that no one narrow rule undoes. */
const NOT_OFFERED: Readonly<Partial<Record<ContentCode, string>>> = {
  'comment-removed': 'only preserveComments keeps comments, and it keeps all of them.',
  'css-import-removed': 'an imported stylesheet can change at any time. See embedStyleSheets.',
  'regexp-timeout': 'mend the slow regexp first.',
  'browser-would-misread': 'a browser would misread it, so it goes whatever the policy says.',
  'java-would-throw': NO_RULE_KEEPS_IT,
};

function nameOf(subject: Subject): string {
  if (subject.kind === 'attribute') return subject.attribute;
  return subject.kind === 'tag' ? subject.tag : subject.kind === 'css-declaration' ? subject.property : '';
}

/** The narrowest edit to the policy that keeps what a finding loses, or the clause that says why there is none. */
export function allowInPolicy(sources: PolicySources, finding: Finding): Allowance {
  const { code, subject } = finding;
  if (garblingOf(finding)) return { refusal: 'it would keep the garbled value. Mend the reference first.' };
  if (/[A-Z]/.test(nameOf(subject)))
    return {
      refusal: "the server keeps this name's capitals, and no rule can match them. Write it in lower case.",
    };
  const refusal = NOT_OFFERED[code];
  if (refusal) return { refusal };
  const byModernCss = (): Allowance | undefined =>
    allowByModernCss(sources, subject, { exact: allowInPolicy });
  if (code === 'css-not-parsed') return byModernCss() ?? { refusal: NO_RULE_KEEPS_IT };
  const plain = allowByRules(sources, finding);
  // A property without a rule can also have a value, such as `attr(title)`, that only `modernCss` lets a rule test.
  const isDeclaration = code === 'css-property-not-allowed' || code === 'css-value-not-allowed';
  const modern = isDeclaration && 'refusal' in plain && byModernCss();
  return modern && !('refusal' in modern) ? modern : plain;
}

function allowByRules(sources: PolicySources, finding: Finding): Allowance {
  const needs = needsOf(buildPolicy(sources), finding);
  if ('refusal' in needs) return needs;
  const [first] = needs;
  if (!first) return { refusal: NO_RULE_KEEPS_IT };
  const plan = planFix(sources, needs);
  if ('refusal' in plan) return plan;
  return { allows: describe(plan.policy, first, finding.subject), edits: plan.edits() };
}

function describe(policy: Policy, need: Need, subject: Subject): string {
  const { name } = need;
  if (need.of === 'attribute')
    return `${need.isUnlisted ? name : `${name}=${quote(need.value, 40)}`} on ${whereAllowed(policy, need)}`;
  if (need.of === 'selector') return `${excerpt(need.value)} in selectors`;
  if (subject.kind === 'css-declaration') return excerpt(`${subject.property}: ${subject.value}`);
  if (subject.kind === 'css-media') return excerpt(`@media ${subject.query}`);
  if (need.of !== 'tag') return `an empty <${name}>`;
  return name === nameOf(subject) ? `<${name}>` : `elements inside <${name}>`;
}
