import type { ValueRule } from '../../policy/model';
import { findAccepted } from '../../regexp/examples';
import type { JavaRegexp } from '../../regexp/types';
import { isScriptUrl } from '../../scan/script-risk';
import { judgeValue } from '../../scan/values';

/** `preferred` if the rule accepts it, and otherwise any value that is not empty. */
export function findValue(rule: ValueRule, ...preferred: string[]): string | undefined {
  const accepted = preferred.find((value) => judgeValue(rule, value).outcome === 'accepted');
  if (accepted !== undefined) return accepted;
  for (const { pattern } of rule.regexps) {
    const value = findAccepted(pattern);
    if (value) return value;
  }
  return [...rule.literals][0];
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
    const value =
      pattern.stopsAt(prefix) < prefix.length ? undefined : findAccepted(pattern, { prefix, shape });
    if (value !== undefined) return value;
  }
  return undefined;
}

/** A URL that runs script and that the rule accepts: from its regexps if it can be, else from its literals. */
export function findScriptUrl(rule: ValueRule): string | undefined {
  for (const { pattern } of rule.regexps) {
    const url = findStartingWith(pattern, SCRIPT_URL_STARTS);
    if (url !== undefined) return url;
  }
  return [...rule.literals].find(isScriptUrl);
}
