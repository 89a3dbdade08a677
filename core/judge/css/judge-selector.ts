import { revealEscapes } from '../../css/spelling';
import type { SelectorPart } from '../../css/syntax';
import type { Policy } from '../../policy/model';
import { PSEUDO_EXCLUSIONS } from '../../policy/traits';
import { excerpt, quote } from '../../text/quote';
import { judgeByRegexp, type Judge, type Verdict } from '../values';
import { hiddenByEscapes, regexpFailure, type LocatedRefusal, type Refusal } from './refusal';

/** AntiSamy tests `:before` with the regexp for elements, and `:hover` with the one named for pseudo-elements. */
const REGEXP_STEMS = {
  element: 'cssElement',
  'pseudo-element': 'cssElement',
  class: 'cssClass',
  id: 'cssID',
  'pseudo-class': 'cssPseudoElement',
  attribute: 'cssAttribute',
} as const;

/** Gives nothing when every part passes. What the server refuses comes before what only we do. */
export function judgeSelectorParts(judge: Judge, parts: readonly SelectorPart[]): LocatedRefusal | undefined {
  let worst: LocatedRefusal | undefined;
  for (const part of parts) {
    const refusal = judgePart(judge, part);
    if (!refusal) continue;
    if (!worst || worst.code === 'browser-would-misread' || refusal.code === 'java-would-throw')
      worst = { ...refusal, focus: part };
    const goesOn = refusal.code === 'css-selector-not-allowed' && judge.policy.traits.testsWholeSelector;
    if (!goesOn && refusal.code !== 'browser-would-misread') break;
  }
  return worst;
}

function judgePart(judge: Judge, { kind, normalised }: SelectorPart): Refusal | undefined {
  if (kind === 'lang') return { code: 'css-not-parsed', reason: 'AntiSamy never keeps :lang()' };
  const { refusesAttributeSelectors, server } = judge.policy.traits;
  if (kind === 'attribute' && refusesAttributeSelectors)
    return { code: 'css-not-parsed', reason: `${server} never keeps an attribute selector` };
  const tested = normalised.toLowerCase();
  return judgeText(judge, REGEXP_STEMS[kind], tested) ?? judgeEscapes(judge, REGEXP_STEMS[kind], tested);
}

function judgeEscapes(judge: Judge, stem: string, tested: string): Refusal | undefined {
  if (!tested.includes('\\')) return undefined;
  const revealed = revealEscapes(tested).toLowerCase();
  const name = exclusionOf(judge, stem);
  const exclusion = judge.policy.regexps.get(name);
  if (!exclusion || judgeByRegexp(judge, exclusion, revealed).outcome === 'refused') return undefined;
  return hiddenByEscapes(revealed, `${name} excludes`);
}

function judgeText(judge: Judge, stem: string, tested: string): Refusal | undefined {
  const unmatched = requireOutcome(judge, `${stem}Selector`, tested, 'accepted');
  if (unmatched && !judge.policy.traits.testsWholeSelector) return unmatched;
  const excluded = requireOutcome(judge, exclusionOf(judge, stem), tested, 'refused');
  const crash = [unmatched, excluded].find((refusal) => refusal?.code === 'java-would-throw');
  return crash ?? unmatched ?? excluded;
}

function exclusionOf({ policy }: Judge, stem: string): string {
  return stem === REGEXP_STEMS['pseudo-class'] ? policy.traits.pseudoExclusion : `${stem}Exclusion`;
}

/** The two spellings differ by a swap of two letters, which nobody sees unaided. */
function nameOtherSpelling({ regexps, traits }: Policy, missing: string): string {
  const other = PSEUDO_EXCLUSIONS.find((name) => name !== missing && regexps.has(name));
  if (!other || missing !== traits.pseudoExclusion) return '';
  const spelling = (name: string): string => quote(name.slice('css'.length, 'cssPseudo'.length));
  return `; the policy spells it ${spelling(other)}, and ${traits.cssVariant.name} reads only ${spelling(missing)}`;
}

function requireOutcome(
  judge: Judge,
  name: string,
  tested: string,
  wanted: Verdict['outcome'],
): Refusal | undefined {
  const regexp = judge.policy.regexps.get(name);
  if (!regexp && wanted === 'refused' && judge.policy.traits.optionalExclusions) return undefined;
  if (!regexp) {
    const code = judge.policy.traits.predictsServer ? 'java-would-throw' : 'css-selector-not-allowed';
    const reason = `the policy has no regexp named ${name}, so ${judge.policy.traits.server} throws a NullPointerException`;
    return { code, reason: reason + nameOtherSpelling(judge.policy, name), tested, regexp: name };
  }
  const verdict = judgeByRegexp(judge, regexp, tested);
  if (verdict.outcome === wanted) return undefined;
  if ('regexp' in verdict) return regexpFailure(verdict, judge.policy.traits);
  const reason = `${name} ${wanted === 'accepted' ? 'does not match' : 'excludes'} ${excerpt(tested)}`;
  return { code: 'css-selector-not-allowed', reason, rule: regexp.place, tested, regexp: name };
}
