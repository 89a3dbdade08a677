import type { Subject } from '../../judge/finding';
import { buildPolicy } from '../../policy/build';
import { isPseudoExclusion, SELECTOR_REGEXPS } from '../../policy/built-in';
import { setAttribute, type FileEdit } from '../../policy/edits';
import type { PolicySources } from '../../policy/sources';
import { compileRegexp } from '../../regexp/compile';
import { escapeRegexp } from '../../regexp/escape';
import { excerpt } from '../../text/quote';
import type { Refusal } from '../fix';
import type { Allowance } from './allowance';
import { elementOf, whyNotListable } from './elements';

export type Selector = Extract<Subject, { kind: 'css-selector' }>;

/** A stylesheet can read these, and tell what it has read by loading an image. */
const READS_SECRETS = /^\[(?:value|nonce|content)[~|^$*]?=/;

export function allowSelector(sources: PolicySources, subject: Selector): Allowance {
  const { tested = '' } = subject;
  const edits = widenSelectorRegexp(sources, subject, escapeRegexp(tested));
  return 'refusal' in edits ? edits : { allows: `${excerpt(tested)} in selectors`, edits };
}

/** Gives the regexp that refused the selector one alternative more. */
export function widenSelectorRegexp(
  sources: PolicySources,
  { tested = '', regexp: name = '' }: Selector,
  alternative: string,
): FileEdit[] | Refusal {
  const { regexps, traits } = buildPolicy(sources);
  const rule = regexps.get(name);
  if (!rule) return { refusal: `the policy needs the regexp ${name} first, which a quick fix there adds.` };
  const twin = name.replace('Selector', 'Exclusion');
  const exclusion = isPseudoExclusion(twin) ? traits.pseudoExclusion : twin;
  if (!SELECTOR_REGEXPS.includes(name) || regexps.get(exclusion)?.pattern.test(tested) === 'match')
    return { refusal: `${exclusion} is there to keep it out.` };
  if (READS_SECRETS.test(tested)) return { refusal: "such a selector can read the page's secrets." };
  if (/[<\\]/.test(tested)) return { refusal: 'a "<" or an escape in a selector can hide script.' };
  const refusal = whyNotListable(tested);
  if (refusal) return { refusal };
  const widened = [rule.pattern.source, alternative].filter(Boolean).join('|');
  return compileRegexp(widened).test(tested) === 'match'
    ? [setAttribute(elementOf(sources, rule.place), 'value', widened)]
    : { refusal: `${name} cannot simply be added to, so widen it yourself.` };
}
