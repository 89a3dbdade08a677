import { asDropped, isLoss, type Effect, type Finding } from '../../judge/finding';
import { allowInPolicy } from '../../widen/allow';
import { allowKindInPolicy } from '../../widen/allow-kind';
import { lostTag } from '../kinds';
import { explainAttribute } from './attribute';
import { explainCss } from './css';
import { citePolicy, listNames, nameSubject, type Voice } from './words';

const TAG_OUTCOMES: Readonly<Partial<Record<Effect, string>>> = {
  removed: 'is removed with everything in it',
  unwrapped: 'is removed, and its content stays',
  encoded: 'is written as visible text',
};

const WITHHELD = "The sanitized output leaves it out, and so is stricter than the server's.";

/** Paragraphs: what happens and by whose rule, why, and whether the policy can be changed to keep it. */
export function explainFinding(voice: Voice, html: string, finding: Finding): string[] {
  const { style } = voice;
  if (finding.withheld)
    return [
      style.text(finding.message),
      citePolicy(voice, finding.rule),
      `${WITHHELD} ${describeWayOut(voice, asDropped(finding))}`,
    ];
  const reasons = explainReasons(voice, finding);
  const citation = citePolicy(voice, finding.rule);
  // One line where reasons follow: VS Code shows only the first ten lines of a hover.
  const head =
    reasons.length > 0
      ? [`${style.strong(describeOutcome(voice, html, finding))} · ${citation}`]
      : [style.text(finding.message), citation];
  return [...head, ...reasons, ...(isLoss(finding) ? [describeWayOut(voice, finding)] : [])];
}

function describeOutcome(voice: Voice, html: string, finding: Finding): string {
  const { effect, subject } = finding;
  const tag = lostTag(html, finding);
  if (tag !== undefined) return `${voice.style.code(`<${tag}>`)} ${TAG_OUTCOMES[effect]}`;
  return `${nameSubject(voice, subject)} is removed${effect === 'unwrapped' ? ', and its rules then always apply' : ''}`;
}

function explainReasons(voice: Voice, finding: Finding): string[] {
  const { code, subject } = finding;
  if (subject.kind === 'attribute') return explainAttribute(voice, finding, subject);
  if (code !== 'tag-not-allowed') return explainCss(voice, finding);
  const kept = [...voice.policy.tags.values()].filter(
    ({ action }) => action === 'validate' || action === 'truncate',
  );
  const names = kept.map(({ name }) => name);
  return [
    `There is no rule for this tag. The policy keeps ${names.length > 0 ? listNames(voice, names) : 'no tags'}.`,
  ];
}

function describeWayOut({ sources, style }: Voice, finding: Finding): string {
  const allowance = allowInPolicy(sources, finding);
  return 'refusal' in allowance && allowKindInPolicy(sources, finding).length === 0
    ? `Allow in policy is not offered: ${style.text(allowance.refusal)}`
    : 'To keep it, use the quick fix Allow in policy.';
}
