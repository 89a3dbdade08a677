import { isScriptUrl } from '../../html/script-risk';
import { judgeValue } from '../../judge/values';
import { derived } from '../../text/memo';
import type { ValueRule } from '../../policy/model';
import { findAccepted } from '../../regexp/examples';
import type { JavaRegexp } from '../../regexp/types';
import { excerpt } from '../../text/quote';

const MOST_REMEMBERED = 500;
const examples = new Map<string, string | undefined>();

/** A search can take tens of milliseconds, and the same patterns come back with every keystroke. */
function example(pattern: JavaRegexp, prefix = '', shape?: JavaRegexp): string | undefined {
  const key = JSON.stringify([pattern.source, prefix, shape?.source]);
  if (examples.has(key)) return examples.get(key);
  if (examples.size === MOST_REMEMBERED) examples.clear();
  const value = findAccepted(pattern, { prefix, shape });
  examples.set(key, value);
  return value;
}

/** Such a rule accepts nothing in some engines and everything in others, so only a scan can tell. */
export const listsNothing = ({ literals, regexps }: ValueRule): boolean =>
  literals.size + regexps.length === 0;

/** `preferred` if the rule may accept it, and otherwise any value that is not empty. */
export function findValue(rule: ValueRule, preferred: string): string | undefined {
  if (listsNothing(rule) || judgeValue(rule, preferred).outcome === 'accepted') return preferred;
  for (const { pattern } of rule.regexps) {
    const value = example(pattern);
    if (value) return value;
  }
  const [first] = rule.literals;
  return first;
}

/** Clearest first. A browser skips a leading space, and a tab anywhere, which a lookahead often overlooks. */
const SCRIPT_URL_STARTS = [
  'javascript:alert(1)',
  'javascript:',
  'data:text/html,',
  'data:text/html;',
  ' javascript:alert(1)',
  'java\tscript:alert(1)',
  'vbscript:',
];

/** The pattern's first value that begins with one of `starts`. */
export function findStartingWith(
  pattern: JavaRegexp,
  starts: readonly string[],
  shape?: JavaRegexp,
): string | undefined {
  for (const prefix of starts) {
    const value = pattern.stopsAt(prefix) < prefix.length ? undefined : example(pattern, prefix, shape);
    if (value !== undefined) return value;
  }
  return undefined;
}

const listedScriptUrl = derived((literals: ReadonlySet<string>) => [...literals].find(isScriptUrl));

/** A URL that runs script and that the rule accepts: from its regexps if it can be, else from its literals. */
export function findScriptUrl(rule: ValueRule): string | undefined {
  for (const { pattern } of rule.regexps) {
    const url = findStartingWith(pattern, SCRIPT_URL_STARTS);
    if (url !== undefined) return url;
  }
  return listedScriptUrl(rule.literals);
}

/** A danger is reported only with an input that the scanner lets through. */
export const showProof = (html: string): string => `This gets through: ${excerpt(html, 160)}`;
