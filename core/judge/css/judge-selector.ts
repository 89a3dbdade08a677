import { detach, memoPerPolicy } from '../../css/memo';
import { revealEscapes } from '../../css/spelling';
import type { SelectorPart } from '../../css/syntax';
import { excerpt, quote } from '../../text/quote';
import { judgeByRegexp, type Judge, type Verdict } from '../values';
import { misreading, regexpFailure, type Refusal } from './refusal';

/** AntiSamy tests `:before` with the regexp for elements, and `:hover` with the one named for pseudo-elements. */
const REGEXP_STEMS = {
  element: 'cssElement',
  'pseudo-element': 'cssElement',
  class: 'cssClass',
  id: 'cssID',
  'pseudo-class': 'cssPseudoElement',
  attribute: 'cssAttribute',
} as const;

const verdictsOf = memoPerPolicy<Refusal | null>();

/** Gives nothing when the part passes. */
export function judgeSelectorPart(judge: Judge, { kind, normalised }: SelectorPart): Refusal | undefined {
  if (kind === 'lang') return { code: 'css-not-parsed', reason: 'AntiSamy never keeps :lang()' };
  const verdicts = verdictsOf(judge.policy);
  const known = verdicts.get(normalised);
  if (known !== undefined) return known ?? undefined;
  const text = detach(normalised);
  const tested = text.toLowerCase();
  const refusal =
    judgeText(judge, REGEXP_STEMS[kind], tested) ?? judgeEscapes(judge, REGEXP_STEMS[kind], tested);
  if (refusal?.code !== 'regexp-timeout') verdicts.set(text, refusal ?? null);
  return refusal;
}

function judgeEscapes(judge: Judge, stem: string, tested: string): Refusal | undefined {
  if (!tested.includes('\\')) return undefined;
  const revealed = revealEscapes(tested).toLowerCase();
  const exclusion = judge.policy.regexps.get(`${stem}Exclusion`);
  if (!exclusion || judgeByRegexp(judge, exclusion, revealed).outcome === 'refused') return undefined;
  return misreading(`a browser reads ${quote(revealed)}, which ${stem}Exclusion excludes`);
}

function judgeText(judge: Judge, stem: string, tested: string): Refusal | undefined {
  return (
    requireOutcome(judge, `${stem}Selector`, tested, 'accepted') ??
    requireOutcome(judge, `${stem}Exclusion`, tested, 'refused')
  );
}

function requireOutcome(
  judge: Judge,
  name: string,
  tested: string,
  wanted: Verdict['outcome'],
): Refusal | undefined {
  const regexp = judge.policy.regexps.get(name);
  if (!regexp) {
    const code = judge.policy.traits.predictsServer ? 'java-would-throw' : 'css-selector-not-allowed';
    const reason = `the policy has no regexp named ${name}, so ${judge.policy.traits.server} throws a NullPointerException`;
    return { code, reason, tested, regexp: name };
  }
  const verdict = judgeByRegexp(judge, regexp, tested);
  if (verdict.outcome === wanted) return undefined;
  if ('regexp' in verdict) return regexpFailure(verdict, judge.policy.traits);
  const reason = `${name} ${wanted === 'accepted' ? 'does not match' : 'excludes'} ${excerpt(tested)}`;
  return { code: 'css-selector-not-allowed', reason, rule: regexp.place, tested, regexp: name };
}
