import { findPropertyRule } from '../../judge/css/property-rule';
import { ruleChain } from '../../judge/css/shorthands';
import { asDropped, isLoss, type Effect, type Finding, type MediaNeed } from '../../judge/finding';
import { allowInPolicy } from '../../widen/allow';
import { allowKindInPolicy } from '../../widen/allow-kind';
import { lostTag } from '../kinds';
import { explainAttribute } from './attribute';
import { explainRefusedValue } from './value';
import { citePolicy, listNames, nameSubject, type ExplainContext } from './words';

const TAG_OUTCOMES: Readonly<Partial<Record<Effect, string>>> = {
  removed: 'is removed with everything in it',
  unwrapped: 'is removed, and its content stays',
  encoded: 'is written as visible text',
};

const WITHHELD = "The sanitized output leaves it out, and so is stricter than the server's.";

/** Paragraphs: what happens and by whose rule, why, and whether the policy can be changed to keep it. */
export function explainFinding(context: ExplainContext, html: string, finding: Finding): string[] {
  const { style } = context;
  if (finding.withheld)
    return [
      style.text(finding.message),
      citePolicy(context, finding.rule),
      `${WITHHELD} ${describeWayOut(context, asDropped(finding))}`,
    ];
  const reasons = explainReasons(context, finding);
  const citation = citePolicy(context, finding.rule);
  // One line where reasons follow: VS Code shows only the first ten lines of a hover.
  const head =
    reasons.length > 0
      ? [`${style.strong(describeOutcome(context, html, finding))} · ${citation}`]
      : [style.text(finding.message), citation];
  return [...head, ...reasons, ...(isLoss(finding) ? [describeWayOut(context, finding)] : [])];
}

function describeOutcome(context: ExplainContext, html: string, finding: Finding): string {
  const { effect, subject } = finding;
  const tag = lostTag(html, finding);
  if (tag !== undefined) return `${context.style.code(`<${tag}>`)} ${TAG_OUTCOMES[effect]}`;
  return `${nameSubject(context, subject)} is removed${effect === 'unwrapped' ? ', and its rules then always apply' : ''}`;
}

function explainReasons(context: ExplainContext, finding: Finding): string[] {
  const { code, subject } = finding;
  if (subject.kind === 'attribute') return explainAttribute(context, finding, subject);
  if (code !== 'tag-not-allowed') return explainCss(context, finding);
  const kept = [...context.policy.tags.values()].filter(
    ({ action }) => action === 'validate' || action === 'truncate',
  );
  const names = kept.map(({ name }) => name);
  return [
    `There is no rule for this tag. The policy keeps ${names.length > 0 ? listNames(context, names) : 'no tags'}.`,
  ];
}

function explainCss(context: ExplainContext, { code, subject }: Finding): string[] {
  if (code === 'css-property-not-allowed') {
    return [`There is no rule for this property in ${context.style.code('css-rules')}.`];
  }
  if (
    code === 'css-value-not-allowed' &&
    subject.kind === 'css-declaration' &&
    subject.tested !== undefined
  ) {
    return explainComponent(context, subject.property, subject.tested);
  }
  if (subject.kind === 'css-media' && subject.needs.length > 0) return explainMedia(context, subject.needs);
  return [];
}

function explainComponent(context: ExplainContext, property: string, tested: string): string[] {
  const rule = findPropertyRule(context.policy, property);
  if (!rule) return [];
  const { rules } = ruleChain(context.policy, rule);
  const others = rules.slice(1).map(({ name }) => name);
  return [
    `Each component of a value is normalised before it is tested. This one is tested as ${context.style.code(tested)}.` +
      (others.length > 0 ? ` The values of ${listNames(context, others)} count too.` : ''),
    ...explainRefusedValue(context, rules, tested),
  ];
}

function explainMedia({ style }: ExplainContext, needs: readonly MediaNeed[]): string[] {
  const items = needs.map(
    ({ property, value }) =>
      `- ${style.code(property)} that accepts ${value === '' ? 'the empty value' : style.code(value)}`,
  );
  return [`To keep this query, ${style.code('css-rules')} needs a property:\n${items.join('\n')}`];
}

function describeWayOut({ sources, style }: ExplainContext, finding: Finding): string {
  const allowance = allowInPolicy(sources, finding);
  return 'refusal' in allowance && allowKindInPolicy(sources, finding).length === 0
    ? `Allow in policy is not offered: ${style.text(allowance.refusal)}`
    : 'To keep it, use the quick fix Allow in policy.';
}
