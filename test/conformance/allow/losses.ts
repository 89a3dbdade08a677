// The corpus's visible losses that a policy could keep, and that cannot run script.
import { withVisibility } from '../../../core/content/visibility';
import { isScriptAttribute, isScriptUrl, SCRIPT_CAPABLE_TAGS } from '../../../core/html/script-risk';
import { isLoss, type Finding, type Subject } from '../../../core/judge/finding';
import type { Mode } from '../../../core/mode';
import { openPolicy } from '../../../core/open-policy';
import { EXCLUSION_REGEXPS, SELECTOR_REGEXPS } from '../../../core/policy/built-in';
import { compilePolicy } from '../../../core/policy/compile';
import type { Policy } from '../../../core/policy/model';
import { scanAnySize } from '../../../core/scan';
import { attributeRule, policyOf, tagRules } from '../../support/policies';

export function open(xml: string, mode: Mode) {
  const sources = openPolicy(xml, { file: 'policy.xml', mode, readInclude: () => ({ failure: 'none' }) });
  return { xml, sources, policy: compilePolicy(sources) };
}

export type Opened = ReturnType<typeof open>;

export interface Loss {
  readonly html: string;
  readonly finding: Finding;
  readonly opened: Opened;
}

const ANYTHING = '(?s).*';
const DAMAGE = ['css-damaged', 'sling-breaks-value'];

/** Accepts every value of every well-formed name that the policy has or misses. */
function wideOpen(policy: Policy, subjects: readonly Subject[]): Policy {
  const tags = new Set(policy.tags.keys());
  const attributes = new Set(['style']);
  const properties = new Set(policy.cssProperties.keys());
  for (const subject of subjects) {
    if ('tag' in subject) tags.add(subject.tag);
    if (subject.kind === 'attribute') attributes.add(subject.attribute);
    if (subject.kind === 'css-declaration') properties.add(subject.property);
    if (subject.kind === 'css-media') for (const { property } of subject.needs) properties.add(property);
  }
  const writable = (names: Set<string>) => [...names].filter((name) => /^[a-z_-][\w:.-]*$/i.test(name));
  const each = (names: string[], write: (name: string) => string) => names.map(write).join('');
  const values = `<regexp-list><regexp value="${ANYTHING}"/></regexp-list>`;
  return policyOf(
    {
      directives: { preserveComments: true, modernCss: true },
      regexps:
        each(SELECTOR_REGEXPS, (name) => `<regexp name="${name}" value="${ANYTHING}"/>`) +
        each(
          [...EXCLUSION_REGEXPS, 'cssPsuedoElementExclusion'],
          (name) => `<regexp name="${name}" value=""/>`,
        ),
      common: each(writable(attributes), (name) => attributeRule(name, ANYTHING)),
      global: each(writable(attributes), (name) => `<attribute name="${name}"/>`),
      tags: tagRules(writable(tags).join(' ')),
      css: each(writable(properties), (name) => `<property name="${name}">${values}</property>`),
      allowedEmpty: writable(tags).join(' '),
    },
    policy.mode,
  );
}

function canRunScript(subject: Subject): boolean {
  if ('tag' in subject && SCRIPT_CAPABLE_TAGS.has(subject.tag)) return true;
  return subject.kind === 'attribute' && (isScriptAttribute(subject.attribute) || isScriptUrl(subject.value));
}

const declarationOf = (subject: Subject) =>
  subject.kind === 'css-declaration' ? `${subject.property}:${subject.value}:${subject.damage}` : undefined;

export function keepableLosses(documents: readonly string[], opened: Opened): Loss[] {
  const scans = documents.map((html) => ({ html, ...scanAnySize(html, opened.policy) }));
  const subjects = scans.flatMap(({ findings }) => findings.map(({ subject }) => subject));
  const widest = wideOpen(opened.policy, subjects);
  return scans.flatMap(({ html, findings }) => {
    const inevitable = scanAnySize(html, widest).findings.filter(
      (each) => isLoss(each) || DAMAGE.includes(each.code),
    );
    // The mark on a declaration may be on any of its parts.
    const spoilt = new Set(inevitable.map(({ subject }) => declarationOf(subject)).filter(Boolean));
    const goesAnyway = ({ start, subject }: Finding) =>
      spoilt.has(declarationOf(subject)) ||
      inevitable.some((each) => each.start <= start && start < each.end);
    return withVisibility(html, findings)
      .filter((each) => each.visible && each.closes === undefined)
      .filter((each) => !canRunScript(each.subject) && !goesAnyway(each))
      .map((finding) => ({ html, finding, opened }));
  });
}
